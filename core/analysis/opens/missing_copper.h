#pragma once

#include "core/analysis/opens/cuts.h"

namespace coppertrace {

// Joins the pieces of a net by the shortest links between its points that agree with the marks, as a router
// would have, so that one row of links leads from the points that reach to those that miss. No piece may hold
// both kinds of mark.
void addMissingCopper(const Board& board, const BridgeForest& pieces, std::span<const Mark> marks, CopperGraph& graph);

} // namespace coppertrace
