#pragma once

#include "core/model/board.h"

namespace coppertrace {

// For a file that names references but has no parts: makes a part, with an assumed outline, of the points
// that share each reference. Vias belong to none.
void groupPointsIntoParts(Board& board);

// The smallest rectangle round the pads and holes of these points, upright or turned like the pads.
[[nodiscard]] Ring outlineAround(const Board& board, const std::vector<PointId>& points);

} // namespace coppertrace
