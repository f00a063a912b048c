#pragma once

#include "core/formats/artwork/artwork_set.h"

namespace coppertrace::artwork {

// Adds the mask openings and the silkscreen that lie on the board, and marks each outer pad as open or covered. A mask
// that covers most surface pads is not this board's, and is left out with a warning. Throws Cancelled.
void addMaskAndSilk(Board& board, ArtworkSet& set, const Progress& progress);

} // namespace coppertrace::artwork
