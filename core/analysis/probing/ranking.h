#pragma once

#include "core/analysis/probing/search_options.h"

#include <algorithm>
#include <span>

namespace coppertrace {

// How near to a suspect a confirmed place must lie to count for it.
inline constexpr Length samePlaceReach = 1_mm;

// A path of one vertex is a place.
[[nodiscard]] Length distanceToPath(std::span<const Point> path, Point target);

// The index of the suspect that a confirmed place counts for, which is the nearest.
template <typename Suspect>
[[nodiscard]] std::optional<std::size_t> suspectAt(const std::vector<Suspect>& suspects, const ConfirmedPlace& place) {
    std::optional<std::size_t> nearest;
    Length least = samePlaceReach;
    for (std::size_t i = 0; i < suspects.size(); ++i) {
        const auto away = suspects[i].distanceTo(place);
        // Tracks end at vias, so a tie goes to the suspect that is a single place.
        const bool winsTie = !nearest || suspects[i].path.size() < suspects[*nearest].path.size();
        if (away && (*away < least || (*away == least && winsTie))) {
            least = *away;
            nearest = i;
        }
    }
    return nearest;
}

// Takes suspects whose `likelihood` is any positive weight, and leaves them likeliest first, adding up to `share`
// where nothing is confirmed. Each confirmed place weighs as much as all that the copper says, since a fault in the
// artwork or the stencil comes back on board after board.
template <typename Suspect>
void rankSuspects(std::vector<Suspect>& suspects, std::span<const ConfirmedPlace> confirmed, double share = 1) {
    double total = 0;
    for (const Suspect& suspect : suspects) {
        total += suspect.likelihood;
    }
    int counted = 0;
    for (const ConfirmedPlace& place : confirmed) {
        if (const auto nearest = suspectAt(suspects, place)) {
            ++suspects[*nearest].confirmedCount;
            ++counted;
        }
    }
    for (Suspect& suspect : suspects) {
        suspect.likelihood = (share * suspect.likelihood / total + suspect.confirmedCount) / (1 + counted);
    }
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::likelihood);
}

// Scales the suspects that are not solder so that each comes after all that are.
template <typename Suspect>
void putSolderFirst(std::vector<Suspect>& suspects) {
    constexpr double copperToSolder = 0.05;
    double solder = 0;
    double minSolder = 0;
    double copper = 0;
    double maxCopper = 0;
    for (const Suspect& suspect : suspects) {
        if (suspect.isSolder()) {
            minSolder = solder > 0 ? std::min(minSolder, suspect.likelihood) : suspect.likelihood;
            solder += suspect.likelihood;
        } else {
            maxCopper = std::max(maxCopper, suspect.likelihood);
            copper += suspect.likelihood;
        }
    }
    for (Suspect& suspect : suspects) {
        if (solder > 0 && !suspect.isSolder()) {
            suspect.likelihood *= std::min(copperToSolder * solder / copper, minSolder / maxCopper / 2);
        }
    }
}

} // namespace coppertrace
