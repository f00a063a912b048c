#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/resistance/circuit_layout.h"

namespace coppertrace {

// One net's copper as a solved network of resistors.
class NetCircuit {
public:
    NetCircuit(const Board& board, NetOrPad net, const CopperStack& stack);

    [[nodiscard]] const CircuitLayout& layout() const { return m_layout; }
    [[nodiscard]] const ResistorNetwork& network() const { return m_network; }
    // The file leaves out copper of this net, such as its plane, so the network is not the real one.
    [[nodiscard]] bool isPartial() const { return m_partial; }

private:
    CircuitLayout m_layout;
    ResistorNetwork m_network;
    bool m_partial = false;
};

// The last few are kept beside the board, since many shorts are to the same ground.
[[nodiscard]] std::shared_ptr<const NetCircuit> circuitOf(const Board& board, NetOrPad net, const CopperStack& stack);

} // namespace coppertrace
