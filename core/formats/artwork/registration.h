#pragma once

#include "core/formats/artwork/artwork_set.h"

namespace coppertrace::artwork {

struct Registration {
    Point offset;     // add it to a netlist position
    double share = 0; // of the points that then lie on the centre of a pad or a hole
};

// Finds the shift between a board's points and the artwork. It is zero where no other fits better.
[[nodiscard]] Registration findOffset(const Board& board, const ArtworkSet& package, const Progress& progress);

// Reads each drill file in the number format, and from the origin, that puts its holes on the netlist's holes and on
// the artwork's pads. A plated file that fits in no way is left out. The package is still in its own coordinates.
void fitDrillFiles(ArtworkSet& package, std::span<const Input> inputs, const Board& board, Point offset,
                   const Progress& progress);

} // namespace coppertrace::artwork
