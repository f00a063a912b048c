#pragma once

#include "core/analysis/shorts/short_search.h"

#include <memory>

namespace coppertrace {

// What the copper alone says of a short, before any history, inspection or reading.
struct ShortModel {
    struct Site {
        Point position;
        std::array<FeatureId, 2> features; // none for a pin that has no copper
        LayerNumber layer;
        std::uint32_t suspect = 0;
        double likelihood = 0;
    };

    std::vector<NetOrPad> nets;
    BoardState state = BoardState::Bare;
    std::vector<ShortSuspect> suspects; // likeliest first
    std::vector<Site> sites;            // by suspect, and in order along each; the likelihoods add up to 1
    bool padsOnly = false;
    QStringList notes;
};

// Surveys the gaps between two or more different nets, or returns the result of a recent survey.
[[nodiscard]] std::shared_ptr<const ShortModel> shortModelOf(const Board& board,
                                                             const std::vector<NetOrPad>& netsOrPads, BoardState state);
// Null where it would have to be surveyed.
[[nodiscard]] std::shared_ptr<const ShortModel>
keptShortModelOf(const Board& board, const std::vector<NetOrPad>& netsOrPads, BoardState state);

} // namespace coppertrace
