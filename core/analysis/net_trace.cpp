#include "core/analysis/net_trace.h"

#include "core/geometry/spanning_tree.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <algorithm>

namespace coppertrace {
namespace {

NetTrace traceOf(const Board& board, std::span<const PointId> points, std::span<const FeatureId> features) {
    const auto& copper = board.derived<CopperMap>();
    NetTrace trace{.points = {points.begin(), points.end()}};
    const auto addLayer = [&layers = trace.layers](LayerNumber layer) {
        if (std::ranges::find(layers, layer) == layers.end()) {
            layers.push_back(layer);
        }
    };
    for (const PointId id : points) {
        trace.bounds.include(board.points[id].position);
        for (const Pad& pad : board.points[id].pads) {
            addLayer(pad.layer);
        }
    }
    for (const FeatureId id : features) {
        const Feature& feature = copper[id];
        trace.bounds.include(feature.shape.bounds());
        trace.partlyInferred |= feature.netInferred;
        if (feature.kind == FeatureKind::Track) {
            trace.length += board.centreline(feature).pathLength();
        }
        if (feature.kind == FeatureKind::Track || feature.kind == FeatureKind::Pour) {
            trace.routed = true;
            addLayer(feature.layer);
        }
    }
    std::ranges::sort(trace.layers);
    return trace;
}

} // namespace

NetTrace traceNet(const Board& board, NetId net) {
    return traceOf(board, board.derived<PointMap>().ofNet(net), board.derived<CopperMap>().ofNet(net));
}

NetTrace tracePoint(const Board& board, PointId point) {
    const NetId net = board.points[point].net;
    return net ? traceNet(board, net) : traceOf(board, {&point, 1}, board.derived<CopperMap>().ofPoint(point));
}

std::vector<Segment> shortestTree(const Board& board, std::span<const PointId> points) {
    std::vector<Point> places(points.size());
    std::ranges::transform(points, places.begin(), [&board](PointId id) { return board.points[id].position; });
    return shortestTree(places);
}

} // namespace coppertrace
