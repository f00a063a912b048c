#pragma once

#include "core/analysis/opens/cuts.h"
#include "core/analysis/opens/open_search.h"

namespace coppertrace {

// The cuts that are in the file's own copper or in solder, with a row of track links as one suspect and each
// barrel as one. Each `likelihood` is a weight.
[[nodiscard]] std::vector<OpenSuspect> suspectsOf(const Board& board, const CopperGraph& graph,
                                                  std::span<const Cut> cuts, BoardState state);

} // namespace coppertrace
