#pragma once

#include "core/model/board.h"

namespace coppertrace {

// Such as "R?" and "REF**", which a layout program gives to parts that nobody has numbered.
[[nodiscard]] bool isPlaceholder(const QString& ref);

// For a file that names references but has no parts: makes a part, with an assumed outline, of the points
// that share each reference. Where several parts share one, it tells them apart by their pins and places. Vias belong
// to none.
void groupPointsIntoParts(Board& board);

// The smallest rectangle round the pads and holes of these points, upright or turned like the pads.
[[nodiscard]] Ring outlineAround(const Board& board, const std::vector<PointId>& points);

} // namespace coppertrace
