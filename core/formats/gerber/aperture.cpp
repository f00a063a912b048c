#include "core/formats/gerber/aperture.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/numbers.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

namespace coppertrace::gerber {
namespace {

// A macro's numbers are rounded one by one, so its parts fit together only this well.
constexpr Length macroTolerance = Length::fromMicrometres(3);
constexpr std::size_t maxVerticesToCombine = 500'000;

Ring convexHull(Ring points) {
    std::ranges::sort(points);
    Ring hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 &&
                   Vector::of(hull.back() - hull[hull.size() - 2]).cross(Vector::of(point - hull.back())) <= 0) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

// Everything within the radius of the points' convex hull, as the simplest kind of shape.
Shape hullShape(const Ring& points, Length radius, Length tolerance) {
    Ring hull = convexHull(points);
    if (hull.size() < 2 || (hull.size() == 2 && hull[0] == hull[1])) {
        return {points.front(), radius};
    }
    if (hull.size() == 2) {
        return {Segment{hull[0], hull[1]}, radius};
    }
    if (hull.size() == 4 && distance(hull[0] + hull[2], hull[1] + hull[3]) <= tolerance &&
        (distance(hull[0], hull[2]) - distance(hull[1], hull[3])).abs() <= tolerance) {
        // The hull starts at its leftmost corner, so an upright rectangle has no rotation.
        const Vector side = Vector::of(hull[1] - hull[0]);
        return {Rectangle{midpoint(hull[0], hull[2]), distance(hull[0], hull[1]), distance(hull[1], hull[2]),
                          Angle::fromRadians(std::atan2(side.y, side.x))},
                radius};
    }
    return {Polygon({std::move(hull)}), radius};
}

Ring cornersOfCore(const Shape& shape) {
    const Overloaded corners{
        [](Point point) { return Ring{point}; },
        [](const Rectangle& rectangle) {
            const std::array all = rectangle.corners();
            return Ring(all.begin(), all.end());
        },
        [](const Polygon& polygon) { return polygon.rings().front(); },
        [](const auto& path) { return Ring{path.start, path.end}; },
    };
    return std::visit(corners, shape.core);
}

bool hasArea(const Shape& shape) {
    if (const auto* rectangle = std::get_if<Rectangle>(&shape.core)) {
        return !rectangle->width.isZero() && !rectangle->height.isZero();
    }
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    return polygon != nullptr ? !polygon->bounds().width().isZero() : !shape.radius.isZero();
}

// Exporters build a rounded pad from discs at its corners and rectangles between. As one Shape it is exact and small.
std::optional<Shape> asRoundedPad(std::span<const Primitive> primitives, const Polygon& whole) {
    Ring centres;
    Length radius;
    for (const Primitive& primitive : primitives) {
        if (const auto* centre = std::get_if<Point>(&primitive.shape.core); centre != nullptr && primitive.adds) {
            centres.push_back(*centre);
            radius = primitive.shape.radius;
        }
    }
    if (centres.empty() || whole.rings().size() != 1) {
        return std::nullopt;
    }
    Shape pad = hullShape(centres, radius, macroTolerance);
    if (std::holds_alternative<Polygon>(pad.core)) {
        return std::nullopt;
    }
    // The middle of every edge of the polygon lies on the edge of the pad, and so does every vertex.
    const Shape core{pad.core};
    const auto isOnEdge = [&](Point point) {
        return (gapBetween(core, {point}).width - radius).abs() <= std::min(macroTolerance, radius / 2);
    };
    Point previous = whole.rings().front().back();
    for (const Point vertex : whole.rings().front()) {
        if (!isOnEdge(vertex) || !isOnEdge(midpoint(previous, vertex))) {
            return std::nullopt;
        }
        previous = vertex;
    }
    return pad;
}

std::vector<Shape> combinedInOrder(std::span<const Primitive> primitives, std::size_t& work) {
    std::vector<Shape> result;
    for (auto run = primitives.begin(); run != primitives.end();) {
        const bool adds = run->adds;
        std::vector<Shape> cuts;
        for (; run != primitives.end() && run->adds == adds; ++run) {
            (adds ? result : cuts).push_back(run->shape);
            for (const Ring& ring : ringsOf(run->shape)) {
                work += ring.size();
            }
            if (work > maxVerticesToCombine) {
                throw Error(Tr::tr("Its macro is too complex."));
            }
        }
        if (!adds || run == primitives.end()) {
            result = shapesOf(differenceOf(result, cuts));
            for (const Shape& piece : result) {
                work += vertexCount(piece);
            }
        }
    }
    return result;
}

} // namespace

std::size_t vertexCount(const Shape& shape) {
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    return polygon != nullptr ? polygon->edgeCount() : 0;
}

ApertureShape combinePrimitives(std::vector<Primitive> primitives) {
    std::erase_if(primitives, [](const Primitive& primitive) { return !hasArea(primitive.shape); });
    ApertureShape aperture;
    if (primitives.size() == 1 && primitives.front().adds) {
        aperture.pieces = {primitives.front().shape};
        aperture.work = vertexCount(aperture.pieces.front());
    } else {
        aperture.pieces = combinedInOrder(primitives, aperture.work);
        if (aperture.pieces.size() == 1) {
            Shape& only = aperture.pieces.front();
            only = asRoundedPad(primitives, std::get<Polygon>(only.core)).value_or(only);
        }
    }
    Ring corners;
    for (const Shape& piece : aperture.pieces) {
        std::ranges::copy(cornersOfCore(piece), std::back_inserter(corners));
    }
    if (!corners.empty()) {
        aperture.pen = hullShape(corners, aperture.pieces.front().radius, {});
    }
    return aperture;
}

ApertureShape standardAperture(char kind, std::span<const double> parameters, double unit) {
    if (parameters.size() < (kind == 'P' ? 2 : 1)) {
        throw Error(Tr::tr("It has too few numbers."));
    }
    const auto sizeAt = [&](std::size_t index) { return checkedSize(parameters[index] * unit); };
    Shape body = Shape::circle({}, sizeAt(0));
    std::size_t holeAt = 1;
    if (kind == 'P') {
        const Angle rotation = Angle::fromDegrees(parameters.size() > 2 ? std::fmod(parameters[2], 360) : 0);
        body = regularPolygon({}, sizeAt(0), parameters[1]).placed({.rotation = rotation});
        holeAt = 3;
    } else if (kind != 'C') {
        const Rectangle outer{{}, sizeAt(0), sizeAt(parameters.size() > 1 ? 1 : 0), {}};
        body = kind == 'O' ? Shape::oval(outer) : Shape{outer};
        holeAt = 2;
    }
    std::vector<Primitive> primitives{{body}};
    if (parameters.size() > holeAt + 1 && parameters[holeAt + 1] != 0) {
        primitives.push_back({{Rectangle{{}, sizeAt(holeAt), sizeAt(holeAt + 1), {}}}, false});
    } else if (parameters.size() > holeAt) {
        primitives.push_back({Shape::circle({}, sizeAt(holeAt)), false});
    }
    ApertureShape aperture = combinePrimitives(std::move(primitives));
    aperture.pen = body;
    return aperture;
}

Shape dragged(const Shape& pen, const Segment& path) {
    Ring points;
    for (const Point corner : cornersOfCore(pen)) {
        points.push_back(corner + path.start);
        points.push_back(corner + path.end);
    }
    return hullShape(points, pen.radius, {});
}

} // namespace coppertrace::gerber
