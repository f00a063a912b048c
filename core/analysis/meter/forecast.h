#pragma once

#include "core/analysis/meter/observation.h"

namespace coppertrace {

// What one hypothesis expects of one observation, on a board exactly as drawn and with a bridge of no resistance.
struct Expectation {
    double ohms = 0;
    std::array<double, 2> shifts{}; // the change if the short lay one node along, on each of its two nets
    double ownVariance = 0;         // of the errors that no other observation shares
    bool open = false;              // no copper leads from a probe to the short
    bool mayBeOpen = false;         // only copper that the file leaves out could
};

// The readings that a hypothesis predicts, and how their errors go together. A real board is thicker or thinner all
// over, and each layer and track a little more so. The bridge's resistance is one more error, and a very large one.
class Forecast {
public:
    // `bridgeSpread` is that last error's size, in ohms.
    Forecast(const MeterModel& model, const Hypothesis& hypothesis, double bridgeSpread)
        : m_model(model), m_hypothesis(hypothesis), m_bridgeVariance(bridgeSpread * bridgeSpread) {}

    [[nodiscard]] Expectation expect(const Observation& observation) const;
    // Of two observations' errors, without Expectation::ownVariance.
    [[nodiscard]] double covariance(const Observation& one, const Expectation& ofOne, const Observation& other,
                                    const Expectation& ofOther) const;
    // How many bridges' worth of resistance the two have in common: 1 for two readings across the same two nets.
    [[nodiscard]] static double sharedBridge(const Observation& one, const Observation& other);
    // Whether the file's copper leads from there to the short.
    [[nodiscard]] bool reaches(const Lead& lead) const;

private:
    // The volts at one lead against the short, for each ampere from the other lead to the short.
    [[nodiscard]] double transfer(const Lead& one, const Lead& other, bool shifted) const;
    [[nodiscard]] double transferOn(std::uint32_t net, const std::array<Lead, 2>& one, const std::array<Lead, 2>& other,
                                    bool shifted = false) const;
    [[nodiscard]] double unknownVariance(const Lead& lead) const;

    const MeterModel& m_model;
    const Hypothesis& m_hypothesis;
    double m_bridgeVariance;
};

using ObservationValues = std::array<double, maxObservations>;

// The Cholesky factor of some observations' covariance under one hypothesis.
class Whitener {
public:
    explicit Whitener(const Forecast& forecast) : m_forecast(forecast) {}

    // The observation must outlive this.
    void add(const Observation& observation, const Expectation& expectation);

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] const Observation& observation(std::size_t index) const { return *m_observations[index]; }
    [[nodiscard]] const Expectation& expectation(std::size_t index) const { return m_expectations[index]; }
    // The product of the factor's diagonal, which is the square root of the determinant.
    [[nodiscard]] double volume() const { return m_volume; }

    // Turns values with this covariance into independent ones of variance 1.
    [[nodiscard]] ObservationValues whiten(ObservationValues values) const;
    // A further observation's covariances with these, whitened, and the variance that they leave it.
    [[nodiscard]] std::pair<ObservationValues, double> relate(const Observation& observation,
                                                              const Expectation& expectation) const;
    [[nodiscard]] double dot(const ObservationValues& one, const ObservationValues& other) const;

private:
    Forecast m_forecast;
    std::size_t m_size = 0;
    double m_volume = 1;
    std::array<const Observation*, maxObservations> m_observations{};
    std::array<Expectation, maxObservations> m_expectations;
    std::array<ObservationValues, maxObservations> m_factor; // by row; only the first m_size are set
};

// Far more than the bridge's resistance can be, given these readings.
[[nodiscard]] double bridgeSpreadOf(std::span<const Observation> observations);

} // namespace coppertrace
