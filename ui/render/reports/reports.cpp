#include "ui/render/reports/reports.h"

#include "core/base/tr.h"

namespace coppertrace {

Report makeReport(RepairLog& log, const ReportRequest& request, const Progress& progress) {
    if (request.kind == ReportKind::Ticket) {
        return repairTicket(log, request, progress);
    }
    return request.kind == ReportKind::Lot ? lotSummary(log, request, progress) : qaReport(&log, request, progress);
}

Report blankReport(const QString& title, const ReportRequest& request) {
    return {title, Tr::tr("%1 · coppertrace, %2").arg(request.job->name, reportTime(request.now))};
}

Report::Grid factsOfJob(const Job& job) {
    QStringList files;
    for (const SourceFile& source : job.sources) {
        files << source.name;
    }
    Report::Grid facts = Report::Grid::facts();
    facts.addFact(Tr::tr("Job"), job.name);
    facts.addFact(Tr::tr("Files"), files.join(", "));
    return facts;
}

} // namespace coppertrace
