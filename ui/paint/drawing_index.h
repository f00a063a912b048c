#pragma once

#include "core/geometry/box_index.h"
#include "core/model/board.h"

namespace coppertrace {

// A board's parts and artwork by place. Get it with board.derived<DrawingIndex>().
struct DrawingIndex {
    explicit DrawingIndex(const Board& board);

    BoxIndex parts;
    BoxIndex artwork;
    Box extent; // of all that may be drawn
};

// In the order of their values, so that what overlaps is painted alike in every tile.
[[nodiscard]] std::vector<std::uint32_t> valuesIn(const BoxIndex& index, const Box& window);

} // namespace coppertrace
