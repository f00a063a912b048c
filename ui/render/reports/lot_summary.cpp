#include "core/base/csv.h"
#include "core/base/tr.h"
#include "core/statistics/heat_map.h"
#include "core/statistics/statistics.h"
#include "ui/render/reports/paper_charts.h"
#include "ui/render/reports/paper_picture.h"
#include "ui/render/reports/reports.h"

#include <ranges>

namespace coppertrace {
namespace {

constexpr std::size_t maxBarsShown = 15;
constexpr std::size_t maxPlacesShown = 12;

Report::Grid lotFacts(const Job& job, const Statistics& lot) {
    Report::Grid facts = factsOfJob(job);
    facts.addFact(Tr::tr("Dates"), lot.dates.title());
    if (lot.isEmpty()) {
        return facts;
    }
    facts.addFact(Tr::tr("First tests"), lot.boards > 0 ? lot.tested.title() : QString());
    facts.addFact(Tr::tr("Boards"),
                  Tr::tr("%1, of which %2 failed their first test").arg(lot.boards).arg(lot.failedBoards));
    QStringList verdicts;
    for (const FaultCount& verdict : lot.byVerdict) {
        verdicts << Tr::tr("%1: %2").arg(verdict.title, QString::number(verdict.count));
    }
    facts.addFact(Tr::tr("Faults"), QString::number(lot.faults));
    facts.addFact(Tr::tr("Verdicts"), lot.faults > 0 ? verdicts.join(" · ") : QString());
    if (const std::optional<Yield>& yield = lot.yield) {
        const auto share = [&yield](double part, qint64 boards) {
            return Tr::tr("%1 (%2 of %3)").arg(percentText(part)).arg(boards).arg(yield->boards);
        };
        facts.addFact(Tr::tr("First-pass yield"), share(yield->firstPass(), yield->passedFirst));
        facts.addFact(Tr::tr("Final yield"), share(yield->finalPass(), yield->passedLast));
        facts.addFact(Tr::tr("In repair"), share(yield->inRepairShare(), yield->inRepair));
    } else {
        facts.addFact(Tr::tr("Yield"), Tr::tr("Unknown, since no passes were imported."));
        facts.addFact(Tr::tr("In repair"), Tr::tr("%n board(s)", nullptr, lot.boardsInRepair));
    }
    if (lot.noFaultFoundRate) {
        facts.addFact(Tr::tr("No fault found"),
                      Tr::tr("%1 of the faults decided").arg(percentText(*lot.noFaultFoundRate)));
    }
    if (lot.medianRepairSeconds) {
        facts.addFact(Tr::tr("Time to repair"), Tr::tr("%1 (median)").arg(durationText(*lot.medianRepairSeconds)));
    }
    return facts;
}

void addFlags(Report& report, const Statistics& lot) {
    report.add(Report::Heading{Tr::tr("What stands out")});
    for (const Flag& flag : lot.flags) {
        report.add(Report::Heading{flag.title, true});
        report.add(Report::Paragraph{flag.evidence});
    }
    if (lot.flags.empty()) {
        report.add(Report::Paragraph{Tr::tr("No fault, place or image stands out.")});
    }
}

void addYield(Report& report, const Statistics& lot) {
    // One period would only repeat the figures above.
    if (lot.yieldOverTime.size() < 2) {
        return;
    }
    std::vector<PaperYield> yields;
    yields.reserve(lot.yieldOverTime.size());
    for (const auto& [dates, yield] : lot.yieldOverTime) {
        yields.push_back({dates.from.toString(lot.period == Period::Month ? "yyyy-MM" : "yyyy-MM-dd"),
                          100 * yield.firstPass(), 100 * yield.finalPass(), 100 * yield.inRepairShare()});
    }
    const std::array periods{Tr::tr("Day of first test"), Tr::tr("Week of first test"), Tr::tr("Month of first test")};
    report.add(Report::Heading{Tr::tr("Yield")});
    report.addFigures({yieldFigure(yields, {periods.at(static_cast<std::size_t>(lot.period)), Tr::tr("Yield, %")},
                                   Tr::tr("Each column shows what became of the boards that failed. Days whose lists "
                                          "have only failures are left out."))},
                      190);
}

void addCounts(Report& report, const QString& title, const std::vector<FaultCount>& counts, const AxisTitles& axes,
               const QString& remark = {}) {
    std::vector<PaperBar> bars;
    for (const FaultCount& count : std::span(counts).first(std::min(counts.size(), maxBarsShown))) {
        bars.push_back({count.title, static_cast<double>(count.count)});
    }
    if (bars.empty()) {
        return;
    }
    const QString cut =
        Tr::tr("These are the commonest %1 of %2; the CSV has all.").arg(bars.size()).arg(counts.size());
    report.add(Report::Heading{title});
    report.addFigures({barFigure(bars, axes, bars.size() < counts.size() ? (remark + u' ' + cut).trimmed() : remark)},
                      barFigureHeight(bars.size()));
}

void addImages(Report& report, const Statistics& lot) {
    if (lot.byImage.size() < 2) {
        return;
    }
    std::vector<PaperBar> bars;
    for (const ImageCount& image : lot.byImage) {
        const bool flagged =
            std::ranges::any_of(lot.flags, [&image](const Flag& flag) { return flag.filter.image == image.image; });
        const auto faults = static_cast<double>(image.faults);
        bars.push_back({QString::number(image.image), faults, flagged ? faults : 0});
    }
    QStringList remarks;
    if (std::ranges::any_of(bars, [](const PaperBar& bar) { return bar.marked > 0; })) {
        remarks << Tr::tr("An image is black where a warning above names it.");
    }
    if (lot.faultsWithoutImage > 0) {
        remarks << Tr::tr("Left out: %n fault(s) whose image is unknown.", nullptr, lot.faultsWithoutImage);
    }
    report.add(Report::Heading{Tr::tr("Faults by panel image")});
    report.addFigures({columnFigure(bars, {Tr::tr("Image"), Tr::tr("Faults")}, remarks.join(u' '))}, 160);
}

void addPlaces(Report& report, const ReportRequest& request, const HeatMap& heat) {
    std::map<int, PaperPicture> byImage;
    for (const HeatSpot& spot : std::views::reverse(heat.board)) {
        PaperPicture& picture = byImage[spot.image->number];
        picture.image = spot.image->number;
        picture.area = boundsOf(*request.job, *spot.image);
        picture.unit = request.unit;
        if (picture.marks.size() < maxPlacesShown) {
            // A mark of the far side is dotted, which here says that nobody has seen the fault.
            picture.marks.push_back({.places = {spot.position},
                                     .text = QString::number(spot.faults),
                                     .side = spot.confirmed ? Side::Top : Side::Bottom});
        }
    }
    if (!byImage.empty()) {
        report.add(Report::Heading{Tr::tr("Commonest places")});
    }
    for (const auto& [image, picture] : byImage) {
        report.addFigures({figureOf(request.job, picture,
                                    Tr::tr("Faults at each place, on any layer and image. A black tag is a confirmed "
                                           "place; a white tag with a dotted ring is only the likeliest suspect."))},
                          300);
    }
}

QByteArray lotCsv(const Statistics& lot) {
    CsvWriter csv;
    csv.textRow({"table", "key", "count", "boards", "first_pass", "final", "text"});
    const auto count = [&csv](const char* table, const QString& key, qint64 number) -> CsvWriter& {
        return csv.text(table).text(key).number(static_cast<double>(number));
    };
    const auto plain = [&](const char* table, const QString& key, qint64 number, const QString& text = {}) {
        count(table, key, number).text({}).text({}).text({}).text(text).endRow();
    };
    const auto yieldRow = [&csv](const QString& key, const Yield& yield) {
        csv.text("yield").text(key).text({}).number(static_cast<double>(yield.boards));
        csv.number(yield.firstPass(), 6).number(yield.finalPass(), 6).text({}).endRow();
    };
    plain("total", "boards", lot.boards, lot.dates.title());
    plain("total", "failed_boards", lot.failedBoards);
    plain("total", "faults", lot.faults);
    plain("total", "boards_in_repair", lot.boardsInRepair);
    if (lot.medianRepairSeconds) {
        plain("total", "median_repair_seconds", *lot.medianRepairSeconds);
    }
    if (lot.yield) {
        yieldRow("all", *lot.yield);
    }
    for (const PeriodYield& period : lot.yieldOverTime) {
        yieldRow(period.dates.from.toString(Qt::ISODate), period.yield);
    }
    for (const auto& [table, counts] :
         {std::pair("net", &lot.byNet), std::pair("kind", &lot.byKind), std::pair("cause", &lot.byCause),
          std::pair("verdict", &lot.byVerdict), std::pair("repair_time", &lot.byRepairTime)}) {
        for (const FaultCount& each : *counts) {
            plain(table, each.key, each.count);
        }
    }
    for (const ImageCount& image : lot.byImage) {
        count("image", QString::number(image.image), image.faults).number(static_cast<double>(image.boards));
        csv.text({}).text({}).text({}).endRow();
    }
    for (const Flag& flag : lot.flags) {
        plain("flag", keyOf(flag.kind), flag.boards, flag.title + ". " + flag.evidence);
    }
    return csv.bytes();
}

} // namespace

Report lotSummary(const RepairLog& log, const ReportRequest& request, const Progress& progress) {
    const std::optional<LoggedJob> logged = findJob(log, *request.job);
    const Statistics lot =
        logged ? statisticsOf(log, *logged, request.dates, progress.part(0, 0.5)) : Statistics{.dates = request.dates};
    Report report = blankReport(Tr::tr("Lot summary"), request);
    report.csv = lotCsv(lot);
    report.add(lotFacts(*request.job, lot));
    if (!logged || lot.isEmpty()) {
        report.add(Report::Paragraph{
            Tr::tr("The log has no tests of this job on these dates. Import a tester's list to fill this report."),
            true});
        return report;
    }
    const QString faults = Tr::tr("Faults");
    addFlags(report, lot);
    addYield(report, lot);
    addCounts(report, Tr::tr("Faults by net"), lot.byNet, {Tr::tr("Net"), faults},
              Tr::tr("A short counts for each of its nets."));
    addCounts(report, Tr::tr("Faults by kind"), lot.byKind, {Tr::tr("Kind"), faults});
    addCounts(report, Tr::tr("Faults by cause"), lot.byCause, {Tr::tr("Cause"), faults},
              Tr::tr("Of the faults repaired or scrapped."));
    addImages(report, lot);
    addCounts(report, Tr::tr("Time to repair"), lot.byRepairTime,
              {Tr::tr("Time", "how long it took"), Tr::tr("Repairs")});
    addPlaces(report, request,
              heatMapOf(log, *logged, listFaults(log, *logged, {request.dates}), progress.part(0.5, 1)));
    return report;
}

} // namespace coppertrace
