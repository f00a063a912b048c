#pragma once

#include "core/formats/artwork/artwork_report.h"
#include "core/formats/artwork/copper_network.h"

namespace coppertrace::artwork {

// Which net each piece of copper has, and where that disagrees with the netlist.
struct NetAssignment {
    std::vector<NetId> nets;    // by node of the CopperNetwork
    std::vector<bool> fits;     // by point: whether the artwork has copper for it
    std::vector<bool> isShared; // by island: whether it joins nets
    std::vector<NetDisagreement> disagreements;
    std::size_t strandedVias = 0; // pieces of nets that hold a via and lie apart from the rest of their net
};

// `isDrilled` says for each point whether a drill file has its hole. Throws Cancelled.
[[nodiscard]] NetAssignment assignNets(const Board& board, std::span<const LayerCopper> layers,
                                       const CopperNetwork& network, const std::vector<bool>& isDrilled,
                                       const Progress& progress);

// For a board with no nets: makes one, with a number for a name, of each island that leads somewhere from a point.
void numberNets(Board& board, const CopperNetwork& network, NetAssignment& assignment);

} // namespace coppertrace::artwork
