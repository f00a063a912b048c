#pragma once

#include "core/geometry/shape.h"

#include <cstdint>
#include <span>

namespace coppertrace::artwork {

// A line that is drawn as many strokes.
struct LineChain {
    std::vector<Point> vertices; // closed where the last repeats the first
    Box bounds;
    std::size_t firstStroke = 0;

    [[nodiscard]] bool isClosed() const { return vertices.size() > 3 && vertices.front() == vertices.back(); }
};

// Joins segments and arcs end to end, in whatever order and direction they come. A stroke that is drawn twice counts
// once, and a line that branches off a loop does not break the loop. Shapes of other kinds are passed over.
[[nodiscard]] std::vector<LineChain> chainStrokes(std::span<const Shape> strokes);

} // namespace coppertrace::artwork
