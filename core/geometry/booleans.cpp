#include "core/geometry/booleans.h"

#include "core/geometry/distance.h"

#include <polyclipping/clipper.hpp>

#include <algorithm>

namespace coppertrace {
namespace {

namespace clipper = ClipperLib;

clipper::Path toPath(const Ring& ring) {
    clipper::Path path;
    path.reserve(ring.size());
    for (const Point vertex : ring) {
        path.emplace_back(vertex.x.nanometres(), vertex.y.nanometres());
    }
    return path;
}

Ring toRing(const clipper::Path& path) {
    Ring ring;
    ring.reserve(path.size());
    for (const clipper::IntPoint& vertex : path) {
        ring.push_back({Length::fromNanometres(vertex.X), Length::fromNanometres(vertex.Y)});
    }
    return ring;
}

// Outer rings run counter-clockwise and holes clockwise, so that shapes add up by the non-zero rule.
clipper::Paths woundPaths(const std::vector<Ring>& rings) {
    clipper::Paths paths;
    std::ranges::transform(rings, std::back_inserter(paths), toPath);
    if (paths.size() > 1) {
        clipper::SimplifyPolygons(paths, clipper::pftEvenOdd);
    } else if (paths.size() == 1 && !clipper::Orientation(paths.front())) {
        clipper::ReversePath(paths.front());
    }
    return paths;
}

std::vector<Ring> swollenRings(const clipper::Paths& paths, clipper::EndType ends, Length radius, Length tolerance) {
    clipper::ClipperOffset offset(2, tolerance.real());
    offset.AddPaths(paths, clipper::jtRound, ends);
    clipper::Paths swollen;
    offset.Execute(swollen, radius.real());
    std::vector<Ring> rings;
    std::ranges::transform(swollen, std::back_inserter(rings), toRing);
    return rings;
}

// The corners run counter-clockwise, and `normal` points outwards from the side that ends at the first.
Ring roundedHull(std::span<const Point> corners, Angle normal, Length radius, Length tolerance) {
    const Angle turn = Angle::fromDegrees(360.0 / static_cast<double>(corners.size()));
    Ring ring;
    for (const Point corner : corners) {
        const Point start = corner + rotated({radius, {}}, normal);
        normal = normal + turn;
        ring.push_back(start);
        appendChords({start, corner + rotated({radius, {}}, normal), corner}, ring, tolerance);
    }
    if (ring.front() == ring.back()) {
        ring.pop_back();
    }
    return ring;
}

Angle rightOf(Point from, Point to) {
    const Vector along = Vector::of(to - from);
    return Angle::fromRadians(std::atan2(-along.x, along.y));
}

clipper::Paths pathsOf(std::span<const Shape> shapes) {
    clipper::Paths paths;
    for (const Shape& shape : shapes) {
        std::ranges::move(woundPaths(ringsOf(shape)), std::back_inserter(paths));
    }
    return paths;
}

// A hole may touch the ring round it, so one vertex does not settle the matter.
bool surroundsHole(const Polygon& outer, const Ring& hole) {
    int inside = 0;
    for (std::size_t third = 0; third < 3; ++third) {
        const std::size_t at = third * hole.size() / 3;
        inside += outer.contains(midpoint(hole[at], hole[(at + 1) % hole.size()])) ? 1 : 0;
    }
    return inside >= 2;
}

// Clipper can nest its rings itself, but takes time quadratic in their number.
std::vector<Polygon> nestedIntoIslands(const clipper::Paths& paths) {
    std::vector<std::pair<double, Polygon>> outers;
    std::vector<Ring> holes;
    for (const clipper::Path& path : paths) {
        const double area = clipper::Area(path);
        if (area > 0) {
            outers.emplace_back(area, Polygon({toRing(path)}));
        } else if (area < 0) {
            holes.push_back(toRing(path));
        }
    }
    std::ranges::stable_sort(outers, {}, [](const auto& outer) { return outer.first; });

    std::vector<std::vector<Ring>> islands;
    islands.reserve(outers.size());
    for (const auto& outer : outers) {
        islands.push_back(outer.second.rings());
    }
    for (Ring& hole : holes) {
        Box bounds;
        for (const Point vertex : hole) {
            bounds.include(vertex);
        }
        const auto smallest = std::ranges::find_if(outers, [&](const auto& outer) {
            return outer.second.bounds().contains(bounds) && surroundsHole(outer.second, hole);
        });
        if (smallest != outers.end()) {
            islands[smallest - outers.begin()].push_back(std::move(hole));
        }
    }

    std::vector<Polygon> largestFirst;
    largestFirst.reserve(islands.size());
    for (std::vector<Ring>& island : islands) {
        largestFirst.emplace_back(std::move(island));
    }
    std::ranges::reverse(largestFirst);
    return largestFirst;
}

std::vector<Polygon> combined(clipper::ClipType operation, std::span<const Shape> first,
                              std::span<const Shape> second) {
    clipper::Clipper engine;
    engine.AddPaths(pathsOf(first), clipper::ptSubject, true);
    engine.AddPaths(pathsOf(second), clipper::ptClip, true);
    clipper::Paths result;
    engine.Execute(operation, result, clipper::pftNonZero, clipper::pftNonZero);
    return nestedIntoIslands(result);
}

bool anyTwoTouch(std::vector<Shape> shapes) {
    const auto boundsOf = [](const Shape& shape) -> const Box& { return std::get<Polygon>(shape.core).bounds(); };
    std::ranges::sort(shapes, {}, [&](const Shape& shape) { return boundsOf(shape).min.x; });
    for (auto one = shapes.begin(); one != shapes.end(); ++one) {
        const Box& box = boundsOf(*one);
        for (auto other = one + 1; other != shapes.end() && boundsOf(*other).min.x <= box.max.x; ++other) {
            if (box.intersects(boundsOf(*other)) && touches(*one, *other)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

std::vector<Ring> ringsOf(const Shape& shape, Length tolerance) {
    using Rings = std::vector<Ring>;
    const Length radius = shape.radius;
    if (radius.isZero() && !std::holds_alternative<Rectangle>(shape.core) &&
        !std::holds_alternative<Polygon>(shape.core)) {
        return {};
    }
    const Overloaded ringsOfCore{
        [&](Point centre) { return Rings{roundedHull({&centre, 1}, {}, radius, tolerance)}; },
        [&](const Segment& segment) {
            const std::array ends{segment.end, segment.start};
            return Rings{roundedHull(ends, rightOf(segment.start, segment.end), radius, tolerance)};
        },
        [&](const Arc& arc) {
            Ring chords{arc.start};
            appendChords(arc, chords, tolerance);
            return swollenRings({toPath(chords)}, clipper::etOpenRound, radius, tolerance);
        },
        [&](const Rectangle& rectangle) {
            const Point across = rotated({rectangle.width / 2, {}}, rectangle.rotation);
            const Point up = rotated({{}, rectangle.height / 2}, rectangle.rotation);
            const Point centre = rectangle.centre;
            const Ring corners{centre + across + up, centre - across + up, centre - across - up, centre + across - up};
            return Rings{radius.isZero() ? corners : roundedHull(corners, rectangle.rotation, radius, tolerance)};
        },
        [&](const Polygon& polygon) {
            return radius.isZero()
                       ? polygon.rings()
                       : swollenRings(woundPaths(polygon.rings()), clipper::etClosedPolygon, radius, tolerance);
        },
    };
    return std::visit(ringsOfCore, shape.core);
}

std::vector<Polygon> unionOf(std::span<const Shape> shapes) {
    return combined(clipper::ctUnion, shapes, {});
}

std::vector<Polygon> differenceOf(std::span<const Shape> shapes, std::span<const Shape> removed) {
    return combined(clipper::ctDifference, shapes, removed);
}

std::vector<Polygon> intersectionOf(std::span<const Shape> first, std::span<const Shape> second) {
    return combined(clipper::ctIntersection, first, second);
}

std::vector<Polygon> withCutouts(Ring outer, std::vector<Ring> cutouts) {
    std::erase_if(cutouts, [](const Ring& cutout) { return cutout.size() < 3; });
    std::vector<Ring> rings;
    rings.push_back(std::move(outer));
    if (cutouts.empty()) {
        return {Polygon(std::move(rings))};
    }

    const Polygon whole(rings);
    std::vector<Shape> holes;
    holes.reserve(cutouts.size());
    for (const Ring& cutout : cutouts) {
        holes.push_back({Polygon({cutout})});
    }
    if (!std::ranges::all_of(holes, [&](const Shape& hole) { return encloses(whole, hole); }) || anyTwoTouch(holes)) {
        return differenceOf(shapesOf({whole}), holes);
    }
    std::ranges::move(cutouts, std::back_inserter(rings));
    return {Polygon(std::move(rings))};
}

bool encloses(const Polygon& polygon, const Shape& shape) {
    bool clear = polygon.contains(shape.anchor());
    if (clear) {
        polygon.visitEdges(shape.bounds(), [&](const Segment& edge) { clear = clear && !touches({edge}, shape); });
    }
    return clear;
}

std::vector<Shape> shapesOf(const std::vector<Polygon>& polygons) {
    std::vector<Shape> shapes;
    shapes.reserve(polygons.size());
    for (const Polygon& polygon : polygons) {
        shapes.push_back({polygon});
    }
    return shapes;
}

} // namespace coppertrace
