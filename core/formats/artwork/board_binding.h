#pragma once

#include "core/formats/artwork/artwork_report.h"
#include "core/formats/artwork/artwork_set.h"

namespace coppertrace::artwork {

// Gives a board the copper, pads, holes, mask, silk and outline of artwork that is in the board's coordinates and has
// its layers. A board with no points gets its points and nets from the artwork too. `otherBoards` are the centres of
// the panel's other images.
//
// The report lacks the stack and the offset. Where it says that the artwork is not used, the board is in no useful
// state, so give a copy. Throws Cancelled.
[[nodiscard]] ArtworkReport bindBoard(Board& board, ArtworkSet& set, std::span<const Point> otherBoards,
                                      const Progress& progress);

} // namespace coppertrace::artwork
