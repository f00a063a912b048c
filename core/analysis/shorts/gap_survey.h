#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/search_options.h"

namespace coppertrace {

// A disc that just fits between two features. A row of them traces the middle of a gap. In nanometres.
struct GapSample {
    FeatureId own; // whose edge was walked
    FeatureId other;
    Vector centre;
    Vector normal;         // from the walked edge to the centre
    double width = 0;      // of the disc
    double gap = 0;        // the least between the two edges hereabouts
    Vector narrowest;      // the middle of that gap
    double weight = 0;     // this sample's share of the critical area
    bool shielded = false; // the disc also touches a net that is not in the fault
    bool follows = false;  // the sample before it comes from the very next piece of the same edge
};

// What another net is to the one whose edge is walked.
enum class GapRole : std::uint8_t {
    Ignored,
    Target,    // the gaps to it are wanted
    Blocker,   // no gap reaches past it
    Bystander, // a blob that touched it would have put it in the fault too
};

struct GapQuery {
    NetOrPad walked;
    LayerNumber layer;
    Length reach;                    // the largest blob considered
    std::span<const NetOrPad> fault; // all that are shorted, or none where that is not known
    std::function<GapRole(NetOrPad)> roleOf;
};

// The largest blob that a search starts with. Solder bridges wider gaps than stray copper does.
[[nodiscard]] constexpr Length usualReach(BoardState state) {
    return state == BoardState::Bare ? 1.27_mm : 2_mm;
}

[[nodiscard]] constexpr Length sampleStep(Length reach) {
    return reach / 10;
}

// The chance, for each millimetre along a gap of this width, that a blob no larger than the reach bridges it.
// Only ratios mean anything.
[[nodiscard]] double bridgingRate(Length width, Length reach);

[[nodiscard]] std::vector<GapSample> surveyGaps(const Board& board, const GapQuery& query);

} // namespace coppertrace
