#pragma once

#include "core/analysis/opens/bridge_forest.h"

namespace coppertrace {

// What the meter shows, or would show, between the search's first point and another.
enum class Reading : std::uint8_t { Reaches, Misses, Either };

// A reading that has been taken.
struct Mark {
    std::size_t terminal = 0;
    Reading reading = Reading::Reaches;
};

// One way that the net might have come apart.
struct Cut {
    const BridgeForest* forest = nullptr;
    std::optional<BridgeForest::Bridge> bridge; // nothing where a whole piece is cut off from the rest
    BridgeForest::Branch piece;
    BridgeForest::Branch branch;
    Reading onBranch = Reading::Misses; // the rest of the piece reads the opposite
    Reading elsewhere = Reading::Either;
    double weight = 0;

    // A hole whose own barrel is cut reads differently on its two sides, and answers do not name a side.
    [[nodiscard]] Reading predict(const Terminal& terminal) const;
    [[nodiscard]] bool explains(const CopperGraph& graph, std::span<const Mark> marks) const;
};

// The links of one piece whose break explains all the marks, given what other pieces would read. The first two
// marks are the ends of the search.
[[nodiscard]] std::vector<Cut> cutsExplaining(const CopperGraph& graph, const BridgeForest& forest, NodeId inPiece,
                                              Reading elsewhere, std::span<const Mark> marks);

// The share of the cuts' weight that is expected to remain after measuring here. Nothing where no reading could
// rule out some of them and leave others.
[[nodiscard]] std::optional<double> shareLeftAfter(const Terminal& terminal, std::span<const Cut> cuts);

} // namespace coppertrace
