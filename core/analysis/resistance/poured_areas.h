#pragma once

#include "core/analysis/connectivity/pieces.h"

#include <span>

namespace coppertrace {

// Copper on one layer that hangs together and carries current in two dimensions.
struct PouredArea {
    std::vector<FeatureId> features;
    double squareMillimetres = 0; // roughly, since features may overlap
};

// Groups a net's pours, and its tracks that are drawn side by side to paint an area. An area no larger than a pad,
// such as a teardrop, is left out.
[[nodiscard]] std::vector<PouredArea> pouredAreasOf(const Board& board, std::span<const FeatureId> features,
                                                    std::span<const Contact> contacts);

} // namespace coppertrace
