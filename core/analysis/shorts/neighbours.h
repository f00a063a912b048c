#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/search_options.h"

namespace coppertrace {

struct Neighbour {
    NetOrPad netOrPad;
    Length gap; // the least, which is on this layer and at this place
    LayerNumber layer;
    Point position;
    double likelihood = 0;
};

// What a net may be shorted to, the likeliest first. The likelihoods add up to 1. Nets that are joined to
// it on purpose are left out.
[[nodiscard]] std::vector<Neighbour> neighboursOf(const Board& board, NetOrPad netOrPad,
                                                  BoardState state = BoardState::Bare);

} // namespace coppertrace
