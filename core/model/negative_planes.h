#pragma once

#include "core/model/board.h"
#include "core/model/diagnostic.h"

namespace coppertrace {

struct ResolvedPlanes {
    // An island of copper each, with the net of the plated holes that join it. A hole that is only marked as
    // joined gets an assumed spoke.
    std::vector<Feature> features;
    std::vector<Diagnostic> diagnostics;
};

// The copper that is left of a plane, the largest island first.
[[nodiscard]] std::vector<Polygon> islandsOf(const NegativePlane& plane);

[[nodiscard]] ResolvedPlanes resolveNegativePlanes(const Board& board);

} // namespace coppertrace
