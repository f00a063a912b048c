#include "ui/workspaces/statistics/chart_content.h"

#include "core/base/tr.h"

namespace coppertrace {
namespace {

// `naming` has a %1 for a bar's title.
ChartContent withCounts(ChartContent content, const std::vector<FaultCount>& counts, const QString& naming) {
    double total = 0;
    for (const FaultCount& count : counts) {
        total += double(count.count);
    }
    if (total == 0) {
        return content;
    }
    double running = 0;
    for (const FaultCount& count : counts) {
        running += double(count.count);
        const QString share = percentText(double(count.count) / total);
        const QString numbers = content.form == ChartContent::Form::Pareto
                                    ? Tr::tr("Faults: %1 (%2). Together with the bars above: %3.")
                                          .arg(QString::number(count.count), share, percentText(running / total))
                                    : Tr::tr("Faults: %1 (%2).").arg(QString::number(count.count), share);
        content.items.push_back({.label = count.title,
                                 .position = double(content.items.size()),
                                 .value = double(count.count),
                                 .second = running / total * 100,
                                 .toolTip = count.title + u'\n' + numbers,
                                 .choice = {naming.arg(count.title), count.filter}});
    }
    return content;
}

QString noFaultsHint() {
    return Tr::tr("No faults on these dates. Import a tester's fault list in the Repair workspace.");
}

QString yieldToolTip(const DateRange& dates, const Yield& yield) {
    const auto line = [&yield](const QString& title, qint64 boards) {
        return Tr::tr("%1: %2 (%3)")
            .arg(title, QString::number(boards), percentText(double(boards) / double(yield.boards)));
    };
    return QStringList{dates.title(),
                       Tr::tr("Boards: %1").arg(yield.boards),
                       line(Tr::tr("Passed their first test"), yield.passedFirst),
                       line(Tr::tr("Passed their latest test"), yield.passedLast),
                       line(Tr::tr("In repair"), yield.inRepair),
                       line(Tr::tr("Scrapped"), yield.boards - yield.passedLast - yield.inRepair)}
        .join(u'\n');
}

} // namespace

ChartContent yieldContent(const Statistics& statistics) {
    const std::array periods{Tr::tr("Day of first test"), Tr::tr("Week of first test"), Tr::tr("Month of first test")};
    ChartContent content{ChartContent::Form::Yield, Tr::tr("Yield over time"),
                         periods.at(static_cast<std::size_t>(statistics.period)), Tr::tr("Yield (%)"),
                         Tr::tr("Yield needs the boards that passed too. Import a list with a row of the kind “pass” "
                                "for each of them.")};
    for (const auto& [dates, yield] : statistics.yieldOverTime) {
        content.items.push_back(
            {.label = dates.from.toString(statistics.period == Period::Month ? u"yyyy-MM" : u"MM-dd"),
             .position = double(dates.from.toJulianDay()),
             .value = yield.firstPass() * 100,
             .second = yield.finalPass() * 100,
             .inRepair = yield.inRepairShare() * 100,
             .toolTip = yieldToolTip(dates, yield),
             .choice = {Tr::tr("Tested %1").arg(dates.title()), {.dates = dates}}});
    }
    return content;
}

ChartContent imageContent(const Statistics& statistics) {
    ChartContent content{
        ChartContent::Form::Columns, Tr::tr("Faults by panel image"), Tr::tr("Image"), Tr::tr("Faults"),
        statistics.faults == 0 ? noFaultsHint()
                               : Tr::tr("The lists do not say which image failed. Import one with an “image” column.")};
    if (statistics.faults == statistics.faultsWithoutImage) {
        return content;
    }
    if (statistics.faultsWithoutImage > 0) {
        content.labelTitle = Tr::tr("Image (faults that name none: %1)").arg(statistics.faultsWithoutImage);
    }
    for (const ImageCount& image : statistics.byImage) {
        const QString name = Tr::tr("Image %1").arg(image.image);
        const auto flag = std::ranges::find_if(statistics.flags, [&image](const Flag& each) {
            return each.kind == FlagKind::FailingImage && each.filter.image == image.image;
        });
        const bool flagged = flag != statistics.flags.end();
        content.items.push_back({.label = QString::number(image.image) + (flagged ? QStringLiteral(" ⚠") : QString()),
                                 .position = double(content.items.size()),
                                 .value = double(image.faults),
                                 .flagged = flagged,
                                 .toolTip = (flagged ? flag->title : name) + u'\n' +
                                            Tr::tr("Faults: %1. Boards: %2. Failed their first test: %3.")
                                                .arg(image.faults)
                                                .arg(image.boards)
                                                .arg(image.failedBoards),
                                 .choice = {name, image.filter}});
    }
    return content;
}

ChartContent netContent(const Statistics& statistics) {
    return withCounts({ChartContent::Form::Pareto, Tr::tr("Faults by net"), Tr::tr("Net"),
                       Tr::tr("Faults (a short counts for each of its nets)"),
                       statistics.faults == 0 ? noFaultsHint() : Tr::tr("No fault on these dates names a net.")},
                      statistics.byNet, Tr::tr("Net %1"));
}

ChartContent kindContent(const Statistics& statistics) {
    return withCounts(
        {ChartContent::Form::Pareto, Tr::tr("Faults by kind"), Tr::tr("Kind"), Tr::tr("Faults"), noFaultsHint()},
        statistics.byKind, Tr::tr("Kind: %1"));
}

ChartContent causeContent(const Statistics& statistics) {
    return withCounts({ChartContent::Form::Pareto, Tr::tr("Faults by cause"), Tr::tr("Cause"),
                       Tr::tr("Faults repaired or scrapped"),
                       Tr::tr("Choose a cause with each verdict in the Repair workspace, and it is counted here.")},
                      statistics.byCause, Tr::tr("Cause: %1"));
}

ChartContent verdictContent(const Statistics& statistics) {
    return withCounts(
        {ChartContent::Form::Columns, Tr::tr("Faults by verdict"), Tr::tr("Verdict"), Tr::tr("Faults"), noFaultsHint()},
        statistics.byVerdict, Tr::tr("Verdict: %1"));
}

ChartContent repairTimeContent(const Statistics& statistics) {
    ChartContent content =
        withCounts({ChartContent::Form::Columns, Tr::tr("Time to repair"),
                    Tr::tr("Time from showing the fault to its verdict"), Tr::tr("Repairs"),
                    Tr::tr("Mark faults as repaired in the Repair workspace, and their times are counted here.")},
                   statistics.byRepairTime, Tr::tr("Time to repair: %1"));
    if (!content.items.empty()) {
        // Its full title is wider than a column.
        content.items.back().label = Tr::tr("%1+ min").arg(statistics.byRepairTime.back().key.toInt() / 60);
    }
    return content;
}

} // namespace coppertrace
