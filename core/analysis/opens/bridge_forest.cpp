#include "core/analysis/opens/bridge_forest.h"

namespace coppertrace {

BridgeForest::BridgeForest(const CopperGraph& graph, std::span<const NodeId> roots)
    : m_branches(graph.nodeCount), m_roots(graph.nodeCount) {
    std::vector<std::vector<std::size_t>> linksAt(graph.nodeCount);
    for (std::size_t i = 0; i < graph.links.size(); ++i) {
        linksAt[graph.links[i].a.index()].push_back(i);
        linksAt[graph.links[i].b.index()].push_back(i);
    }

    // Tarjan's method, with a stack of our own since a track can be many thousands of links long.
    struct Visit {
        NodeId node;
        std::size_t cameBy = 0;
        std::uint32_t earliest = 0; // that the branch reaches by any other link
        std::size_t nextLink = 0;
    };
    std::vector<Visit> stack;
    std::uint32_t order = 0;
    for (std::size_t start = 0; start < roots.size() + graph.nodeCount; ++start) {
        const NodeId root = start < roots.size() ? roots[start] : NodeId(start - roots.size());
        const auto enter = [&](NodeId node, std::size_t cameBy) {
            m_roots[node.index()] = root;
            m_branches[node.index()].first = order;
            stack.push_back({node, cameBy, order++});
        };
        if (!rootOf(root)) {
            enter(root, graph.links.size());
        }
        while (!stack.empty()) {
            Visit& visit = stack.back();
            if (const auto& links = linksAt[visit.node.index()]; visit.nextLink < links.size()) {
                const std::size_t index = links[visit.nextLink++];
                const Link& link = graph.links[index];
                const NodeId next = link.a == visit.node ? link.b : link.a;
                if (!rootOf(next)) {
                    enter(next, index);
                } else if (index != visit.cameBy) {
                    visit.earliest = std::min(visit.earliest, branchAt(next).first);
                }
                continue;
            }
            const Visit done = visit;
            stack.pop_back();
            m_branches[done.node.index()].end = order;
            if (!stack.empty()) {
                stack.back().earliest = std::min(stack.back().earliest, done.earliest);
                if (done.earliest == branchAt(done.node).first) {
                    m_bridges.push_back({done.cameBy, done.node});
                }
            }
        }
    }
    std::ranges::sort(m_bridges, {}, [&](const Bridge& bridge) { return branchAt(bridge.lower).first; });
}

} // namespace coppertrace
