#pragma once

#include "core/analysis/shorts/short_search.h"

namespace coppertrace {

// Adds each fitted part that has pins on two of the nets, weighed like the critical areas already there.
// A part whose own pads are among the bridges is not listed twice.
void addSpanningParts(const Board& board, std::span<const NetOrPad> netsOrPads, std::vector<ShortSuspect>& suspects);

} // namespace coppertrace
