#include "core/demo/planes.h"

#include <polyclipping/clipper.hpp>

namespace coppertrace::demo {
namespace {

constexpr Length holeClearance = 0.3_mm;
constexpr Length spokeWidth = 0.4_mm;

ClipperLib::Path pathOf(const Ring& ring) {
    ClipperLib::Path path;
    for (const Point vertex : ring) {
        path.emplace_back(vertex.x.nanometres(), vertex.y.nanometres());
    }
    return path;
}

Ring ringOf(const ClipperLib::PolyNode& node) {
    Ring ring;
    for (const ClipperLib::IntPoint& vertex : node.Contour) {
        ring.push_back({Length::fromNanometres(vertex.X), Length::fromNanometres(vertex.Y)});
    }
    return ring;
}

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
    ClipperLib::Clipper clipper;
    for (const Ring& ring : plane.area.rings()) {
        clipper.AddPath(pathOf(ring), ClipperLib::ptSubject, true);
    }
    for (const TestPoint& point : board.points) {
        for (const Ring& ring : clearancesOf(point, plane.net)) {
            clipper.AddPath(pathOf(ring), ClipperLib::ptClip, true);
        }
    }
    ClipperLib::PolyTree islands;
    clipper.Execute(ClipperLib::ctDifference, islands, ClipperLib::pftEvenOdd, ClipperLib::pftNonZero);

    // Only the largest island is kept: the rest would be dead copper.
    const ClipperLib::PolyNode* island = *std::ranges::max_element(
        islands.Childs, {}, [](const ClipperLib::PolyNode* node) { return ClipperLib::Area(node->Contour); });
    std::vector<Ring> rings{ringOf(*island)};
    for (const ClipperLib::PolyNode* hole : island->Childs) {
        rings.push_back(ringOf(*hole));
    }
    board.features.add(
        {.shape = {Polygon(std::move(rings))}, .layer = plane.layer, .kind = FeatureKind::Pour, .net = plane.net});
}

} // namespace coppertrace::demo
