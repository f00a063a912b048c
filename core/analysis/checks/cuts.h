#pragma once

#include "core/analysis/connectivity/pieces.h"
#include "core/geometry/distance.h"

namespace coppertrace::checks {

// A small gap between two pieces of one net.
struct Break {
    Gap gap;
    LayerNumber layer;
    bool straight = false; // the two ends are in line
};

// Where track ends of two pieces face each other, as a cut leaves them. The narrowest for each two pieces.
[[nodiscard]] std::vector<Break> findCuts(const Board& board, NetId net, const std::vector<CopperPiece>& pieces);

// Where this piece comes nearest to other copper of its net, if that is near at all.
[[nodiscard]] std::optional<Break> nearestBreak(const Board& board, const CopperPiece& piece);

} // namespace coppertrace::checks
