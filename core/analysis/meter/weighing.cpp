#include "core/analysis/meter/weighing.h"

#include "core/analysis/meter/forecast.h"

#include <numbers>

namespace coppertrace {
namespace {

// The chances that a reading is wild although measured twice, and that the short is at none of the hypotheses.
constexpr double confirmedWildChance = 0.003;
constexpr double misfitChance = 0.003;
// Some boards are this many times further from their drawing than Forecast allows.
constexpr double roughBoardFactor = 3;
constexpr double roughBoardChance = 0.05;
// A bridge, or a wild value, is as likely in any decade as in another, over about this many e-folds.
constexpr double logRange = 8;
constexpr double smallBridgeOhms = 0.02;

struct ScaleChance {
    double scale = 1;
    double chance = 0;
};

// Plating can double an outer layer's copper, and an inner layer is often half of the usual thickness.
constexpr std::array scaleChances{ScaleChance{1, 0.92},    ScaleChance{0.5, 0.015}, ScaleChance{0.72, 0.03},
                                  ScaleChance{1.3, 0.015}, ScaleChance{1.65, 0.01}, ScaleChance{2, 0.01}};

const double rootTwoPi = std::sqrt(2 * std::numbers::pi);

// The density of a value that is unrelated to the board: it is about as far from the nearest of the others as it is.
double wildDensityOf(const Observation& observation, std::span<const Observation> others) {
    if (observation.isOverRange()) {
        return 1;
    }
    double apart = std::abs(observation.ohms);
    for (const Observation& other : others) {
        if (&other != &observation && other.spansBridge() && observation.spansBridge()) {
            apart = std::min(apart, std::abs(observation.ohms - other.ohms));
        }
    }
    return 1 / (logRange * (apart + 30 * observation.noise));
}

// Inner products of three whitened vectors: the values read, those expected, and the bridge's part in each.
struct Products {
    double readRead = 0;
    double readExpected = 0;
    double expectedExpected = 0;
    double bridgeRead = 0;
    double bridgeExpected = 0;
    double bridgeBridge = 0;
    double volume = 1;
    int count = 0;
    int bridgeCount = 0;
};

class Weigher {
public:
    Weigher(const MeterModel& model, std::span<const Observation> observations, double wildChance)
        : m_model(model), m_observations(observations), m_bridgeSpread(bridgeSpreadOf(observations)) {
        for (const Observation& observation : observations) {
            m_wildDensity.push_back(wildDensityOf(observation, observations) *
                                    (observation.confirmed ? confirmedWildChance : wildChance));
        }
    }

    struct Outcome {
        double density = 0;
        ObservationValues wild{}; // the part of the density in which each observation is wild
        double best = 0;          // the largest single term, which the rest describe
        Explanation explanation;
        std::optional<double> bridgeOhms;
    };

    [[nodiscard]] Outcome weigh(const Hypothesis& hypothesis) const {
        const Forecast forecast(m_model, hypothesis, m_bridgeSpread);
        Whitener whitener(forecast);
        double factor = 1;
        std::optional<std::size_t> impossible;
        for (std::size_t i = 0; i < m_observations.size(); ++i) {
            const Observation& observation = m_observations[i];
            const Expectation expectation = forecast.expect(observation);
            if (observation.isOverRange() && (expectation.open || expectation.mayBeOpen)) {
                factor *= expectation.open ? 1 : 0.5;
            } else if (observation.isOverRange() || expectation.open) {
                factor *= m_wildDensity[i];
                impossible = i;
            } else {
                whitener.add(observation, expectation);
            }
        }
        Outcome outcome = weighFitted(whitener, factor);
        if (impossible) {
            outcome.wild[*impossible] = outcome.density;
        }
        return outcome;
    }

private:
    [[nodiscard]] Outcome weighFitted(const Whitener& whitener, double factor) const {
        ObservationValues read{};
        ObservationValues expected{};
        ObservationValues bridge{};
        const Observation* across = nullptr;
        int bridgeCount = 0;
        for (std::size_t i = 0; i < whitener.size(); ++i) {
            const Observation& observation = whitener.observation(i);
            across = !across && observation.spansBridge() ? &observation : across;
            bridgeCount += observation.spansBridge() ? 1 : 0;
            read[i] = observation.ohms;
            expected[i] = whitener.expectation(i).ohms;
            bridge[i] = across ? Forecast::sharedBridge(*across, observation) : 0;
        }
        read = whitener.whiten(read);
        expected = whitener.whiten(expected);
        bridge = whitener.whiten(bridge);
        const Products all{
            whitener.dot(read, read),   whitener.dot(read, expected),      whitener.dot(expected, expected),
            whitener.dot(bridge, read), whitener.dot(bridge, expected),    whitener.dot(bridge, bridge),
            whitener.volume(),          static_cast<int>(whitener.size()), bridgeCount};
        Outcome outcome;
        addTerms(all, factor, {}, outcome);
        // Leaving an observation out is projecting its direction out of the whitened vectors.
        for (std::size_t i = 0; i < whitener.size(); ++i) {
            ObservationValues direction{};
            direction[i] = 1;
            direction = whitener.whiten(direction);
            const double length = std::sqrt(whitener.dot(direction, direction));
            const double r = whitener.dot(read, direction) / length;
            const double e = whitener.dot(expected, direction) / length;
            const double b = whitener.dot(bridge, direction) / length;
            const Products rest{all.readRead - r * r,
                                all.readExpected - r * e,
                                all.expectedExpected - e * e,
                                all.bridgeRead - b * r,
                                all.bridgeExpected - b * e,
                                all.bridgeBridge - b * b,
                                all.volume * length,
                                all.count - 1,
                                all.bridgeCount - (whitener.observation(i).spansBridge() ? 1 : 0)};
            const auto index = static_cast<std::size_t>(&whitener.observation(i) - m_observations.data());
            addTerms(rest, factor * m_wildDensity[index], index, outcome);
        }
        return outcome;
    }

