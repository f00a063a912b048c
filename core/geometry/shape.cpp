#include "core/geometry/shape.h"

namespace coppertrace {
namespace {

Polygon placedPolygon(const Polygon& polygon, const Placement& placement) {
    if (placement == Placement()) {
        return polygon;
    }
    std::vector<Ring> rings = polygon.rings();
    for (Ring& ring : rings) {
        for (Point& vertex : ring) {
            vertex = placement.apply(vertex);
        }
    }
    return Polygon(std::move(rings));
}

} // namespace

std::array<Point, 4> Rectangle::corners() const {
    const Point rising = rotated({width / 2, height / 2}, rotation);
    const Point falling = rotated({width / 2, -height / 2}, rotation);
    return {centre - rising, centre + falling, centre + rising, centre - falling};
}

Shape Shape::rectangle(const Rectangle& outer, Length cornerRadius) {
    if (cornerRadius >= std::min(outer.width, outer.height) / 2 && !cornerRadius.isZero()) {
        return oval(outer);
    }
    const Length inset = cornerRadius * 2;
    return {Rectangle{outer.centre, outer.width - inset, outer.height - inset, outer.rotation}, cornerRadius};
}

Shape Shape::oval(const Rectangle& outer) {
    const Length across = std::min(outer.width, outer.height);
    if (outer.width == outer.height) {
        return circle(outer.centre, across);
    }
    const Point half = rotated({(outer.width - across) / 2, (outer.height - across) / 2}, outer.rotation);
    return line(outer.centre - half, outer.centre + half, across);
}

Box Shape::bounds() const {
    const Overloaded boundsOfCore{
        [](Point point) { return Box::around(point); },
        [](const Segment& segment) { return Box::spanning(segment.start, segment.end); },
        [](const Rectangle& rectangle) {
            if (const std::optional<int> turns = rectangle.rotation.quarterTurns()) {
                const Point half{rectangle.width / 2, rectangle.height / 2};
                const Point reach = *turns % 2 == 0 ? half : Point{half.y, half.x};
                return Box::spanning(rectangle.centre - reach, rectangle.centre + reach);
            }
            Box box;
            for (const Point corner : rectangle.corners()) {
                box.include(corner);
            }
            return box;
        },
        [](const auto& other) { return other.bounds(); },
    };
    return std::visit(boundsOfCore, core).grown(radius);
}

Shape Shape::placed(const Placement& placement) const {
    using Core = decltype(core);
    const Overloaded place{
        [&](Point point) -> Core { return placement.apply(point); },
        [&](const Segment& segment) -> Core {
            return Segment{placement.apply(segment.start), placement.apply(segment.end)};
        },
        [&](const Arc& arc) -> Core {
            return Arc{placement.apply(arc.start), placement.apply(arc.end), placement.apply(arc.centre),
                       arc.clockwise != placement.mirrored};
        },
        [&](const Rectangle& box) -> Core {
            return Rectangle{placement.apply(box.centre), box.width, box.height, placement.apply(box.rotation)};
        },
        [&](const Polygon& polygon) -> Core { return placedPolygon(polygon, placement); },
    };
    return {std::visit(place, core), radius};
}

Point Shape::anchor() const {
    const Overloaded anchorOfCore{
        [](Point point) { return point; },
        [](const Rectangle& rectangle) { return rectangle.centre; },
        [](const Polygon& polygon) { return polygon.rings().empty() ? Point() : polygon.rings().front().front(); },
        [](const auto& path) { return path.start; },
    };
    return std::visit(anchorOfCore, core);
}

Length Shape::pathLength() const {
    const Overloaded lengthOfCore{
        [](const Segment& segment) { return segment.length(); },
        [](const Arc& arc) { return arc.length(); },
        [](const auto& /*other*/) { return Length(); },
    };
    return std::visit(lengthOfCore, core);
}

} // namespace coppertrace
