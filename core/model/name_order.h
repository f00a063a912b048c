#pragma once

#include "core/model/board.h"

namespace coppertrace {

// As people count: R2 before R10. Pins go as the rows of a ball grid do: A2, A10, B1, Y1, AA1. Pins of parts come
// first, then points with no name, then vias, and those by their place.
void sortNaturally(const Board& board, std::vector<PointId>& points);

} // namespace coppertrace
