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
        Probe probe; // against probe A
        QString letter;
        Branch reaches;
        Branch misses;
    };

    std::vector<Step> steps;           // each before those that it leads to; none where measuring cannot help
    std::vector<OpenSuspect> suspects; // the diagnosis's, with tracks cut where the steps divide them
};

// A, B and so on, and after Z, AA.
[[nodiscard]] QString probeLetter(std::size_t index);
// The letter of the point to measure after these answers. Each way through the answers has letters of its own, so a
// ticket that was printed before them agrees with the screen: first C, then D after continuity or E after none.
[[nodiscard]] QString letterAfter(std::span<const ProbeAnswer> answers);

// At most three measurements deep.
[[nodiscard]] ProbePlan planProbes(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis,
                                   const SearchOptions& options);

} // namespace coppertrace
