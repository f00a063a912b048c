#pragma once

#include "core/geometry/shape.h"

#include <optional>

namespace coppertrace {

// The narrowest place between two shapes, edge to edge.
struct Gap {
    Length width; // zero where they touch or overlap; both points then lie in the overlap
    Point onFirst;
    Point onSecond;

    [[nodiscard]] Point middle() const { return midpoint(onFirst, onSecond); }
};

// Nothing where the gap is wider than the limit. A tight limit is what makes large polygons fast.
[[nodiscard]] std::optional<Gap> gapWithin(const Shape& first, const Shape& second, Length limit);
[[nodiscard]] Gap gapBetween(const Shape& first, const Shape& second);
[[nodiscard]] bool touches(const Shape& first, const Shape& second);
[[nodiscard]] bool covers(const Shape& shape, Point point);

[[nodiscard]] Point nearestOn(const Segment& segment, Point target);
[[nodiscard]] Point nearestOn(const Arc& arc, Point target);

} // namespace coppertrace
