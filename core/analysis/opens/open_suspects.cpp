#include "core/analysis/opens/open_suspects.h"

#include "core/analysis/opens/track_path.h"
#include "core/model/copper_map.h"

#include <map>

namespace coppertrace {
namespace {

Point halfwayAlong(const std::vector<Point>& path) {
    double left = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        left += distance(path[i - 1], path[i]).real() / 2;
    }
    for (std::size_t i = 1; i < path.size(); ++i) {
        const double length = distance(path[i - 1], path[i]).real();
        if (left < length) {
            return path[i - 1] + (Vector::of(path[i] - path[i - 1]) * (left / length)).rounded();
        }
        left -= length;
    }
    return path.back();
}

class SuspectList {
public:
    SuspectList(const Board& board, const CopperGraph& graph, BoardState state)
        : m_board(board), m_graph(graph), m_surface(board.derived<Surface>()), m_state(state) {}

    void add(const BridgeForest::Bridge& bridge, double weight) {
        const Link& link = m_graph.links[bridge.link];
        if (link.kind == LinkKind::Missing) {
            return;
        }
        const auto [entry, isNew] = m_byLink.try_emplace(bridge.link);
        if (isNew) {
            entry->second = link.kind == LinkKind::Track ? addTrack(link, bridge.lower) : addAtPoint(link);
        }
        m_suspects[entry->second].likelihood += weight;
    }

    [[nodiscard]] std::vector<OpenSuspect> finish() {
        for (OpenSuspect& suspect : m_suspects) {
            suspect.position = halfwayAlong(suspect.path);
            suspect.access = suspect.point
                                 ? m_surface.probeAt(suspect.point, m_state).exposure
                                 : m_surface.ofCopper({.layer = suspect.span.first}, suspect.position, m_state);
        }
        return std::move(m_suspects);
    }

private:
    std::size_t addTrack(const Link& link, NodeId lower) {
        const TrackPath path = m_graph.pathOf(m_board, link);
        const bool forwards = link.b == lower;
        const auto vertices = forwards ? path.vertices(link.atA, link.atB) : path.vertices(link.atB, link.atA);

        auto above = m_byEnd.extract(forwards ? link.a : link.b);
        const bool goesOn = above && m_suspects[above.mapped()].span == link.span &&
                            distance(m_suspects[above.mapped()].path.back(), vertices.front()) <= path.width();
        const std::size_t index = goesOn ? above.mapped() : m_suspects.size();
        OpenSuspect& suspect = goesOn ? m_suspects[index] : m_suspects.emplace_back(OpenSuspect{.span = link.span});
        const bool repeats = goesOn && suspect.path.back() == vertices.front();
        suspect.path.insert(suspect.path.end(), vertices.begin() + (repeats ? 1 : 0), vertices.end());
        suspect.length += path.length().scaled(link.atB - link.atA);
        m_byEnd[lower] = index;
        return index;
    }

    std::size_t addAtPoint(const Link& link) {
        const OpenKind kind = link.kind == LinkKind::Joint ? OpenKind::Joint : OpenKind::Via;
        const auto [entry, isNew] = m_byPoint.try_emplace({link.point, kind}, m_suspects.size());
        if (isNew) {
            m_suspects.push_back(
                {.kind = kind, .span = link.span, .path = {m_board.points[link.point].position}, .point = link.point});
        }
        LayerSpan& span = m_suspects[entry->second].span;
        span = {std::min(span.first, link.span.first), std::max(span.last, link.span.last)};
        return entry->second;
    }

    const Board& m_board;
    const CopperGraph& m_graph;
    const Surface& m_surface;
    BoardState m_state;
    std::vector<OpenSuspect> m_suspects;
    // These three hold places in m_suspects.
    std::map<std::size_t, std::size_t> m_byLink;
    std::map<NodeId, std::size_t> m_byEnd;
    std::map<std::pair<PointId, OpenKind>, std::size_t> m_byPoint;
};

} // namespace

std::vector<OpenSuspect> suspectsOf(const Board& board, const CopperGraph& graph, std::span<const Cut> cuts,
                                    BoardState state) {
    SuspectList list(board, graph, state);
    for (const Cut& cut : cuts) {
        if (cut.bridge) {
            list.add(*cut.bridge, cut.weight);
        }
    }
    return list.finish();
}

} // namespace coppertrace
