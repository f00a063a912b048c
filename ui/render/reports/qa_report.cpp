#include "core/analysis/compare/change_wording.h"
#include "core/analysis/problems.h"
#include "core/base/tr.h"
#include "ui/render/reports/reports.h"
#include "ui/render/reports/review_sections.h"

namespace coppertrace {
namespace {

Report::Grid qaFacts(const ReportRequest& request, Length distance) {
    Report::Grid facts = factsOfJob(*request.job);
    QStringList near{formatLength(distance, request.unit)};
    for (const auto& [wanted, text] : {std::pair(request.adjacency.acrossLayers, Tr::tr("across layers too")),
                                       std::pair(request.adjacency.isolatedPads, Tr::tr("with isolated pads")),
                                       std::pair(request.adjacency.guessedPads, Tr::tr("with pads of guessed size"))}) {
        if (wanted) {
            near << text;
        }
    }
    facts.addFact(Tr::tr("Nets within"), near.join(", "));
    facts.addFact(Tr::tr("Minimum gap"), formatLength(request.checks.minimumGap, request.unit));
    facts.addFact(Tr::tr("Only image"), request.checks.image ? QString::number(*request.checks.image) : QString());
    facts.addFact(Tr::tr("Compared with"), request.compared ? filesOfJob(*request.compared->second) : QString());
    QStringList problems;
    for (const Problem& problem : problemsOf(*request.job)) {
        if (problem.first.severity != Severity::Note) {
            problems << problem.first.message;
        }
    }
    // The results and the lines to sign must stay on the first page.
    constexpr qsizetype maxProblems = 4;
    if (const qsizetype others = problems.size() - maxProblems; others > 1) {
        problems = problems.mid(0, maxProblems)
                   << Tr::tr("There are %n more, which the Inspect workspace lists.", nullptr, others);
    }
    facts.addFact(Tr::tr("Problems in reading"), problems.join(u'\n'));
    return facts;
}

// Every result of the report has a row here, so that nobody signs the first page without having seen it.
void addResults(Report& report, const ReportRequest& request, const ReviewSummary& review) {
    report.add(Report::Heading{Tr::tr("Results")});
    Report::Grid grid{
        {{Tr::tr("Subject", "of a result"), 1.9}, {Tr::tr("Result"), 6.3}, {Tr::tr("Open items"), 1.3, true}}};
    const auto add = [&grid](const QString& topic, const QString& result, qsizetype open) {
        grid.rows.append({topic, result, QString::number(open)});
    };
    if (const std::optional<ArtworkResult> artwork = ArtworkResult::of(*request.job)) {
        const bool isUnchecked = artwork->severity != Severity::Note && artwork->disagreements.empty();
        add(Tr::tr("Netlist against artwork"), artwork->summary,
            isUnchecked ? 1 : static_cast<qsizetype>(artwork->disagreeingNets));
    }
    add(Tr::tr("Checks"), summaryOf(review.checks), review.openFindings());
    for (const PairTable& table : review.designs) {
        // Where the job requires a distance, a pair that is missing beyond it needs no action.
        const qsizetype missing =
            table.marks->requiredDistance
                ? table.shortfalls
                : std::ranges::count_if(table.rows, [](const PairRow& row) {
                      return row.status == PairStatus::Missing && row.state() != ReviewState::Accepted;
                  });
        add(review.designs.size() > 1 ? Tr::tr("Adjacency of image %1").arg(table.image.number) : Tr::tr("Adjacency"),
            verdictOf(table) + u' ' + detailOf(table), missing);
    }
    const qsizetype flagged = review.countPairs([](const PairRow& row) { return row.state() == ReviewState::Flagged; });
    const qsizetype accepted =
        review.countPairs([](const PairRow& row) { return row.state() == ReviewState::Accepted; });
    add(Tr::tr("Reviewed pairs"), Tr::tr("Flagged: %1. Accepted: %2.").arg(flagged).arg(accepted), flagged);
    if (request.compared) {
        const Comparison& comparison = request.compared->comparison;
        add(Tr::tr("Comparison"), (QStringList(summaryOf(comparison)) + request.compared->warnings()).join(u' '),
            std::ranges::count_if(comparison.changes,
                                  [](const DesignChange& change) { return change.kind != DesignChangeKind::Renamed; }));
    }
    report.add(grid);
}

void addOverview(Report& report, const ReportRequest& request, const ReviewSummary& review) {
    if (review.designs.empty()) {
        return;
    }
    const PairTable& table = review.designs.front();
    std::vector<std::pair<Point, QString>> places;
    for (qsizetype index = 0; index < std::ssize(review.checks.findings); ++index) {
        const Finding& finding = review.checks.findings[index];
        if (finding.image == table.image.number && finding.severity != Severity::Note &&
            review.waiverOf(finding) == nullptr) {
            places.emplace_back(finding.position, findingLabel(index));
        }
    }
    for (const PairRow& row : table.rows) {
        if (row.near && row.state() == ReviewState::Flagged) {
            places.emplace_back(table.image.placement.apply(row.near->gap.middle()), titleOf(row.state()));
        }
    }
    const QString caption = places.empty() ? QString() : Tr::tr("Where the errors, warnings and flagged pairs are.");
    report.addFigures({overviewFigure(request.job, table.image.number, places, request.unit, caption)}, 260);
}

void addQaSignOff(Report& report, const ReportRequest& request, const ReviewSummary& review, bool hasLog) {
    QStringList covered{Tr::tr("The checks of the file, and its adjacency list against its copper up to %1.")
                            .arg(formatLength(review.distance, request.unit))};
    QStringList notCovered = review.checks.notices;
    for (const PairTable& table : review.designs) {
        notCovered << table.audit.notices;
    }
    notCovered.removeDuplicates();
    if (request.job->artwork && request.job->artwork->fit == ArtworkFit::Good && agreementWithArtwork(*request.job)) {
        covered << Tr::tr("Its nets against the copper of the artwork.");
    }
    if (request.compared) {
        covered << Tr::tr("The comparison of its points and connections with the second file.");
    } else {
        notCovered << Tr::tr("The file was not compared with another.");
    }
    if (!hasLog) {
        notCovered << Tr::tr("No repair log was read, so no marks or waivers are shown.");
    }
    if (const qsizetype others = review.marksOutOfReach(); others > 0) {
        notCovered << Tr::tr("The log also has %n mark(s) on pairs that these settings do not list.", nullptr, others);
    }
    addSignOff(report, covered.join(u' '), notCovered.join(u' '));
}

} // namespace

Report qaReport(RepairLog* log, const ReportRequest& request, const Progress& progress) {
    const ReviewSummary review = ReviewSummary::of(
        request.job, log, {request.adjacency, request.checks, request.unit, request.findsDistance}, progress);
    Report report = blankReport(Tr::tr("Adjacency and check report"), request);
    report.distance = review.distance;
    report.add(qaFacts(request, review.distance));
    addResults(report, request, review);
    addOverview(report, request, review);
    addQaSignOff(report, request, review, log != nullptr);
    if (const std::optional<ArtworkResult> artwork = ArtworkResult::of(*request.job)) {
        addArtwork(report, request.job, *artwork, request.unit);
    }
    addChecks(report, review, request.unit);
    if (request.compared) {
        addChanges(report, *request.compared, request.unit);
    }
    for (const PairTable& table : review.designs) {
        addAdjacency(report, table);
    }
    report.csv = qaCsv(review, request.compared.get());
    return report;
}

} // namespace coppertrace
