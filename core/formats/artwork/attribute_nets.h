#pragma once

#include "core/formats/artwork/artwork_set.h"
#include "core/formats/artwork/layer_copper.h"

namespace coppertrace::artwork {

// For a board with no netlist, whose points are so far only its holes. Makes a point of each pad on the outer layers
// that lies within `bounds`, unless those are empty, and gives the points the nets and pins of their X2 attributes.
void addPointsOfPads(Board& board, const ArtworkSet& set, const Box& bounds);

// A netlist cuts long net names, and X2 attributes do not. Each net takes the full name that its pads have, and keeps
// the netlist's as an alias.
void takeFullNetNames(Board& board, const ArtworkSet& set, std::span<const LayerCopper> layers);

} // namespace coppertrace::artwork