    // One term for each scale, on a usual board and on a rough one.
    void addTerms(const Products& products, double factor, std::optional<std::size_t> wild, Outcome& outcome) const {
        constexpr double hopeless = 60 * roughBoardFactor * roughBoardFactor;
        const bool hasBridge = products.bridgeCount > 0;
        const double variance = m_bridgeSpread * m_bridgeSpread;
        for (const auto& [scale, chance] : scaleChances) {
            const double misfit = std::max(
                products.readRead - 2 * scale * products.readExpected + scale * scale * products.expectedExpected, 0.0);
            if (misfit > hopeless) {
                continue;
            }
            const double bridgeOhms = variance * (products.bridgeRead - scale * products.bridgeExpected);
            const double bridgeError = std::sqrt(std::max(variance * (1 - variance * products.bridgeBridge), 1e-10));
            const auto densityAt = [&](double roughness) {
                double density = std::exp(-misfit / (2 * roughness * roughness)) / products.volume;
                for (int i = hasBridge ? 1 : 0; i < products.count; ++i) {
                    density /= rootTwoPi * roughness;
                }
                if (hasBridge) {
                    // The wide normal prior of the bridge gives way to its real one, which has no negative values.
                    const double error = bridgeError * roughness;
                    density *= m_bridgeSpread * std::erfc(-bridgeOhms / error / std::numbers::sqrt2) / 2 /
                               (logRange * (std::max(bridgeOhms, 0.0) + error + smallBridgeOhms));
                }
                return density;
            };
            const double term = factor * chance * (densityAt(1) + roughBoardChance * densityAt(roughBoardFactor));
            outcome.density += term;
            if (wild) {
                outcome.wild[*wild] += term;
            }
            if (term > outcome.best) {
                outcome.best = term;
                outcome.explanation = {.scale = scale, .wild = wild};
                outcome.bridgeOhms = hasBridge ? std::optional(std::max(bridgeOhms, 0.0)) : std::nullopt;
            }
        }
    }

    const MeterModel& m_model;
    std::span<const Observation> m_observations;
    double m_bridgeSpread;
    std::vector<double> m_wildDensity; // by observation, times the chance that it is wild
};

} // namespace

Weighing weighReadings(const MeterModel& model, std::span<const double> priors,
                       std::span<const Observation> observations, double wildChance) {
    Weighing result{std::vector<Explanation>(priors.size()), std::vector<double>(observations.size())};
    double unexplained = misfitChance;
    for (std::size_t i = 0; i < observations.size(); ++i) {
        unexplained *= wildDensityOf(observations[i], observations.first(i));
    }
    const Weigher weigher(model, observations, wildChance);
    double total = unexplained;
    double best = 0;
    for (std::size_t i = 0; i < priors.size(); ++i) {
        if (priors[i] == 0) {
            continue;
        }
        const Weigher::Outcome outcome = weigher.weigh(model.hypotheses[i]);
        const double weight = priors[i] * outcome.density;
        total += weight;
        result.explanations[i] = outcome.explanation;
        // Where nothing explains the readings, they say nothing, and the prior stands.
        result.explanations[i].likelihood = weight + priors[i] * unexplained;
        for (std::size_t k = 0; k < observations.size(); ++k) {
            result.wildness[k] += priors[i] * outcome.wild[k];
        }
        if (weight > best) {
            best = weight;
            result.bridgeOhms = outcome.bridgeOhms;
        }
    }
    for (Explanation& explanation : result.explanations) {
        explanation.likelihood /= total;
    }
    for (double& wildness : result.wildness) {
        wildness /= total;
    }
    result.misfit = unexplained / total;
    return result;
}

} // namespace coppertrace
