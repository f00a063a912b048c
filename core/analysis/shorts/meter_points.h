#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/surface.h"

namespace coppertrace {

// One point of each net that has any: bare, easy to hit, all on one side where that can be, and near the
// place, so that the reading is the short's own resistance.
[[nodiscard]] std::vector<Probe> meterPoints(const Board& board, std::span<const NetOrPad> netsOrPads,
                                             std::optional<ConfirmedPlace> place, BoardState state);

} // namespace coppertrace
