#pragma once

#include "core/analysis/meter/weighing.h"

namespace coppertrace {

struct NextReading {
    PointId a;
    PointId b;
    double gain = 0; // from 0 to 1; see ReadingJudge::gainOf()
};

struct ReadingRequest {
    std::optional<Feed> feed; // a voltage is wanted under this current; without one, a resistance
    double noise = 0;         // in ohms, and so for a voltage divided by the current
    bool allowsTwoSides = true;
};

// The two reachable points whose reading tells the most, on one side of the board unless that tells too little.
// Nothing where no reading is worth taking.
[[nodiscard]] std::optional<NextReading> chooseNextReading(const MeterModel& model, const Weighing& weighing,
                                                           std::span<const Observation> observations,
                                                           const ReadingRequest& request);

// The pairs of nets that the short may be between, the likeliest first.
[[nodiscard]] std::vector<std::array<std::uint32_t, 2>> likelyPairsOf(const MeterModel& model,
                                                                      std::span<const double> likelihoods);

} // namespace coppertrace
