#pragma once

#include "core/geometry/placement.h"
#include "core/geometry/polygon.h"

#include <array>
#include <variant>

namespace coppertrace {

// The commonest polygon, held without an allocation.
struct Rectangle {
    Point centre;
    Length width;
    Length height;
    Angle rotation;

    // Counter-clockwise.
    [[nodiscard]] std::array<Point, 4> corners() const;
    bool operator==(const Rectangle&) const = default;
};

// Everything within `radius` of a core. A round pad is a point, a track or an oval pad a segment, and a
// rounded pad a smaller rectangle, so one distance function serves them all.
struct Shape {
    std::variant<Point, Segment, Arc, Rectangle, Polygon> core;
    Length radius;

    [[nodiscard]] static Shape circle(Point centre, Length diameter) { return {centre, diameter / 2}; }
    [[nodiscard]] static Shape line(Point start, Point end, Length width) { return {Segment{start, end}, width / 2}; }
    // These two take the outer size.
    [[nodiscard]] static Shape rectangle(const Rectangle& outer, Length cornerRadius = {});
    [[nodiscard]] static Shape oval(const Rectangle& outer);

    [[nodiscard]] Box bounds() const;
    [[nodiscard]] Shape placed(const Placement& placement) const;
    // Some point of the core.
    [[nodiscard]] Point anchor() const;
    // Along a segment or an arc; zero for any other core.
    [[nodiscard]] Length pathLength() const;

    bool operator==(const Shape&) const = default;
};

// One visitor for std::visit from a lambda for each core.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace coppertrace
