#include "core/analysis/resistance/net_circuit.h"

#include "core/analysis/probing/recent_cache.h"

#include <set>

namespace coppertrace {
namespace {

struct CircuitCache {
    explicit CircuitCache(const Board& /*board*/) {}

    RecentCache<std::pair<NetOrPad, CopperStack>, NetCircuit> circuits{16};
};

} // namespace

NetCircuit::NetCircuit(const Board& board, NetOrPad net, const CopperStack& stack)
    : m_layout(board, net, stack), m_network(m_layout.nodeCount(), m_layout.takeResistors()) {
    std::set<std::uint32_t> pieces;
    for (const PointId point : pointsOf(board, net)) {
        pieces.insert(m_network.pieceOf(m_layout.nodeOf(point, Side::Top)));
    }
    m_partial =
        net.net && ((pieces.size() > 1 && !board.hasAllCopper) || !board.nets[net.net].removedConductors.empty());
}

std::shared_ptr<const NetCircuit> circuitOf(const Board& board, NetOrPad net, const CopperStack& stack) {
    return board.derived<CircuitCache>().circuits.get({net, stack}, [&] { return NetCircuit(board, net, stack); });
}

} // namespace coppertrace
