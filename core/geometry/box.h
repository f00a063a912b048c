#pragma once

#include "core/geometry/point.h"

#include <algorithm>

namespace coppertrace {

// An upright rectangle that includes its edges. The default is empty.
struct Box {
    static constexpr Length unreached = Length::fromNanometres(INT64_MAX / 4);

    Point min{unreached, unreached};
    Point max{-unreached, -unreached};

    [[nodiscard]] static constexpr Box around(Point point, Length reach = {}) { return Box{point, point}.grown(reach); }
    [[nodiscard]] static constexpr Box spanning(Point a, Point b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }

    [[nodiscard]] constexpr bool isEmpty() const { return min.x > max.x || min.y > max.y; }
    [[nodiscard]] constexpr Length width() const { return isEmpty() ? Length() : max.x - min.x; }
    [[nodiscard]] constexpr Length height() const { return isEmpty() ? Length() : max.y - min.y; }
    [[nodiscard]] constexpr Point centre() const { return midpoint(min, max); }

    [[nodiscard]] constexpr Box grown(Length margin) const {
        return isEmpty() ? *this : Box{min - Point{margin, margin}, max + Point{margin, margin}};
    }
    [[nodiscard]] constexpr bool contains(Point point) const { return intersects({point, point}); }
    [[nodiscard]] constexpr bool contains(const Box& other) const { return contains(other.min) && contains(other.max); }
    [[nodiscard]] constexpr bool intersects(const Box& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
    }

    constexpr void include(Point point) { include(Box{point, point}); }
    constexpr void include(const Box& other) {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
    }

    bool operator==(const Box&) const = default;
};

} // namespace coppertrace
