#pragma once

#include "core/formats/artwork/layer_copper.h"

namespace coppertrace::artwork {

// For each shape of a layer: if it is an area, the net that most of the pads and tracks on it have; otherwise none.
[[nodiscard]] std::vector<NetId> netsOfPours(const LayerCopper& copper, const Board& board);

// Where one pour serves two nets, each in a part of its own, this cuts it in two along the line halfway between
// their holes and pads. Returns whether it cut any, and then the contacts must be found again.
bool divideSharedPours(LayerCopper& copper, const Board& board);

} // namespace coppertrace::artwork
