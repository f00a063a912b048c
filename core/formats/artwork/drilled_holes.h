#pragma once

#include "core/formats/artwork/artwork_set.h"

namespace coppertrace::artwork {

// Gives the board's holes the shapes and spans of the drill files, and adds a point for each hole that the netlist
// lacks. Returns, for each point, whether a drill file has its hole.
[[nodiscard]] std::vector<bool> addDrilledHoles(Board& board, const ArtworkSet& set);

[[nodiscard]] Access accessOf(LayerSpan span, int layerCount);

} // namespace coppertrace::artwork
