#pragma once

#include "core/analysis/probing/surface.h"

namespace coppertrace {

// How hard it is to hold a probe there, from 0 for a test point to 1 for a fine pin or a via that may be masked.
[[nodiscard]] double awkwardnessOf(const Board& board, const Probe& probe, BoardState state);

// Both on one side where that can be. A reading names no side, so this also decides where it is taken to have been.
[[nodiscard]] std::array<Probe, 2> probesOn(const Board& board, PointId a, PointId b, BoardState state);

} // namespace coppertrace
