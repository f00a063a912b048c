#pragma once

#include "core/model/board.h"

#include <span>

namespace coppertrace {

// In the board's own layers.
struct NetTrace {
    std::vector<PointId> points;
    std::vector<LayerNumber> layers; // with copper that the file states, ascending
    Length length;                   // of its tracks
    bool routed = false;             // it has a track or a pour
    bool partlyInferred = false;     // some of its copper is the net's only by our deduction
    Box bounds;
};

[[nodiscard]] NetTrace traceNet(const Board& board, NetId net);
// Its net or, for an isolated point, the point alone.
[[nodiscard]] NetTrace tracePoint(const Board& board, PointId point);

// The shortest tree of straight lines through these points, which stands in where a file has no copper.
[[nodiscard]] std::vector<Segment> shortestTree(const Board& board, std::span<const PointId> points);

} // namespace coppertrace
