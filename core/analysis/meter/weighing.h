#pragma once

#include "core/analysis/meter/observation.h"

namespace coppertrace {

// The chance that a reading is simply wrong: a slipped probe, a poor contact or a typing error.
inline constexpr double usualWildChance = 0.03;

// The way in which one hypothesis best explains the readings.
struct Explanation {
    double likelihood = 0;           // of the hypothesis, given the readings; all of them add up to 1
    double scale = 1;                // the board's resistance over the drawn board's
    std::optional<std::size_t> wild; // the observation that it leaves out
};

struct Weighing {
    std::vector<Explanation> explanations; // by hypothesis
    std::vector<double> wildness;          // by observation: the chance that it is simply wrong
    double misfit = 0;                // the chance that no hypothesis explains the readings, even with one left out
    std::optional<double> bridgeOhms; // by the likeliest hypothesis
};

// Bayes's rule, allowing for one wild reading. The priors are by hypothesis and add up to 1.
[[nodiscard]] Weighing weighReadings(const MeterModel& model, std::span<const double> priors,
                                     std::span<const Observation> observations, double wildChance = usualWildChance);

} // namespace coppertrace
