#include "app/cli/stats_command.h"

#include "app/cli/commands.h"
#include "core/base/tr.h"
#include "core/statistics/statistics.h"
#include "core/store/server_address.h"

#include <span>

namespace coppertrace::cli {
namespace {

constexpr std::size_t maxNetsPrinted = 20;

QDate dayOption(const Invocation& call, const QString& option) {
    const QDate day = QDate::fromString(call.value(option), "yyyy-MM-dd");
    if (call.has(option) && !day.isValid()) {
        throw Error(Tr::tr("--%1 takes a date such as 2026-03-31, not \"%2\".").arg(option, call.value(option)));
    }
    return day;
}

Statistics statisticsAskedFor(const Invocation& call) {
    const LogLocation location = existingLog(call);
    const DateRange dates = datesAskedFor(call);
    const Job job = call.openJob();
    const RepairLog log(location);
    showWarningsOf(call, log);
    const std::optional<LoggedJob> logged = findJob(log, job);
    Statistics statistics = logged ? statisticsOf(log, *logged, dates) : Statistics{.dates = dates};
    if (statistics.isEmpty()) {
        call.showMessage(
            logged && dates != DateRange()
                ? Tr::tr("The log has no tests of this job on these dates.")
                : Tr::tr("The log has no tests of this job. Record some with faults --from LOG --store DB."));
    }
    return statistics;
}

QJsonArray countsJson(const QString& field, const std::vector<FaultCount>& counts) {
    QJsonArray array;
    for (const FaultCount& count : counts) {
        array.append(QJsonObject{{field, count.key}, {"count", count.count}});
    }
    return array;
}

QJsonObject yieldJson(const Yield& yield) {
    return {{"boards", yield.boards},
            {"first_pass", yield.firstPass()},
            {"final", yield.finalPass()},
            {"in_repair", yield.inRepairShare()}};
}

QJsonObject statisticsJson(const Statistics& statistics) {
    QJsonArray images;
    for (const ImageCount& image : statistics.byImage) {
        if (image.faults > 0) {
            images.append(QJsonObject{{"image", image.image},
                                      {"count", image.faults},
                                      {"boards", image.boards},
                                      {"failed_boards", image.failedBoards}});
        }
    }
    QJsonArray periods;
    for (const PeriodYield& period : statistics.yieldOverTime) {
        QJsonObject object = yieldJson(period.yield);
        object["from"] = period.dates.from.toString(Qt::ISODate);
        object["to"] = period.dates.to.toString(Qt::ISODate);
        periods.append(object);
    }
    QJsonArray flags;
    for (const Flag& flag : statistics.flags) {
        flags.append(QJsonObject{{"kind", keyOf(flag.kind)},
                                 {"message", flag.title + ". " + flag.evidence},
                                 {"image", flag.filter.image ? *flag.filter.image : QJsonValue()},
                                 {"boards", flag.boards},
                                 {"among", flag.among},
                                 {"expected", flag.expected},
                                 {"chance", flag.chance}});
    }
    return {{"boards", statistics.boards},
            {"failed_boards", statistics.failedBoards},
            {"boards_in_repair", statistics.boardsInRepair},
            {"faults", statistics.faults},
            {"by_net", countsJson("net", statistics.byNet)},
            {"by_kind", countsJson("kind", statistics.byKind)},
            {"by_cause", countsJson("cause", statistics.byCause)},
            {"by_verdict", countsJson("verdict", statistics.byVerdict)},
            {"by_image", images},
            {"faults_without_image", statistics.faultsWithoutImage},
            {"yield", statistics.yield ? yieldJson(*statistics.yield) : QJsonValue()},
            {"yield_over_time", periods},
            {"no_fault_found_rate", statistics.noFaultFoundRate ? *statistics.noFaultFoundRate : QJsonValue()},
            {"median_repair_seconds", statistics.medianRepairSeconds ? *statistics.medianRepairSeconds : QJsonValue()},
            {"flags", flags}};
}

void printCounts(const Invocation& call, const QString& heading, std::span<const FaultCount> counts) {
    QList<QStringList> rows{{heading, Tr::tr("faults")}};
    for (const FaultCount& count : counts) {
        rows.append({count.title, QString::number(count.count)});
    }
    if (!counts.empty()) {
        call.printLine();
        call.printTable(rows);
    }
}

void printStatistics(const Invocation& call, const Statistics& statistics) {
    call.printLine(Tr::tr("Boards: %1. Failed their first test: %2. Faults: %3.")
                       .arg(statistics.boards)
                       .arg(statistics.failedBoards)
                       .arg(statistics.faults));
    if (const std::optional<Yield>& yield = statistics.yield) {
        call.printLine(
            Tr::tr("First-pass yield: %1. Final yield: %2. Boards counted: %3.")
                .arg(percentText(yield->firstPass()), percentText(yield->finalPass()), QString::number(yield->boards)));
    } else if (statistics.boards > 0) {
        call.printLine(Tr::tr("Yield is unknown, since no passes were imported."));
    }
    if (statistics.boardsInRepair > 0) {
        call.printLine(Tr::tr("Boards that wait for a repair or a retest: %1.").arg(statistics.boardsInRepair));
    }
    if (statistics.noFaultFoundRate) {
        call.printLine(Tr::tr("No fault found: %1 of those decided.").arg(percentText(*statistics.noFaultFoundRate)));
    }
    if (statistics.medianRepairSeconds) {
        call.printLine(Tr::tr("Median time to repair: %1.").arg(durationText(*statistics.medianRepairSeconds)));
    }
    for (const Flag& flag : statistics.flags) {
        call.printLine();
        call.printLine(Tr::tr("Flag: %1. %2").arg(flag.title, flag.evidence));
    }
    const std::size_t nets = std::min(statistics.byNet.size(), maxNetsPrinted);
    printCounts(call, Tr::tr("net"), std::span(statistics.byNet).first(nets));
    if (nets < statistics.byNet.size()) {
        call.printLine(Tr::tr("Nets not shown: %1. --json lists all.").arg(statistics.byNet.size() - nets));
    }
    printCounts(call, Tr::tr("kind"), statistics.byKind);
    printCounts(call, Tr::tr("cause"), statistics.byCause);
    QList<QStringList> rows{{Tr::tr("image"), Tr::tr("faults"), Tr::tr("boards"), Tr::tr("failed")}};
    for (const ImageCount& image : statistics.byImage) {
        rows.append({QString::number(image.image), QString::number(image.faults), QString::number(image.boards),
                     QString::number(image.failedBoards)});
    }
    if (statistics.byImage.size() > 1) {
        call.printLine();
        call.printTable(rows);
    }
}

ExitStatus runStats(const Invocation& call) {
    const Statistics statistics = statisticsAskedFor(call);
    if (call.wantsJson()) {
        call.print(statisticsJson(statistics));
    } else {
        printStatistics(call, statistics);
    }
    return ExitStatus::Done;
}

} // namespace

DateRange datesAskedFor(const Invocation& call) {
    const DateRange dates{dayOption(call, "since"), dayOption(call, "until")};
    if (dates.firstMoment() > dates.lastMoment()) {
        throw Error(Tr::tr("--since is later than --until."));
    }
    return dates;
}

void showWarningsOf(const Invocation& call, const RepairLog& log) {
    for (const QString& warning : log.warnings()) {
        call.showMessage(warning);
    }
}

LogLocation existingLog(const Invocation& call) {
    const QString store = call.requiredValue("store");
    checkStore(store);
    // A mistyped path must not read as a lot without faults.
    if (!LogLocation(store).mayExist()) {
        throw Error(Tr::tr("There is no repair log at %1. The faults command makes one.").arg(store));
    }
    return LogLocation(store);
}

Command statsCommand() {
    Command command{"stats",
                    Tr::tr("Count a job's yield and faults in a repair log, and flag what repeats."),
                    {{"store", Tr::tr("The repair log."), "DB"},
                     {"since", Tr::tr("The first day to count, such as 2026-03-01."), "DATE"},
                     {"until", Tr::tr("The last day to count."), "DATE"}},
                    runStats};
    command.unusedOptions = {"image"};
    return command;
}

} // namespace coppertrace::cli
