#pragma once

#include "core/analysis/probing/search_options.h"
#include "core/model/board.h"

namespace coppertrace {

// For a fault that names one point: the point of its net to measure it against, which is a far pin that a probe
// can reach. None where the net has no other point.
[[nodiscard]] PointId partnerOf(const Board& board, PointId point, BoardState state = BoardState::Bare);

// For a fault that names only a net: two points with as much of it between them as can be. A break in a side
// branch leaves them joined, so the meter has to confirm the open first.
[[nodiscard]] std::optional<std::pair<PointId, PointId>> endsOf(const Board& board, NetId net,
                                                                BoardState state = BoardState::Bare);

// A fitted part with pins on two nets, and its nearest such pair of pins.
struct JoiningPart {
    PartId part;
    PointId onFirst;
    PointId onSecond;
};

// What an in-circuit open between two nets points at. Parts with the fewest pins come first.
[[nodiscard]] std::vector<JoiningPart> partsJoining(const Board& board, NetId first, NetId second);

} // namespace coppertrace
