#include "core/analysis/opens/copper_graph.h"

#include "core/analysis/opens/junctions.h"
#include "core/analysis/opens/necks.h"
#include "core/analysis/opens/track_path.h"
#include "core/base/disjoint_sets.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <map>
#include <mutex>

namespace coppertrace {
namespace {

// A nick that parts a track of this width only notches a wider one.
constexpr Length ordinaryWidth = 0.25_mm;
// Of a barrel through the whole board.
constexpr double barrelWeight = 8;

double frailtyOf(Length width) {
    return ordinaryWidth.real() / std::max(width, ordinaryWidth / 2).real();
}

class GraphBuilder {
public:
    GraphBuilder(const Board& board, NetId net) : m_board(board), m_copper(board.derived<CopperMap>()), m_net(net) {}

    [[nodiscard]] CopperGraph build() {
        for (const PointId id : m_board.derived<PointMap>().ofNet(m_net)) {
            addPoint(id);
        }
        std::ranges::sort(m_graph.terminals, {}, &Terminal::point);

        const auto junctions = junctionsOf(m_board, m_net);
        std::vector<std::pair<NodeId, NodeId>> same;
        same.reserve(junctions.size());
        dividePours(same);
        for (const Junction& junction : junctions) {
            if (joinToDividedPour(junction.first, junction.second, same) ||
                joinToDividedPour(junction.second, junction.first, same)) {
                continue;
            }
            const NodeId first = nodeAt(junction.first);
            same.emplace_back(first, nodeAt(junction.second));
        }
        for (const FeatureId id : m_copper.ofNet(m_net)) {
            if (const auto path = TrackPath::of(m_board, m_copper[id])) {
                addTrack(id, *path, same);
            }
        }
        mergeNodes(same);
        dropRedrawnTracks();
        return std::move(m_graph);
    }

private:
    using NodePairs = std::vector<std::pair<NodeId, NodeId>>;

    struct PourNodes {
        DividedPour pour;
        std::size_t firstNode = 0; // each area has the next

        [[nodiscard]] NodeId nodeOf(std::size_t area) const { return NodeId(firstNode + area); }
    };

    void dividePours(NodePairs& same) {
        for (const FeatureId id : m_copper.ofNet(m_net)) {
            const Feature& feature = m_copper[id];
            const bool isPour =
                feature.kind == FeatureKind::Pour && !feature.point && feature.certainty == Certainty::Stated;
            std::optional<DividedPour> divided = isPour ? divideAtNecks(m_board, id) : std::nullopt;
            if (!divided) {
                continue;
            }
            const PourNodes& nodes =
                m_pours.emplace(id, PourNodes{std::move(*divided), m_graph.nodeCount}).first->second;
            m_graph.nodeCount += nodes.pour.areas.size();
            for (const DividedPour::Neck& neck : nodes.pour.necks) {
                m_graph.links.push_back(
                    {.a = nodes.nodeOf(neck.first),
                     .b = nodes.nodeOf(neck.second),
                     .weight = neck.centreline.pathLength().millimetres() * frailtyOf(neck.centreline.radius * 2),
                     .span = {feature.layer, feature.layer},
                     .track = id,
                     .atB = 1,
                     .neck = m_graph.necks.add(neck.centreline)});
            }
            // Areas that still touch, as across a slit of no width, are one.
            for (std::size_t area = 1; area < nodes.pour.areas.size(); ++area) {
                for (const std::size_t other : nodes.pour.areasWithin(nodes.pour.areas[area], {}, area)) {
                    same.emplace_back(nodes.nodeOf(area), nodes.nodeOf(other));
                }
            }
        }
    }

    // False where the first site is no divided pour.
    bool joinToDividedPour(const Site& onPour, const Site& other, NodePairs& same) {
        const auto found = m_pours.find(onPour.feature);
        if (found == m_pours.end()) {
            return false;
        }
        const auto join = [&](const Shape& shape, NodeId node) {
            const std::vector<std::size_t> areas = found->second.pour.areasWithin(shape, contactTolerance * 2);
            for (const std::size_t area : areas) {
                same.emplace_back(found->second.nodeOf(area), node);
            }
            return !areas.empty();
        };
        const Feature& feature = m_copper[other.feature];
        const auto path = TrackPath::of(m_board, feature);
        if (const auto second = m_pours.find(other.feature); second != m_pours.end()) {
            for (std::size_t area = 0; area < second->second.pour.areas.size(); ++area) {
                join(second->second.pour.areas[area], second->second.nodeOf(area));
            }
        } else if (!path || !join(Shape::circle(path->at(other.fraction), path->width()), nodeAt(other))) {
            join(feature.shape, nodeAt(other));
        }
        return true;
    }

