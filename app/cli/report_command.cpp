#include "app/cli/commands.h"
#include "app/cli/stats_command.h"
#include "core/base/tr.h"
#include "core/review/compared_jobs.h"
#include "ui/render/reports/reports.h"

namespace coppertrace::cli {
namespace {

// An option that would be ignored is refused, or the report would not be the one that was asked for.
ReportKind reportKindOf(const Invocation& call, const QStringList& kinds) {
    const qsizetype kind = call.choice("kind", kinds).value_or(call.has("serial") ? 0 : call.has("against") ? 3 : 1);
    const QList<QStringList> ownOptions{{"serial"},
                                        {"since", "until"},
                                        {"distance", "min-gap", "across-layers", "isolated-pads", "guessed-pads"},
                                        {"against"}};
    for (qsizetype other = 0; other < kinds.size(); ++other) {
        for (const QString& option : ownOptions[other]) {
            const bool isShared = option == u"against" && kinds[kind] == u"qa";
            if (other != kind && !isShared && call.has(option)) {
                throw Error(Tr::tr("--%1 goes only with --kind %2.").arg(option, kinds[other]));
            }
        }
    }
    return static_cast<ReportKind>(kind);
}

ExitStatus runReport(const Invocation& call) {
    const QStringList kinds{"ticket", "lot", "qa", "compare"};
    const QString path = call.requiredValue("o");
    checkReportName(path);
    QPageSize paper = localPaper();
    if (const std::optional<qsizetype> size = call.choice("paper", {"a4", "letter"})) {
        paper = QPageSize(size == 0 ? QPageSize::A4 : QPageSize::Letter);
    }
    ReportRequest request{.kind = reportKindOf(call, kinds),
                          .dates = datesAskedFor(call),
                          .adjacency = {call.millimetres("distance").value_or(defaultAdjacencyDistance),
                                        call.has("across-layers"), call.has("isolated-pads"), call.has("guessed-pads")},
                          .checks = {call.millimetres("min-gap").value_or(defaultMinimumGap)}};
    request.unit = static_cast<DisplayUnit>(call.choice("lengths", {"mm", "inch", "mil"}).value_or(0));
    request.serial = request.kind == ReportKind::Ticket ? call.requiredValue("serial").trimmed() : QString();
    request.job = std::make_shared<const Job>(call.openJob());
    if (call.has("image") && (request.kind == ReportKind::Qa || request.kind == ReportKind::Comparison)) {
        request.checks.image = call.image(*request.job).number;
    } else if (call.has("image")) {
        call.showMessage(Tr::tr("This report covers every image, whatever --image says."));
    }

    if (request.kind == ReportKind::Comparison || call.has("against")) {
        const auto second = std::make_shared<const Job>(call.openOtherJob(call.requiredValue("against")));
        request.compared = std::make_shared<const ComparedJobs>(
            ComparedJobs::of(request.job, second, {.firstImage = request.checks.image}));
    }

    if (request.kind == ReportKind::Comparison) {
        saveReport(comparisonReport(request), path, paper);
    } else if (request.kind == ReportKind::Qa && !call.has("store")) {
        saveReport(qaReport(nullptr, request), path, paper);
    } else {
        RepairLog log(existingLog(call));
        showWarningsOf(call, log);
        saveReport(makeReport(log, request), path, paper);
    }
    if (call.wantsJson()) {
        call.print({{"file", path}, {"kind", kinds[static_cast<qsizetype>(request.kind)]}});
    }
    return ExitStatus::Done;
}

} // namespace

Command reportCommand() {
    return {
        .name = "report",
        .summary = Tr::tr("Write a repair ticket, a lot summary, a report for QA or a comparison."),
        .options = {{{"o", "output"}, Tr::tr("The report to write: .pdf, .html or .csv."), "OUT"},
                    {"store", Tr::tr("The repair log."), "DB"},
                    {"kind", Tr::tr("The default is ticket with --serial, compare with --against, and otherwise lot."),
                     "ticket|lot|qa|compare"},
                    {"against", Tr::tr("The second file of a comparison. A report for QA takes one too."), "FILE"},
                    {"serial", Tr::tr("The board or panel of a ticket."), "S"},
                    {"since", Tr::tr("The first day of a lot, such as 2026-03-01."), "DATE"},
                    {"until", Tr::tr("The last day of a lot."), "DATE"},
                    {"distance", Tr::tr("For QA, as in adjacency."), "MM"},
                    {"across-layers", Tr::tr("For QA, as in adjacency.")},
                    {"isolated-pads", Tr::tr("For QA, as in adjacency.")},
                    {"guessed-pads", Tr::tr("For QA, as in adjacency.")},
                    {"min-gap", Tr::tr("For QA, as in check."), "MM"},
                    {"paper", Tr::tr("The size of a PDF's pages. The default follows the locale."), "a4|letter"},
                    {"lengths", Tr::tr("The unit shown. A CSV is always in mm."), "mm|inch|mil"}},
        .run = runReport,
        .draws = true};
}

} // namespace coppertrace::cli
