#pragma once

#include "core/analysis/opens/track_path.h"
#include "core/model/board.h"

namespace coppertrace {

using NodeId = Id<struct CopperNode>;

enum class LinkKind : std::uint8_t {
    Track,
    Barrel,  // between two neighbouring layers
    Joint,   // from a pad to the lead on it
    Missing, // our guess at copper that the file leaves out
    Bond,    // continuity that the meter has shown
};

struct Link {
    LinkKind kind = LinkKind::Track;
    NodeId a;
    NodeId b;
    double weight = 0; // how readily it breaks, as so many millimetres of ordinary track
    LayerSpan span;
    PointId point;   // of a barrel or a joint
    FeatureId track; // these three for a track, with its fractions at a and at b
    double atA = 0;
    double atB = 0;
    Id<Shape> neck; // where `track` is a pour: its narrow stretch, in CopperGraph::necks
};

// What a probe on a point touches, by side. They differ only for a through hole.
struct Terminal {
    PointId point;
    std::array<NodeId, 2> nodes;
};

// One net, with a node for each junction, pad and wide part of a pour, and a link for each thing that can break.
struct CopperGraph {
    std::size_t nodeCount = 0;
    std::vector<Link> links;
    std::vector<Terminal> terminals; // one for each point, in order of id
    Table<Shape> necks;

    NodeId addNode() { return NodeId(nodeCount++); }
    [[nodiscard]] std::size_t terminalOf(PointId point) const;
    // Of a link of the kind Track.
    [[nodiscard]] TrackPath pathOf(const Board& board, const Link& link) const;
};

// Built on first use and kept beside the board.
[[nodiscard]] const CopperGraph& copperGraphOf(const Board& board, NetId net);

} // namespace coppertrace
