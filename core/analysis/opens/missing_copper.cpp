#include "core/analysis/opens/missing_copper.h"

#include <limits>
#include <map>

namespace coppertrace {
namespace {

// Prim's spanning tree, grown from all the marked pieces at once.
class MissingRouter {
public:
    MissingRouter(const Board& board, const BridgeForest& pieces, CopperGraph& graph)
        : m_pieces(pieces), m_graph(graph), m_readings(graph.terminals.size(), Reading::Either) {
        for (std::size_t i = 0; i < graph.terminals.size(); ++i) {
            m_places.push_back(Vector::of(board.points[graph.terminals[i].point].position));
            m_members[pieces.rootOf(nodeOf(i))].push_back(i);
            m_waiting.push_back({.to = i});
        }
    }

    void route(std::span<const Mark> marks) {
        for (const Mark& mark : marks) {
            if (m_readings[mark.terminal] == Reading::Either) {
                const Mark& end = marks[mark.reading == Reading::Reaches ? 0 : 1];
                m_graph.links.push_back({LinkKind::Bond, nodeOf(end.terminal), nodeOf(mark.terminal)});
                takePiece(mark.terminal, mark.reading);
            }
        }
        while (!m_waiting.empty()) {
            const Hop hop = std::ranges::min(m_waiting, {}, &Hop::squared);
            addLink(hop);
            takePiece(hop.to, m_readings[hop.from]);
        }
        Hop across;
        for (const std::size_t from : m_taken[0]) {
            for (const std::size_t to : m_taken[1]) {
                shorten(across, from, to);
            }
        }
        addLink(across);
    }

private:
    struct Hop {
        std::size_t from = 0;
        std::size_t to = 0;
        double squared = std::numeric_limits<double>::infinity();
    };

    [[nodiscard]] NodeId nodeOf(std::size_t terminal) const { return m_graph.terminals[terminal].nodes[0]; }

    void shorten(Hop& hop, std::size_t from, std::size_t to) const {
        const Vector apart = m_places[to] - m_places[from];
        if (apart.dot(apart) < hop.squared) {
            hop = {from, to, apart.dot(apart)};
        }
    }

    void takePiece(std::size_t terminal, Reading reading) {
        const auto& members = m_members[m_pieces.rootOf(nodeOf(terminal))];
        for (const std::size_t member : members) {
            m_readings[member] = reading;
            m_taken.at(static_cast<std::size_t>(reading)).push_back(member);
        }
        for (std::size_t i = 0; i < m_waiting.size();) {
            Hop& hop = m_waiting[i];
            if (m_readings[hop.to] != Reading::Either) {
                hop = m_waiting.back();
                m_waiting.pop_back();
                continue;
            }
            for (const std::size_t member : members) {
                shorten(hop, member, hop.to);
            }
            ++i;
        }
    }

    void addLink(const Hop& hop) {
        m_graph.links.push_back(
            {LinkKind::Missing, nodeOf(hop.from), nodeOf(hop.to), 1 + std::sqrt(hop.squared) / 1e6});
    }

    const BridgeForest& m_pieces;
    CopperGraph& m_graph;
    std::vector<Reading> m_readings; // by terminal; Either until it is taken
    std::vector<Vector> m_places;
    std::map<NodeId, std::vector<std::size_t>> m_members; // by piece
    std::vector<Hop> m_waiting;
    std::array<std::vector<std::size_t>, 2> m_taken; // by reading
};

} // namespace

void addMissingCopper(const Board& board, const BridgeForest& pieces, std::span<const Mark> marks, CopperGraph& graph) {
    MissingRouter(board, pieces, graph).route(marks);
}

} // namespace coppertrace
