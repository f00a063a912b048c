#pragma once

#include "core/base/id.h"

#include <map>
#include <memory>
#include <mutex>
#include <span>

namespace coppertrace {

using CircuitNode = Id<struct NodeOfCircuit>;

struct Resistor {
    CircuitNode a;
    CircuitNode b;
    double siemens = 0; // may be negative, as long as the whole network stays passive
};

// The volts at every node while one ampere goes in at one node and out at the ground of its piece.
using Potentials = std::shared_ptr<const std::vector<float>>;

// A factored network. Each connected piece is grounded at a node of its own, which cancels out of every resistance.
// Any number of threads may ask it.
class ResistorNetwork {
public:
    ResistorNetwork(std::size_t nodeCount, std::span<const Resistor> resistors);

    [[nodiscard]] std::size_t nodeCount() const { return m_piece.size(); }
    // The same number for nodes that resistors join.
    [[nodiscard]] std::uint32_t pieceOf(CircuitNode node) const { return m_piece[node.index()]; }
    // The node's own entry in its potentials, without solving for them.
    [[nodiscard]] double ohmsToGround(CircuitNode node) const { return m_toGround[node.index()]; }
    // One for each source. Recent ones are kept, and several at once are quicker than each alone.
    [[nodiscard]] std::vector<Potentials> potentialsOf(std::span<const CircuitNode> sources) const;
    // Infinite between pieces.
    [[nodiscard]] double ohmsBetween(CircuitNode a, CircuitNode b) const;

private:
    void factor(std::span<const Resistor> resistors, std::span<const std::uint32_t> grounds);
    void invertDiagonal();
    [[nodiscard]] std::vector<Potentials> solve(std::span<const CircuitNode> sources) const;

    std::vector<std::uint32_t> m_piece;
    std::vector<float> m_toGround;

    // The conductance matrix as L D Lᵀ, with L by columns and without its diagonal of ones.
    std::vector<std::size_t> m_order; // each node's row
    std::vector<int> m_columnStart;
    std::vector<int> m_rows;
    std::vector<double> m_lower;
    std::vector<double> m_diagonal;

    mutable std::mutex m_mutex;
    mutable std::map<CircuitNode, Potentials> m_solved;
};

} // namespace coppertrace
