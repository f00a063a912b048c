#pragma once

#include "core/model/board.h"

namespace coppertrace {

// Adds to a board what a companion with the same layers has and it lacks. `nets` and `points` say which of the
// companion's it has already. Returns the number of tracks left out because their net has some on that layer.
std::size_t mergeBoard(Board& board, const Board& companion, std::vector<NetId> nets,
                       const std::vector<PointId>& points);

// Marks all that is in a board as read from this source.
void setSourceFile(Board& board, std::uint16_t file);

} // namespace coppertrace
