#pragma once

#include "core/analysis/shorts/gap_survey.h"
#include "core/analysis/shorts/short_search.h"

namespace coppertrace {

// Surveys the gaps, on every core, and strings the samples together into stretches. Each `likelihood` is a
// critical area, and `between` has the walked net first.
[[nodiscard]] std::vector<ShortSuspect> stretchesOf(const Board& board, const std::vector<GapQuery>& queries,
                                                    BoardState state);

} // namespace coppertrace
