#pragma once

#include "core/analysis/opens/copper_graph.h"

#include <span>

namespace coppertrace {

// A depth-first walk of a graph. It tells which links lie on no loop, and what hangs from each.
class BridgeForest {
public:
    // All the nodes that hang from one, as a range of the order in which they were walked.
    struct Branch {
        std::uint32_t first = 0;
        std::uint32_t end = 0;

        [[nodiscard]] bool contains(std::uint32_t order) const { return first <= order && order < end; }
    };

    struct Bridge {
        std::size_t link = 0;
        NodeId lower; // its end away from the root
    };

    // The walk starts from these nodes, in turn.
    BridgeForest(const CopperGraph& graph, std::span<const NodeId> roots);

    // From the roots outwards.
    [[nodiscard]] const std::vector<Bridge>& bridges() const { return m_bridges; }
    [[nodiscard]] Branch branchAt(NodeId node) const { return m_branches[node.index()]; }
    // The same for all the nodes of one connected piece.
    [[nodiscard]] NodeId rootOf(NodeId node) const { return m_roots[node.index()]; }

private:
    std::vector<Branch> m_branches;
    std::vector<NodeId> m_roots;
    std::vector<Bridge> m_bridges;
};

} // namespace coppertrace
