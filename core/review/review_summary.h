#pragma once

#include "core/analysis/checks/check.h"
#include "core/review/pair_table.h"

namespace coppertrace {

// The checks of a job and the adjacency of each of its designs, with the reviewers' marks.
struct ReviewSummary {
    struct Options {
        AdjacencyOptions adjacency;
        CheckOptions checks;
        DisplayUnit unit = DisplayUnit::Millimetre;
        bool findsDistance = false; // takes openingDistanceOf() the first design in place of the distance given
    };

    Length distance;
    std::vector<PairTable> designs; // the panel's own nets come last
    CheckReport checks;
    Marks waivers;

    // With no log there are no marks. Throws Cancelled or a LogError.
    [[nodiscard]] static ReviewSummary of(const std::shared_ptr<const Job>& job, RepairLog* log, const Options& options,
                                          const Progress& progress = {});

    [[nodiscard]] const ReviewMark* waiverOf(const Finding& finding) const;
    // Errors and warnings with no waiver.
    [[nodiscard]] qsizetype openFindings() const;
    [[nodiscard]] qsizetype countPairs(const std::function<bool(const PairRow&)>& counts) const;
    // Marks that the log has on pairs which are not near at this distance.
    [[nodiscard]] qsizetype marksOutOfReach() const;
};

// Measures as far as the options, the job's required distance and the search for the first missing pair need, and
// lists the pairs within the options' distance.
[[nodiscard]] PairTable reviewAdjacency(const std::shared_ptr<const Job>& job, const Image& image,
                                        const std::shared_ptr<const Marks>& marks, const AdjacencyOptions& options,
                                        DisplayUnit unit, const Progress& progress = {});

} // namespace coppertrace
