#pragma once

#include "core/model/lookup.h"

namespace coppertrace {

// Where a pin stands in its fixture's own frame.
struct FixturePlace {
    Point position;
    std::optional<Side> side;
};

struct AlignedFixture {
    // For each place, the points that it touches: none, one, or one on each side where its own side is not known.
    std::vector<std::vector<PointOnPanel>> points;
    std::size_t touching = 0;
    bool imagesAreKnown = true; // false where the pins fit other images of the panel just as well
    // Where the pins also fit with the fixture turned or mirrored, it is taken as lying like the netlist.
    bool pointsAreAssumed = false;
    bool imagesAreAssumed = false;
};

// Finds the offset, right-angle rotation and mirror under which the pins land on the job's points, as a comparison of
// netlists does. Nothing where fewer than half of them land, or where they land on other nets just as well.
[[nodiscard]] std::optional<AlignedFixture> alignFixture(const Job& job, const std::vector<FixturePlace>& places);

} // namespace coppertrace
