#pragma once

#include "core/analysis/opens/open_search.h"
#include "core/analysis/shorts/short_search.h"

#include <set>

// Defects whose place is known, for measuring the two searches.
namespace coppertrace::testing {

struct PlantedShort {
    std::vector<NetOrPad> between;
    ConfirmedPlace place;
};

struct PlantedOpen {
    PointId from;
    PointId to;
    ConfirmedPlace place;
    std::set<PointId> nearSide; // those that still reach `from`
    std::size_t pointCount = 0;
    std::optional<Length> minLength; // of track that no probing can tell from the cut
};

struct PlantedFaults {
    std::vector<PlantedShort> shorts;
    std::vector<PlantedOpen> opens;
};

// A NAME.defects.json of the corpus.
[[nodiscard]] PlantedFaults readPlantedFaults(const Board& board, const QString& path);
// Throws discs of 0.2 to 1.2 mm, by the 1/d³ law, and keeps those that touch just two nets. Where `among` is
// given, both must be of those.
[[nodiscard]] std::vector<PlantedShort> plantShorts(const Board& board, std::size_t count, unsigned seed,
                                                    const std::set<NetId>& among = {});
// Cuts straight tracks in a copy of their net, and keeps the cuts that part two points.
[[nodiscard]] std::vector<PlantedOpen> plantOpens(const Board& board, std::size_t count, unsigned seed);

// The position of the first suspect that passes within 1 mm of the place, on its layer.
template <typename Suspect>
[[nodiscard]] std::optional<std::size_t> rankOf(const std::vector<Suspect>& suspects, const ConfirmedPlace& place) {
    for (std::size_t rank = 0; rank < suspects.size(); ++rank) {
        if (suspects[rank].distanceTo(place).value_or(Box::unreached) <= 1_mm) {
            return rank;
        }
    }
    return std::nullopt;
}

// Whether the look's centre is within the reach of the place, and on its layer.
[[nodiscard]] inline bool isHit(const Look& look, const ConfirmedPlace& place, Length reach = lookRadius) {
    return look.layer == place.layer && distance(look.centre, place.position) <= reach;
}

// A search followed to its end, with every probe answered truly.
struct OpenHunt {
    OpenSearch last;
    std::size_t probes = 0;
    bool keptTheBreak = true; // among the suspects at every step
};
[[nodiscard]] OpenHunt hunt(const Board& board, const PlantedOpen& open);

} // namespace coppertrace::testing
