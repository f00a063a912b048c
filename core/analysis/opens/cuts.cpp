#include "core/analysis/opens/cuts.h"

namespace coppertrace {
namespace {

// An end's own barrel may matter only if the tester happened to probe one particular side.
constexpr double oneSidedShare = 0.3;

} // namespace

Reading Cut::predict(const Terminal& terminal) const {
    const std::uint32_t top = forest->branchAt(terminal.nodes[0]).first;
    if (!piece.contains(top)) {
        return elsewhere;
    }
    const bool isOnBranch = branch.contains(top);
    if (isOnBranch != branch.contains(forest->branchAt(terminal.nodes[1]).first)) {
        return Reading::Either;
    }
    return isOnBranch == (onBranch == Reading::Reaches) ? Reading::Reaches : Reading::Misses;
}

bool Cut::explains(const CopperGraph& graph, std::span<const Mark> marks) const {
    return std::ranges::all_of(marks, [&](const Mark& mark) {
        const Reading expected = predict(graph.terminals[mark.terminal]);
        return expected == mark.reading || expected == Reading::Either;
    });
}

std::vector<Cut> cutsExplaining(const CopperGraph& graph, const BridgeForest& forest, NodeId inPiece, Reading elsewhere,
                                std::span<const Mark> marks) {
    const NodeId root = forest.rootOf(inPiece);
    std::vector<Cut> cuts;
    for (const BridgeForest::Bridge& bridge : forest.bridges()) {
        const Link& link = graph.links[bridge.link];
        if (forest.rootOf(bridge.lower) != root || link.kind == LinkKind::Bond) {
            continue;
        }
        for (const Reading onBranch : {Reading::Misses, Reading::Reaches}) {
            Cut cut{&forest,   bridge,     forest.branchAt(root), forest.branchAt(bridge.lower), onBranch,
                    elsewhere, link.weight};
            if (!cut.explains(graph, marks)) {
                continue;
            }
            const bool isBareEnd = link.kind == LinkKind::Barrel && std::ranges::any_of(marks.first(2), [&](Mark end) {
                                       return graph.terminals[end.terminal].point == link.point;
                                   });
            cut.weight *= isBareEnd ? oneSidedShare : 1;
            cuts.push_back(cut);
        }
    }
    return cuts;
}

std::optional<double> shareLeftAfter(const Terminal& terminal, std::span<const Cut> cuts) {
    std::array<double, 3> weights{};
    for (const Cut& cut : cuts) {
        weights[static_cast<std::size_t>(cut.predict(terminal))] += cut.weight;
    }
    if (std::ranges::count(weights, 0.0) > 1) {
        return std::nullopt;
    }
    const auto [reaches, misses, either] = weights;
    const double total = reaches + misses + either;
    return ((reaches + either / 2) * (reaches + either) + (misses + either / 2) * (misses + either)) / (total * total);
}

} // namespace coppertrace
