#pragma once

#include "core/analysis/shorts/gap_survey.h"
#include "core/analysis/shorts/short_search.h"

namespace coppertrace {

// Strings the samples of one survey together into stretches. Each `likelihood` is a critical area, and
// `between` has the walked conductor first.
[[nodiscard]] std::vector<ShortSuspect> stretchesOf(const Board& board, std::span<const GapSample> samples,
                                                    Length reach, BoardState state);

} // namespace coppertrace
