#pragma once

#include "core/geometry/box_index.h"
#include "core/model/board.h"

#include <unordered_map>

namespace coppertrace {

// A board's parts, artwork, holes and the rings of its pours, by place. Get it with board.derived<DrawingIndex>().
struct DrawingIndex {
    explicit DrawingIndex(const Board& board);

    // Of a pour with holes; empty for any other feature.
    [[nodiscard]] std::span<const Box> ringBounds(FeatureId id) const;

    BoxIndex parts;
    BoxIndex artwork;
    BoxIndex holes; // by PointId
    Box extent;     // of all that may be drawn
    std::unordered_map<FeatureId, std::vector<Box>> pourRings;
};

[[nodiscard]] Box boundsOfRing(const Ring& ring);

// In the order of their values, so that what overlaps is painted alike in every tile.
[[nodiscard]] std::vector<std::uint32_t> valuesIn(const BoxIndex& index, const Box& window);

} // namespace coppertrace
