#pragma once

#include "core/analysis/connectivity/pieces.h"

namespace coppertrace {

// Track ends this near each other, or this near the middle of another track, were drawn to meet.
inline constexpr Length junctionTolerance = 0.004_mm;

// A place on a feature. The fraction is along a track, and means nothing for other copper.
struct Site {
    FeatureId feature;
    double fraction = 0;
};

struct Junction {
    Site first;
    Site second;
};

// Where a net's features join. They hold together just what its contacts do, but a contact is left out where it
// would close a loop that is not really there, since a loop clears all of its tracks of suspicion.
[[nodiscard]] std::vector<Junction> junctionsOf(const Board& board, NetId net);

} // namespace coppertrace
