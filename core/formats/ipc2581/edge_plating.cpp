#include "core/formats/ipc2581/edge_plating.h"

#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

#include <set>

namespace coppertrace::ipc2581 {
namespace {

// For a stretch that is drawn as a hairline, or as an area that only marks which part of the edge is meant.
constexpr Length nominalPlatingWidth = 0.1_mm;

std::vector<Shape> wallsOf(const StepDraft& step, const Shape& drawn) {
    if (std::holds_alternative<Segment>(drawn.core) || std::holds_alternative<Arc>(drawn.core)) {
        return {{drawn.core, std::max(drawn.radius, nominalPlatingWidth / 2)}};
    }
    std::vector<Shape> edge;
    for (const Polygon& area : step.profile) {
        area.visitEdges(drawn.bounds().grown(nominalPlatingWidth),
                        [&](const Segment& side) { edge.push_back({side, nominalPlatingWidth / 2}); });
    }
    return shapesOf(intersectionOf(edge, {&drawn, 1}));
}

// The one net whose copper reaches it, if there is just one.
NetId netReaching(const Board& board, const Shape& wall, LayerSpan span) {
    std::set<NetId> nets;
    const Box bounds = wall.bounds();
    for (const Feature& feature : board.features) {
        if (feature.net && span.contains(feature.layer) && feature.shape.bounds().intersects(bounds) &&
            touches(feature.shape, wall)) {
            nets.insert(feature.net);
        }
    }
    return nets.size() == 1 ? *nets.begin() : NetId();
}

} // namespace

void addEdgePlating(StepDraft& step) {
    constexpr std::size_t maxStretches = 2000;
    const LayerSpan through = step.design.layers.through();
    if (step.platedEdges.size() > maxStretches) {
        step.reportUnread(step.platedEdges.front().source, "EDGE_PLATING");
        return;
    }
    for (const DrawnHole& drawn : step.platedEdges) {
        const LayerSpan span = drawn.span.value_or(through);
        const std::vector<Shape> walls = wallsOf(step, drawn.hole.shape);
        if (walls.empty()) {
            step.reportUnread(drawn.source, "EDGE_PLATING");
        }
        for (const Shape& wall : walls) {
            const NetId net = drawn.net ? drawn.net : netReaching(step.board, wall, span);
            const bool top = span.first == through.first;
            const bool bottom = span.last == through.last;
            step.board.points.push_back(
                {.net = net,
                 .position = wall.anchor(),
                 .access = top ? (bottom ? Access::Both : Access::Top) : (bottom ? Access::Bottom : Access::Inner),
                 .span = span,
                 .hole = Hole{wall, std::max(wall.radius * 2, nominalPlatingWidth), true, HoleKind::EdgePlating},
                 .source = drawn.source});
            // A stretch with no net of its own may still join copper through its neighbours.
            if (!net) {
                step.reportUnread(drawn.source, "EDGE_PLATING");
            }
        }
    }
}

} // namespace coppertrace::ipc2581
