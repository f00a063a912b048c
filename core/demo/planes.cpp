#include "core/demo/planes.h"

#include "core/geometry/booleans.h"

namespace coppertrace::demo {
namespace {

constexpr Length holeClearance = 0.3_mm;
constexpr Length spokeWidth = 0.4_mm;

// The four gaps between the spokes.
std::vector<Ring> thermalRelief(Point centre, Length holeRadius) {
    const auto quarter = [](Length radius) {
        Ring arc = regularPolygon({}, radius, 32);
        std::erase_if(arc, [](Point vertex) { return std::min(vertex.x, vertex.y) < spokeWidth / 2; });
        return arc;
    };
    Ring gap = quarter(holeRadius + holeClearance * 2);
    const Ring inner = quarter(holeRadius + holeClearance);
    gap.insert(gap.end(), inner.rbegin(), inner.rend());

    std::vector<Ring> gaps;
    for (const double degrees : {0, 90, 180, 270}) {
        for (Point& vertex : gaps.emplace_back(gap)) {
            vertex = centre + rotated(vertex, Angle::fromDegrees(degrees));
        }
    }
    return gaps;
}

std::vector<Ring> clearancesOf(const TestPoint& point, NetId planeNet) {
    if (!point.hole || (point.net == planeNet && point.via)) {
        return {};
    }
    const Length radius = point.hole->diameter / 2;
    if (point.net == planeNet) {
        return thermalRelief(point.position, radius);
    }
    return {regularPolygon(point.position, radius + holeClearance, point.via ? 16 : 32)};
}

} // namespace

void pour(Board& board, const Plane& plane) {
    std::vector<Shape> clearances;
    for (const TestPoint& point : board.points) {
        for (const Ring& ring : clearancesOf(point, plane.net)) {
            clearances.push_back({Polygon({ring})});
        }
    }
    // Only the largest island is kept: the rest would be dead copper.
    const Polygon copper = differenceOf(shapesOf({plane.area}), clearances).front();
    board.features.add({.shape = {copper}, .layer = plane.layer, .kind = FeatureKind::Pour, .net = plane.net});
}

} // namespace coppertrace::demo
