#pragma once

#include "core/formats/ipc2581/step_reader.h"

namespace coppertrace::ipc2581 {

// Boards, coupons and tooling together.
inline constexpr std::size_t maxPlacedSteps = 100'000;

struct Repeat {
    Node node;
    Id<Step> child;
    Placement first; // from the child's coordinates to the parent's
    Point pitch;
    int statedAcross = 0;
    int statedUp = 0;

    [[nodiscard]] std::size_t count(RepeatCounts reading) const;
    // Along x before y.
    [[nodiscard]] std::vector<Placement> placements(RepeatCounts reading) const;
};

// The step to show and all that it repeats, each read once. A step comes after those that it repeats.
struct StepTree {
    Table<Step> steps;
    std::vector<std::vector<Repeat>> repeats; // of each step

    [[nodiscard]] Id<Step> root() const { return Id<Step>(steps.size() - 1); }
    // How many steps the root places, at any depth. Counts no further than just beyond the limit.
    [[nodiscard]] std::size_t placedCount(RepeatCounts reading) const;
};

// Throws Error where steps repeat each other in a circle. Empty where the file has no step.
[[nodiscard]] StepTree readStepTree(Design& design, const Progress& progress);

} // namespace coppertrace::ipc2581
