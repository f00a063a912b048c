#include "core/geometry/booleans.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/box_index.h"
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
    clipper::Paths result;
    offset.Execute(result, radius.real());
    std::vector<Ring> rings;
    std::ranges::transform(result, std::back_inserter(rings), toRing);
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

// Sorts rings that do not cross into islands. Clipper can do that itself, but takes time quadratic in their number.
class RingNester {
public:
    // Counter-clockwise paths are outer rings and the others holes, unless `inverted`.
    void add(const clipper::Paths& paths, bool inverted = false) {
        for (const clipper::Path& path : paths) {
            const double area = clipper::Area(path);
            if (area != 0) {
                add(toRing(path), (area < 0) != inverted);
            }
        }
    }

    void add(Ring ring, bool isHole) {
        if (isHole) {
            m_holes.push_back(std::move(ring));
        } else {
            const Polygon outer({std::move(ring)});
            m_outers.emplace_back(outer.area(), outer);
        }
    }

    // The largest first.
    [[nodiscard]] std::vector<Polygon> islands() {
        std::ranges::stable_sort(m_outers, {}, [](const auto& outer) { return outer.first; });
        std::vector<BoxIndex::Entry> entries;
        std::vector<std::vector<Ring>> rings;
        for (const auto& [area, outer] : m_outers) {
            entries.push_back({outer.bounds(), static_cast<std::uint32_t>(entries.size())});
            rings.push_back(outer.rings());
        }
        const BoxIndex index(entries);
        for (Ring& hole : m_holes) {
            if (const auto island = smallestAround(hole, index)) {
                rings[*island].push_back(std::move(hole));
            }
        }
        std::vector<Polygon> polygons;
        polygons.reserve(rings.size());
        for (std::vector<Ring>& island : rings) {
            polygons.emplace_back(std::move(island));
        }
        std::ranges::reverse(polygons);
        return polygons;
    }

private:
    [[nodiscard]] std::optional<std::uint32_t> smallestAround(const Ring& hole, const BoxIndex& index) const {
        Box bounds;
        for (const Point vertex : hole) {
            bounds.include(vertex);
        }
        std::optional<std::uint32_t> smallest;
        index.visit(Box::around(bounds.centre()), [&](std::uint32_t candidate) {
            const Polygon& outer = m_outers[candidate].second;
            if ((!smallest || candidate < *smallest) && outer.bounds().contains(bounds) && surroundsHole(outer, hole)) {
                smallest = candidate;
            }
        });
        return smallest;
    }

    std::vector<std::pair<double, Polygon>> m_outers;
    std::vector<Ring> m_holes;
};

std::vector<Polygon> nestedIntoIslands(const clipper::Paths& paths) {
    RingNester nester;
    nester.add(paths);
    return nester.islands();
}

clipper::Paths clipped(clipper::ClipType operation, const clipper::Paths& first, const clipper::Paths& second,
                       clipper::PolyFillType firstFill = clipper::pftNonZero) {
    clipper::Clipper engine;
    engine.AddPaths(first, clipper::ptSubject, true);
    engine.AddPaths(second, clipper::ptClip, true);
    clipper::Paths result;
    engine.Execute(operation, result, firstFill, clipper::pftNonZero);
    return result;
}

std::vector<Polygon> combined(clipper::ClipType operation, std::span<const Shape> first,
                              std::span<const Shape> second) {
    return nestedIntoIslands(clipped(operation, pathsOf(first), pathsOf(second)));
}

// Chords cut into a curve, so shapes this close may meet once they are polygons.
Shape withChordSlack(const Shape& shape) {
    return {shape.core, shape.radius + chordTolerance * 2};
}

// The shapes that touch each other, directly or through others.
std::vector<std::vector<Shape>> clustersOf(std::span<const Shape> shapes, const Progress& progress) {
    constexpr std::size_t shapesPerPoll = 256;
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(shapes.size());
    for (const Shape& shape : shapes) {
        entries.push_back({shape.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    const BoxIndex index(entries);
    DisjointSets sets(shapes.size());
    for (std::size_t one = 0; one < shapes.size(); ++one) {
        if (one % shapesPerPoll == 0) {
            progress.report(0);
        }
        const Shape padded = withChordSlack(shapes[one]);
        index.visit(padded.bounds(), [&](std::uint32_t other) {
            if (other < one && sets.find(other) != sets.find(one) && touches(padded, shapes[other])) {
                sets.join(other, one);
            }
        });
    }
    std::vector<std::vector<Shape>> clusters(shapes.size());
    for (std::size_t one = 0; one < shapes.size(); ++one) {
        clusters[sets.find(one)].push_back(shapes[one]);
    }
    std::erase_if(clusters, [](const std::vector<Shape>& cluster) { return cluster.empty(); });
    return clusters;
}

bool meetsEdge(const Polygon& polygon, const Shape& shape) {
    bool meets = false;
    polygon.visitEdges(shape.bounds(), [&](const Segment& edge) { meets = meets || touches({edge}, shape); });
    return meets;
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

// Most clearances lie clear of the edge and of each other. They become holes as they are, which spares the boolean.
std::vector<Polygon> cutOut(const Shape& shape, std::span<const Shape> removed, const Progress& progress) {
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    const Polygon whole = polygon != nullptr && shape.radius.isZero() ? *polygon : Polygon(ringsOf(shape));
    RingNester nester;
    std::vector<Shape> atEdge;
    for (const std::vector<Shape>& cluster : clustersOf(removed, progress)) {
        if (std::ranges::any_of(cluster, [&](const Shape& one) { return meetsEdge(whole, withChordSlack(one)); })) {
            atEdge.insert(atEdge.end(), cluster.begin(), cluster.end());
        } else if (whole.contains(cluster.front().anchor())) {
            std::vector<Ring> rings = cluster.size() == 1 ? ringsOf(cluster.front()) : std::vector<Ring>();
            if (rings.size() == 1) {
                nester.add(std::move(rings.front()), true);
            } else {
                progress.report(0);
                nester.add(clipped(clipper::ctUnion, pathsOf(cluster), {}), true);
            }
        }
    }
    progress.report(0);
    clipper::Paths paths;
    std::ranges::transform(whole.rings(), std::back_inserter(paths), toPath);
    nester.add(clipped(clipper::ctDifference, paths, pathsOf(atEdge), clipper::pftEvenOdd));
    return nester.islands();
}

std::vector<Polygon> swollen(const Polygon& polygon, Length radius) {
    clipper::ClipperOffset offset(2, chordTolerance.real());
    for (const Ring& ring : polygon.rings()) {
        clipper::Path path = toPath(ring);
        if (clipper::Orientation(path) != (&ring == &polygon.rings().front())) {
            clipper::ReversePath(path);
        }
        offset.AddPath(path, clipper::jtRound, clipper::etClosedPolygon);
    }
    clipper::Paths result;
    offset.Execute(result, radius.real());
    return nestedIntoIslands(result);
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
    return polygon.contains(shape.anchor()) && !meetsEdge(polygon, shape);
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
