#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/base/progress.h"
#include "core/geometry/distance.h"
#include "core/model/board.h"

namespace coppertrace {

inline constexpr Length defaultAdjacencyDistance = 1.27_mm;

struct AdjacencyOptions {
    Length distance = defaultAdjacencyDistance;
    bool acrossLayers = false; // also nets that overlap on neighbouring layers
    bool isolatedPads = false; // also each point with no net, as a net of its own
    bool guessedPads = false;  // pads with no size count at the size drawn, rather than by their holes alone

    bool operator==(const AdjacencyOptions&) const = default;
};

// Where two nets come closest, in the board's coordinates and layers. `a` sorts before `b`.
struct NearPair {
    NetOrPad a;
    NetOrPad b;
    Gap gap;           // from a to b; zero for an overlap across layers
    LayerNumber layer; // of a's copper
    LayerNumber layerOfB;
    Certainty certainty = Certainty::Stated; // of the less certain of the two shapes
    NetOrPad between;                        // another net whose copper lies in this gap, if there is one

    [[nodiscard]] bool crossesLayers() const { return layer != layerOfB; }
};

// Both lists are in order of nets.
struct Adjacency {
    AdjacencyOptions options;
    std::vector<NearPair> pairs;    // on one layer, within the distance
    std::vector<NearPair> overlaps; // on neighbouring layers, where asked for
    std::size_t guessedPoints = 0;  // how many points have pads of no stated size
};

// Edge to edge, on every core. Throws Cancelled.
[[nodiscard]] Adjacency computeAdjacency(const Board& board, const AdjacencyOptions& options = {},
                                         const Progress& progress = {});

// A list fit for Board::declaredAdjacency. It errs towards testing: pads with no size count as drawn.
[[nodiscard]] std::vector<NetPair> adjacentNets(const Board& board, Length distance, const Progress& progress = {});

// However far apart. Nothing where the two share no layer.
[[nodiscard]] std::optional<NearPair> closestApproach(const Board& board, NetPair nets,
                                                      const AdjacencyOptions& options = {});

// A net's name; for an isolated point "N/C", its pin and its place. It is not translated.
[[nodiscard]] QString nameOf(const Board& board, NetOrPad netOrPad);
// Names a pair in a stored review. It is the same in either order, and after the file is exported again.
[[nodiscard]] QString keyOf(const Board& board, NetOrPad one, NetOrPad other);

} // namespace coppertrace
