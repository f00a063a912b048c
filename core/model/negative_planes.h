#pragma once

#include "core/base/progress.h"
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

// Worked out once and kept with the board. Building a CopperMap does it too, but cannot be cancelled, so long work
// calls this first. Throws Cancelled.
const ResolvedPlanes& resolveNegativePlanes(const Board& board, const Progress& progress = {});

} // namespace coppertrace
