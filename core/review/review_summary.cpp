#include "core/review/review_summary.h"

namespace coppertrace {

ReviewSummary ReviewSummary::of(const std::shared_ptr<const Job>& job, RepairLog* log, const Options& options,
                                const Progress& progress) {
    const auto marksOf = [&](ReviewKind kind) { return log != nullptr ? readMarks(*log, job, kind) : Marks{job}; };
    ReviewSummary summary{.distance = options.adjacency.distance,
                          .checks = checkJob(*job, options.checks, progress.part(0, 0.5)),
                          .waivers = marksOf(ReviewKind::CheckFinding)};
    const auto marks = std::make_shared<const Marks>(marksOf(ReviewKind::AdjacencyPair));
    AdjacencyOptions adjacency = options.adjacency;
    if (const Board& board = job->boardOf(job->primaryImage()); options.findsDistance) {
        const Adjacency measured =
            board.declaredAdjacency ? computeAdjacency(board, adjacency, progress.part(0.5, 0.5)) : Adjacency();
        summary.distance = adjacency.distance =
            openingDistanceOf(measured, auditAdjacency(board, measured, adjacency.distance), marks->requiredDistance);
    }
    for (const Image& image : job->images) {
        const bool isNew = std::ranges::none_of(summary.designs,
                                                [&](const PairTable& done) { return done.image.board == image.board; });
        const bool hasNets = image.number != 0 || job->boardOf(image).nets.size() > 1;
        if (options.checks.image ? image.number == options.checks.image : isNew && hasNets) {
            summary.designs.push_back(
                reviewAdjacency(job, image, marks, adjacency, options.unit, progress.part(0.5, 1)));
        }
    }
    std::ranges::stable_partition(summary.designs, [](const PairTable& table) { return table.image.number != 0; });
    return summary;
}

const ReviewMark* ReviewSummary::waiverOf(const Finding& finding) const {
    return waivers.find(finding.image, markKeyOfFinding(finding));
}

qsizetype ReviewSummary::openFindings() const {
    return std::ranges::count_if(checks.findings, [this](const Finding& finding) {
        return finding.severity != Severity::Note && waiverOf(finding) == nullptr;
    });
}

qsizetype ReviewSummary::countPairs(const std::function<bool(const PairRow&)>& counts) const {
    qsizetype count = 0;
    for (const PairTable& table : designs) {
        count += std::ranges::count_if(table.rows, counts);
    }
    return count;
}

qsizetype ReviewSummary::marksOutOfReach() const {
    if (designs.empty()) {
        return 0;
    }
    qsizetype count = -countPairs([](const PairRow& row) { return row.mark != nullptr; });
    for (const auto& [design, ofDesign] : designs.front().marks->byDesign) {
        count += std::ssize(ofDesign);
    }
    return count;
}

PairTable reviewAdjacency(const std::shared_ptr<const Job>& job, const Image& image,
                          const std::shared_ptr<const Marks>& marks, const AdjacencyOptions& options, DisplayUnit unit,
                          const Progress& progress) {
    const Board& board = job->boardOf(image);
    AdjacencyOptions measured = options;
    if (board.declaredAdjacency) {
        measured.distance =
            std::max({options.distance, defaultAdjacencyDistance, marks->requiredDistance.value_or(Length())});
    }
    return listPairs(job, image, computeAdjacency(board, measured, progress), marks, {options.distance, unit});
}

} // namespace coppertrace
