#pragma once

#include "core/analysis/probing/surface.h"

#include <span>

namespace coppertrace {

// A look is a round field 10 mm across, about what a bench microscope shows.
inline constexpr Length lookRadius = 5_mm;
inline constexpr std::size_t maxLooks = 20;

// The chance that the defect is at one place. Samples lie about half a millimetre apart along a suspect.
struct LikelihoodSample {
    Point position;
    LayerSpan span; // one layer, but for a barrel
    double likelihood = 0;
    std::uint32_t suspect = 0; // index into the search's suspects
};

// Where to look, in the board's own coordinates and layers.
struct Look {
    Point centre;
    LayerNumber layer;
    double likelihood = 0;               // that the defect is in this look and in no earlier one
    Point focus;                         // the likeliest spot in it, which is on a suspect; name the look by this
    Exposure access = Exposure::Unknown; // at the focus
    std::vector<std::uint32_t> suspects; // those with likelihood in it; the one at the focus first, then by likelihood

    [[nodiscard]] InspectedLook inspected() const { return {layer, centre}; }
};

[[nodiscard]] bool isInLook(const LikelihoodSample& sample, const InspectedLook& look);

// Chooses each look to hold as much as it can of the likelihood that the earlier ones leave. `access` is left for
// the caller, who knows the suspects.
[[nodiscard]] std::vector<Look> chooseLooks(std::span<const LikelihoodSample> samples, std::size_t count = maxLooks);

} // namespace coppertrace
