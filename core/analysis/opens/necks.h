#pragma once

#include "core/geometry/box_index.h"
#include "core/model/board.h"

namespace coppertrace {

// A pour divided at the places where it is as narrow as a track, and can break like one: a track that is drawn as a
// shape, a neck between two clearances, a thermal spoke.
struct DividedPour {
    // A short stretch that joins two areas.
    struct Neck {
        Shape centreline; // a segment from the first area to the second, with half the copper's width as its radius
        std::size_t first = 0;
        std::size_t second = 0;
    };

    std::vector<Shape> areas;
    BoxIndex index; // of the areas
    std::vector<Neck> necks;

    // In order, and only among those before `end`.
    [[nodiscard]] std::vector<std::size_t> areasWithin(const Shape& shape, Length reach,
                                                       std::size_t end = SIZE_MAX) const;
};

// Nothing for a pour that has no neck. A narrow place that other copper of the net covers is none. The id is one of
// the board's CopperMap.
[[nodiscard]] std::optional<DividedPour> divideAtNecks(const Board& board, FeatureId pour);

} // namespace coppertrace
