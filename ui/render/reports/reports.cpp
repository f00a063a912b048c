#include "ui/render/reports/reports.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coppertrace {

Report makeReport(RepairLog& log, const ReportRequest& request, const Progress& progress) {
    if (request.kind == ReportKind::Ticket) {
        return repairTicket(log, request, progress);
    }
    if (request.kind == ReportKind::Comparison) {
        return comparisonReport(request);
    }
    return request.kind == ReportKind::Lot ? lotSummary(log, request, progress) : qaReport(&log, request, progress);
}

Report blankReport(const QString& title, const ReportRequest& request) {
    return {title, Tr::tr("%1 · coppertrace, %2").arg(request.job->name, reportTime(request.now))};
}

QString filesOfJob(const Job& job) {
    QStringList files;
    for (const SourceFile& source : job.sources) {
        files << source.name;
    }
    // A fabrication package has dozens, which would fill the page.
    constexpr qsizetype maxNamed = 4;
    if (files.size() > maxNamed) {
        const QString named = Tr::tr("%1 and %n more", nullptr, files.size() - 1).arg(files.front());
        const QString container = QFileInfo(job.sources.front().path).fileName();
        return container.isEmpty() || files.front().endsWith(container)
                   ? named
                   : QStringLiteral("%1: %2").arg(container, named);
    }
    return files.join(", ");
}

Report::Grid factsOfJob(const Job& job) {
    Report::Grid facts = Report::Grid::facts();
    facts.addFact(Tr::tr("Job"), job.name);
    facts.addFact(Tr::tr("Files"), filesOfJob(job));
    return facts;
}

} // namespace coppertrace