    void addPoint(PointId id) {
        const TestPoint& point = m_board.points[id];
        const NodeId first = m_graph.addNode();
        NodeId last = first;
        for (LayerNumber layer = point.span.first; point.hasBarrel() && layer < point.span.last; ++layer.value) {
            const NodeId next = m_graph.addNode();
            m_graph.links.push_back({.kind = LinkKind::Barrel,
                                     .a = last,
                                     .b = next,
                                     .weight = barrelWeight / std::max(m_board.layerCount - 1, 1),
                                     .span = {layer, {layer.value + 1}},
                                     .point = id});
            last = next;
        }
        m_barrels.emplace(id, std::pair(first, last));
        m_graph.terminals.push_back(
            {id, {point.access == Access::Bottom ? last : first, point.access == Access::Top ? first : last}});
    }

    [[nodiscard]] NodeId nodeAt(const Site& site) {
        const Feature& feature = m_copper[site.feature];
        if (const auto barrel = m_barrels.find(feature.point); barrel != m_barrels.end()) {
            const auto [first, last] = barrel->second;
            const int depth = std::max(feature.layer.value - m_board.points[feature.point].span.first.value, 0);
            return std::min(NodeId(first.index() + static_cast<std::size_t>(depth)), last);
        }
        NodeId& node = m_stations[site.feature][site.fraction];
        if (!node) {
            node = m_graph.addNode();
        }
        return node;
    }

    void addTrack(FeatureId id, const TrackPath& path, std::vector<std::pair<NodeId, NodeId>>& same) {
        const NodeId start = nodeAt({id, 0});
        const NodeId end = nodeAt({id, 1});
        if (path.at(0) == path.at(1)) {
            same.emplace_back(start, end);
        }
        const LayerNumber layer = m_copper[id].layer;
        const double frailty = frailtyOf(path.width());
        std::pair<double, NodeId> last(0, start);
        for (const auto& [fraction, node] : m_stations[id]) {
            const Length length = path.length().scaled(fraction - last.first);
            if (length <= junctionTolerance) {
                same.emplace_back(last.second, node);
                continue;
            }
            m_graph.links.push_back({.a = last.second,
                                     .b = node,
                                     .weight = length.millimetres() * frailty,
                                     .span = {layer, layer},
                                     .track = id,
                                     .atA = last.first,
                                     .atB = fraction});
            last = {fraction, node};
        }
    }

    void mergeNodes(const std::vector<std::pair<NodeId, NodeId>>& same) {
        DisjointSets sets(m_graph.nodeCount);
        for (const auto& [a, b] : same) {
            sets.join(a.index(), b.index());
        }
        const auto merge = [&](NodeId& node) { node = NodeId(sets.find(node.index())); };
        for (Link& link : m_graph.links) {
            merge(link.a);
            merge(link.b);
        }
        for (Terminal& terminal : m_graph.terminals) {
            std::ranges::for_each(terminal.nodes, merge);
        }
        std::erase_if(m_graph.links, [](const Link& link) { return link.a == link.b; });
    }

    // A track drawn twice is no loop: one cut parts both.
    void dropRedrawnTracks() {
        std::map<std::pair<NodeId, NodeId>, std::vector<Shape>> middles;
        std::vector<Link> kept;
        for (const Link& link : m_graph.links) {
            if (link.kind == LinkKind::Track && !link.neck) {
                const TrackPath path = *TrackPath::of(m_board, m_copper[link.track]);
                const Shape middle = Shape::circle(path.at((link.atA + link.atB) / 2), path.width());
                auto& others = middles[std::minmax(link.a, link.b)];
                if (std::ranges::any_of(others, [&](const Shape& other) {
                        return distance(other.anchor(), middle.anchor()) <=
                               other.radius + middle.radius + junctionTolerance;
                    })) {
                    continue;
                }
                others.push_back(middle);
            }
            kept.push_back(link);
        }
        m_graph.links = std::move(kept);
    }

    const Board& m_board;
    const CopperMap& m_copper;
    NetId m_net;
    CopperGraph m_graph;
    std::map<PointId, std::pair<NodeId, NodeId>> m_barrels;   // a point's nodes run from its first layer to its last
    std::map<FeatureId, std::map<double, NodeId>> m_stations; // by fraction
    std::map<FeatureId, PourNodes> m_pours;
};

class GraphCache {
public:
    explicit GraphCache(const Board& board) : m_board(board) {}

    [[nodiscard]] const CopperGraph& of(NetId net) const {
        const std::scoped_lock lock(m_mutex);
        const auto known = m_graphs.find(net);
        return (known != m_graphs.end() ? known : m_graphs.emplace(net, GraphBuilder(m_board, net).build()).first)
            ->second;
    }

private:
    const Board& m_board;
    mutable std::mutex m_mutex;
    mutable std::map<NetId, CopperGraph> m_graphs;
};

} // namespace

std::size_t CopperGraph::terminalOf(PointId point) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(terminals, point, {}, &Terminal::point) -
                                    terminals.begin());
}

TrackPath CopperGraph::pathOf(const Board& board, const Link& link) const {
    return TrackPath(link.neck ? necks[link.neck] : board.centreline(board.derived<CopperMap>()[link.track]));
}

const CopperGraph& copperGraphOf(const Board& board, NetId net) {
    return board.derived<GraphCache>().of(net);
}

} // namespace coppertrace
