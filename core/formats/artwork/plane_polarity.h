#pragma once

#include "core/formats/artwork/artwork_set.h"
#include "core/formats/artwork/board_edge.h"
#include "core/formats/artwork/layer_copper.h"

namespace coppertrace::artwork {

// The copper of a layer's file, in the polarity that fits the nets of the holes; `pointNets` has one for each point.
// Where that is not the polarity presumed, the file's entry is changed and says why. What the user chose always
// stands. Throws Cancelled.
[[nodiscard]] LayerCopper readCopperLayer(ArtworkFile& file, const Board& board, std::span<const NetId> pointNets,
                                          const BoardEdge& edge, const Progress& progress);

} // namespace coppertrace::artwork
