#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/review_output.h"
#include "core/analysis/checks/check.h"
#include "core/base/tr.h"

namespace coppertrace::cli {
namespace {

QJsonObject findingJson(const Job& job, const Finding& finding, const ReviewMark* waiver) {
    QJsonArray nets;
    for (const NetId net : finding.nets) {
        nets.append(job.boardOf(*job.image(finding.image)).nets[net].name);
    }
    return {{"kind", keyOf(finding.kind)},
            {"severity", keyOf(finding.severity)},
            {"message", finding.message},
            {"nets", nets},
            {"image", finding.image},
            {"layer", finding.layer ? finding.layer->value : QJsonValue()},
            {"x", toJson(finding.position.x)},
            {"y", toJson(finding.position.y)},
            {"key", finding.key},
            {"review", markJson(waiver)}};
}

void printFindings(const Invocation& call, const CheckReport& report, qsizetype waived) {
    QList<QStringList> rows{
        {Tr::tr("severity"), Tr::tr("kind"), Tr::tr("image"), Tr::tr("layer"), "x", "y", Tr::tr("finding")}};
    for (const Finding& finding : report.findings) {
        rows.append({titleOf(finding.severity), titleOf(finding.kind), QString::number(finding.image),
                     finding.layer ? QString::number(finding.layer->value) : QString(), toText(finding.position.x),
                     toText(finding.position.y), finding.message});
    }
    if (!report.findings.empty()) {
        call.printTable(rows);
        call.printLine();
    }
    call.printLine(waived > 0 ? QString(summaryOf(report) + u' ' + Tr::tr("%n waived.", nullptr, waived))
                              : summaryOf(report));
}

ExitStatus runCheck(const Invocation& call) {
    CheckOptions options{.minimumGap = call.millimetres("min-gap").value_or(defaultMinimumGap)};
    const auto job = std::make_shared<const Job>(call.openJob());
    if (call.has("image")) {
        options.image = call.image(*job).number;
    }
    const Marks waivers = marksAskedFor(call, job, ReviewKind::CheckFinding);
    const auto waiverOf = [&waivers](const Finding& finding) {
        return waivers.find(finding.image, markKeyOfFinding(finding));
    };
    CheckReport report = checkJob(*job, options);
    if (call.wantsJson()) {
        QJsonArray findings;
        for (const Finding& finding : report.findings) {
            findings.append(findingJson(*job, finding, waiverOf(finding)));
        }
        call.print({{"findings", findings}});
    }
    const std::size_t waived =
        std::erase_if(report.findings, [&](const Finding& finding) { return waiverOf(finding) != nullptr; });
    if (!call.wantsJson()) {
        printFindings(call, report, static_cast<qsizetype>(waived));
    }
    for (const QString& notice : report.notices) {
        call.showMessage(notice);
    }
    return report.count(Severity::Note) < report.findings.size() ? ExitStatus::Findings : ExitStatus::Done;
}

} // namespace

Command checkCommand() {
    return {"check",
            Tr::tr("Find where a file contradicts itself: shorts, opens, narrow gaps and more."),
            {{"min-gap", Tr::tr("Report nets that come closer than this. The default is 0.05."), "MM"},
             {"store", Tr::tr("A repair log. Findings that are waived in it do not count."), "DB"}},
            runCheck};
}

} // namespace coppertrace::cli
