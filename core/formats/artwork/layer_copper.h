#pragma once

#include "core/formats/artwork/drawing.h"
#include "core/model/board.h"

namespace coppertrace::artwork {

// Two shapes of one layer that touch.
struct ShapeContact {
    std::uint32_t first = 0;
    std::uint32_t second = 0;
    Point place;
};

struct PointContact {
    enum class Kind : std::uint8_t {
        Pad,    // the shape is the point's own pad
        Wall,   // it reaches the wall of the point's plated hole
        Centre, // it lies where a surface pad should be, but is a pour or a track
    };

    PointId point;
    std::uint32_t shape = 0;
    Kind kind = Kind::Pad;
};

// The copper of one layer, with what touches what.
struct LayerCopper {
    Drawing shapes;
    std::vector<ShapeContact> contacts;
    std::vector<PointContact> points;
};

// Finds each point's pad on the layer, and every contact. Throws Cancelled, or an Error where they are too many.
[[nodiscard]] LayerCopper connectLayer(Drawing shapes, const Board& board, LayerNumber layer, const Progress& progress);

} // namespace coppertrace::artwork
