#pragma once

#include "core/formats/artwork/artwork_set.h"
#include "core/formats/artwork/board_edge.h"
#include "core/formats/artwork/net_assignment.h"

namespace coppertrace::artwork {

// The copper of a board's artwork, with its nets worked out.
struct BoundCopper {
    const ArtworkSet& set;
    std::span<const LayerCopper> layers;
    const CopperNetwork& network;
    const NetAssignment& assignment;
    std::size_t listedPoints = 0; // the netlist's; the board's further points come from the artwork
};

// Puts the artwork's copper and true pads in place of the netlist's. Copper with no net that lies outside `edge`, or
// outside the rest of the copper where no edge is known, is left out: it is a title block or a caption. Where the
// artwork is not `trusted`, copper that joins nets is marked as assumed, so that it proves no short.
void replaceCopper(Board& board, const BoundCopper& copper, const BoardEdge& edge, bool trusted);

} // namespace coppertrace::artwork
