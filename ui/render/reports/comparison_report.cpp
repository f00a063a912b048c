#include "core/analysis/compare/change_wording.h"
#include "core/base/tr.h"
#include "ui/render/reports/reports.h"
#include "ui/render/reports/review_sections.h"

namespace coppertrace {

Report comparisonReport(const ReportRequest& request) {
    const ComparedJobs& compared = *request.compared;
    const Comparison& comparison = compared.comparison;
    Report report = blankReport(Tr::tr("Comparison report"), request);
    Report::Grid facts = Report::Grid::facts();
    facts.addFact(Tr::tr("Before"), filesOfJob(*compared.first));
    facts.addFact(Tr::tr("After"), filesOfJob(*compared.second));
    if (compared.first->imageCount() > 1 && comparison.firstImages.size() == 1) {
        facts.addFact(Tr::tr("Only image"), QString::number(comparison.firstImages.front()));
    }
    facts.addFact(Tr::tr("Points"), describeAlignment(comparison, request.unit).join(u' '));
    report.add(facts);

    report.add(Report::Heading{Tr::tr("Result")});
    report.add(Report::Paragraph{(QStringList(summaryOf(comparison)) + compared.warnings()).join(u' '), true});
    std::vector<std::pair<Point, QString>> places;
    for (qsizetype index = 0; index < std::ssize(comparison.changes); ++index) {
        if (comparison.changes[index].kind != DesignChangeKind::Renamed) {
            places.emplace_back(comparison.changes[index].position, QString::number(index + 1));
        }
    }
    if (comparison.firstImages.size() == 1) {
        const QString caption = places.empty() ? QString() : Tr::tr("Where the changes are, in the first file.");
        report.addFigures(
            {overviewFigure(compared.first, comparison.firstImages.front(), places, request.unit, caption)}, 300);
    }
    addSignOff(report, Tr::tr("The points of the two files, matched by place, and which of them are connected."),
               Tr::tr("The shapes of pads, tracks and planes. Adjacency and the checks have a report of their own."));
    addChanges(report, compared, request.unit);
    report.csv = compared.csv();
    return report;
}

} // namespace coppertrace
