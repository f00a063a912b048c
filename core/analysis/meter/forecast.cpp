#include "core/analysis/meter/forecast.h"

namespace coppertrace {
namespace {

constexpr double squared(double value) {
    return value * value;
}

// Standard errors, as shares of the resistance that they bear on.
constexpr double thicknessError = 0.09; // of the whole board
constexpr double pathError = 0.035;     // of the layers and tracks on the way from a probe to the short
constexpr double partialPathError = 0.5;
constexpr double voltageError = 0.04; // of one voltage, whose way through a plane the mesh only roughly follows
constexpr double meshError = 0.015;   // of a square of the plane, however small the voltage
constexpr double nearFieldError = 0.25;
constexpr Length nearField = 2.5_mm;
// The least that a way through unknown copper is taken to be off by.
constexpr double unknownCopperOhms = 0.05;

// 1 where the pair's first lead is on the net and the second is not, and -1 the other way round.
int flowInto(std::uint32_t net, const std::array<Lead, 2>& pair) {
    return (pair[0].net == net ? 1 : 0) - (pair[1].net == net ? 1 : 0);
}

bool isWithinOnePiece(const std::array<Lead, 2>& pair) {
    return pair[0].net == pair[1].net && pair[0].piece == pair[1].piece;
}

} // namespace

bool Forecast::reaches(const Lead& lead) const {
    const CircuitNode node = m_hypothesis.attachments[lead.net].node;
    return node && m_model.nets[lead.net].circuit->network().pieceOf(node) == lead.piece;
}

double Forecast::transfer(const Lead& one, const Lead& other, bool shifted) const {
    if (one.piece != other.piece) {
        return 0;
    }
    double ohms = (*one.potentials)[other.node.index()];
    if (reaches(one)) {
        const Attachment& attachment = m_hypothesis.attachments[one.net];
        const CircuitNode node = shifted ? attachment.beside : attachment.node;
        ohms += m_model.nets[one.net].circuit->network().ohmsToGround(node) - (*one.potentials)[node.index()] -
                (*other.potentials)[node.index()];
    }
    return ohms;
}

double Forecast::transferOn(std::uint32_t net, const std::array<Lead, 2>& one, const std::array<Lead, 2>& other,
                            bool shifted) const {
    double ohms = 0;
    for (std::size_t i = 0; i < 2; ++i) {
        for (std::size_t j = 0; j < 2; ++j) {
            if (one[i].net == net && other[j].net == net) {
                ohms += (i == j ? 1 : -1) * transfer(one[i], other[j], shifted);
            }
        }
    }
    return ohms;
}

double Forecast::unknownVariance(const Lead& lead) const {
    return reaches(lead) ? 0 : squared(m_model.nets[lead.net].spanOhms + unknownCopperOhms);
}

Expectation Forecast::expect(const Observation& observation) const {
    const auto& [a, b] = observation.sense;
    Expectation result{.ownVariance = squared(observation.noise)};
    const auto addNet = [&](std::uint32_t net) {
        const double ohms = transferOn(net, observation.sense, observation.source);
        result.ohms += ohms;
        for (std::size_t end = 0; end < 2; ++end) {
            if (m_hypothesis.between[end] == net) {
                result.shifts[end] =
                    (transferOn(net, observation.sense, observation.source, true) - ohms) * m_model.blur;
            }
        }
    };
    addNet(a.net);
    if (b.net != a.net) {
        addNet(b.net);
    }
    for (const Lead& lead : observation.source) {
        const bool isPartial = m_model.nets[lead.net].circuit->isPartial();
        if (m_hypothesis.attachments[lead.net].node && !reaches(lead) && !isWithinOnePiece(observation.source)) {
            (isPartial ? result.mayBeOpen : result.open) = true;
        }
        for (const Lead& probe : observation.sense) {
            if (observation.mode == MeterMode::Volts && probe.net == lead.net) {
                const bool isKnown = reaches(lead) && !isPartial;
                result.ownVariance += (isKnown ? 0 : squared(m_model.nets[lead.net].spanOhms + unknownCopperOhms)) +
                                      (probe.point == lead.point ? squared(lead.padOhms) : 0) +
                                      squared(meshError * m_model.nets[lead.net].circuit->layout().planeOhms()) / 2;
            }
        }
    }
    if (observation.mode == MeterMode::Volts) {
        result.ownVariance += squared(voltageError * result.ohms);
        // Close to the short, a probe reads single barrels and clearances, whose sizes the mesh does not resolve.
        for (const Lead& probe : observation.sense) {
            const Vector apart = Vector::of(probe.position - m_hypothesis.position);
            const double error = nearFieldError / (1 + apart.dot(apart) / squared(nearField.real()));
            result.ownVariance += squared(error * result.ohms);
        }
    }
    return result;
}

double Forecast::sharedBridge(const Observation& one, const Observation& other) {
    // Each net has half a bridge between it and the short, which serves for three nets or more as well.
    double shared = 0;
    for (const Lead& lead : one.sense) {
        shared += 0.5 * flowInto(lead.net, one.sense) * flowInto(lead.net, one.source) *
                  flowInto(lead.net, other.sense) * flowInto(lead.net, other.source);
    }
    return shared;
}

double Forecast::covariance(const Observation& one, const Expectation& ofOne, const Observation& other,
                            const Expectation& ofOther) const {
    double sum = squared(thicknessError) * ofOne.ohms * ofOther.ohms + ofOne.shifts[0] * ofOther.shifts[0] +
                 ofOne.shifts[1] * ofOther.shifts[1] + m_bridgeVariance * sharedBridge(one, other);
    if (one.mode == MeterMode::Volts || other.mode == MeterMode::Volts) {
        return sum;
    }
    for (std::size_t i = 0; i < 2; ++i) {
        const Lead& lead = one.sense[i];
        // Two readings share the error of as much copper as their currents both pass through.
        if (i == 0 || lead.net != one.sense[0].net) {
            const double error = m_model.nets[lead.net].circuit->isPartial() ? partialPathError : pathError;
            sum += squared(error * transferOn(lead.net, one.sense, other.sense));
        }
        if (lead.point == other.sense[0].point || lead.point == other.sense[1].point) {
            const bool leavesPiece = !isWithinOnePiece(one.sense) && !isWithinOnePiece(other.sense);
            sum += squared(lead.padOhms) + (leavesPiece ? unknownVariance(lead) : 0);
        }
    }
    return sum;
}

void Whitener::add(const Observation& observation, const Expectation& expectation) {
    const auto [row, variance] = relate(observation, expectation);
    m_factor[m_size] = row;
    m_factor[m_size][m_size] = std::sqrt(variance);
    m_volume *= m_factor[m_size][m_size];
    m_observations[m_size] = &observation;
    m_expectations[m_size++] = expectation;
}

ObservationValues Whitener::whiten(ObservationValues values) const {
    for (std::size_t i = 0; i < m_size; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            values[i] -= m_factor[i][j] * values[j];
        }
        values[i] /= m_factor[i][i];
    }
    return values;
}

std::pair<ObservationValues, double> Whitener::relate(const Observation& observation,
                                                      const Expectation& expectation) const {
    ObservationValues row{};
    for (std::size_t i = 0; i < m_size; ++i) {
        row[i] = m_forecast.covariance(observation, expectation, *m_observations[i], m_expectations[i]);
    }
    row = whiten(row);
    const double shared = m_forecast.covariance(observation, expectation, observation, expectation);
    return {row, std::max(shared - dot(row, row), 0.0) + expectation.ownVariance};
}

double Whitener::dot(const ObservationValues& one, const ObservationValues& other) const {
    double sum = 0;
    for (std::size_t i = 0; i < m_size; ++i) {
        sum += one[i] * other[i];
    }
    return sum;
}

double bridgeSpreadOf(std::span<const Observation> observations) {
    double spread = 2;
    for (const Observation& observation : observations) {
        if (observation.spansBridge() && !observation.isOverRange()) {
            spread = std::max(spread, 3 * std::abs(observation.ohms));
        }
    }
    return spread;
}

} // namespace coppertrace
