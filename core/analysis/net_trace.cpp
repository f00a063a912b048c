#include "core/analysis/net_trace.h"

#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <limits>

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

// Prim's method on a flat array: quadratic, but a ground net of 3,000 points is only 4.5 million steps.
std::vector<Segment> shortestTree(const Board& board, std::span<const PointId> points) {
    struct Waiting {
        Vector place;
        double squared = std::numeric_limits<double>::infinity();
        Vector from;
    };
    std::vector<Waiting> waiting;
    waiting.reserve(points.size());
    for (const PointId id : points) {
        waiting.push_back({.place = Vector::of(board.points[id].position)});
    }
    std::vector<Segment> tree;
    for (std::size_t next = 0; !waiting.empty();) {
        const Waiting joined = std::exchange(waiting[next], waiting.back());
        waiting.pop_back();
        if (std::isfinite(joined.squared) && joined.squared > 0) {
            tree.push_back({joined.from.rounded(), joined.place.rounded()});
        }
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t index = 0; index < waiting.size(); ++index) {
            Waiting& other = waiting[index];
            const Vector between = other.place - joined.place;
            if (between.dot(between) < other.squared) {
                other.squared = between.dot(between);
                other.from = joined.place;
            }
            if (other.squared < least) {
                least = other.squared;
                next = index;
            }
        }
    }
    return tree;
}

} // namespace coppertrace
