#pragma once

#include "core/repair/station/diagnosis.h"

namespace coppertrace {

// The measurements that narrow an open, worked out ahead for every answer, since paper cannot ask.
struct ProbePlan {
    // Another step, or else what is left.
    struct Branch {
        std::optional<std::size_t> step;
        std::vector<std::size_t> suspects; // among the plan's, the likeliest first
        std::optional<OpenBracket> bracket;
    };

    struct Step {
        Probe probe; // against the diagnosis's `from`
        Branch reaches;
        Branch misses;
    };

    std::vector<Step> steps;           // each before those that it leads to; none where measuring cannot help
    std::vector<OpenSuspect> suspects; // the diagnosis's, with tracks cut where the steps divide them
};

// At most three measurements deep.
[[nodiscard]] ProbePlan planProbes(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis,
                                   const SearchOptions& options);

} // namespace coppertrace
