#pragma once

#include "core/formats/artwork/artwork_set.h"
#include "core/formats/artwork/net_assignment.h"

namespace coppertrace::artwork {

// Decides whether the artwork is this board's whole copper, and if not, says why. Fills in everything of the report
// that concerns the fit. The points after the first `listedPoints` are the artwork's own.
void judgeFit(const Board& board, std::size_t listedPoints, const ArtworkSet& set, const NetAssignment& assignment,
              ArtworkReport& report);

// What to tell the user of a report. The board is the one that it was made for.
[[nodiscard]] std::vector<Diagnostic> diagnosticsOf(const ArtworkReport& report, const Board& board,
                                                    const ArtworkSet& set);

} // namespace coppertrace::artwork
