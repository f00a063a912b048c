#pragma once

#include "core/formats/artwork/copper_network.h"

namespace coppertrace::artwork {

// `nets` has an entry for each node. This gives a net to every node without one that hangs together with one that has.
//
// An island with several nets is divided. Each net first takes the shortest paths that join its own nodes, so that a
// stray bridge never splits it. The rest then goes along the contacts that look most like a designer's work, which
// leaves the borders between nets on the bridges. Throws Cancelled.
void spreadNets(const CopperNetwork& network, std::vector<NetId>& nets, const Progress& progress);

} // namespace coppertrace::artwork
