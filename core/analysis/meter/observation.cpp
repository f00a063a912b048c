#include "core/analysis/meter/observation.h"

#include "core/analysis/probing/probe_choice.h"
#include "core/base/error.h"
#include "core/base/tr.h"

namespace coppertrace {
namespace {

// Whatever its last digit, a meter does not repeat a large value more closely than this.
constexpr double repeatability = 2e-4;

void checkReading(const MeterReading& reading, bool hasFeed) {
    if (!reading.a || !reading.b || reading.a == reading.b) {
        throw Error(Tr::tr("A reading needs two different points."));
    }
    if (reading.kind == ReadingKind::Voltage && !hasFeed) {
        throw Error(Tr::tr("A voltage needs a drive: the current, and the two points where it is fed in."));
    }
    if (!std::isfinite(reading.value) || (reading.kind == ReadingKind::Resistance && reading.value < 0) ||
        (reading.kind == ReadingKind::Drive && reading.value <= 0)) {
        throw Error(Tr::tr("A resistance cannot be below zero, and a current must be above zero."));
    }
}

void addObservation(Observation added, std::vector<Observation>& all) {
    const auto earlier = std::ranges::find_if(all, [&](const Observation& one) {
        return one.mode == added.mode && one.isBetween(added.sense[0].point, added.sense[1].point) &&
               (one.mode == MeterMode::Ohms ||
                (one.source[0].point == added.source[0].point && one.source[1].point == added.source[1].point));
    });
    if (earlier != all.end()) {
        const bool isReversed = added.mode == MeterMode::Volts && earlier->sense[0].point != added.sense[0].point;
        added.repeated = true;
        added.confirmed = std::abs(added.ohms - (isReversed ? -earlier->ohms : earlier->ohms)) <=
                          4 * added.noise + 0.005 * std::abs(added.ohms);
        all.erase(earlier);
    }
    all.push_back(std::move(added));
}

} // namespace

std::vector<Lead> leadsOn(const MeterModel& model, std::uint32_t net, std::span<const ProbeSpot> spots) {
    const NetCircuit& circuit = *model.nets[net].circuit;
    std::vector<CircuitNode> nodes;
    std::ranges::transform(spots, std::back_inserter(nodes), &ProbeSpot::node);
    auto potentials = circuit.network().potentialsOf(nodes);
    std::vector<Lead> leads;
    for (std::size_t i = 0; i < spots.size(); ++i) {
        const PointId point = spots[i].probe.point;
        leads.push_back({point, spots[i].position, net, nodes[i], circuit.network().pieceOf(nodes[i]),
                         circuit.layout().padOhmsOf(point), std::move(potentials[i])});
    }
    return leads;
}

std::array<Lead, 2> leadsOn(const Board& board, const MeterModel& model, PointId a, PointId b) {
    const auto& nets = model.shortModel->nets;
    const auto leadOf = [&](const Probe& probe) {
        const auto found = std::ranges::find(nets, NetOrPad::of(board, probe.point));
        if (found == nets.end()) {
            throw Error(Tr::tr("A point of a reading is on none of the shorted nets."));
        }
        const auto net = static_cast<std::uint32_t>(found - nets.begin());
        const ProbeSpot spot{.probe = probe,
                             .position = board.points[probe.point].position,
                             .node = model.nets[net].circuit->layout().nodeOf(probe.point, probe.side)};
        return leadsOn(model, net, std::span(&spot, 1)).front();
    };
    const auto probes = probesOn(board, a, b, model.shortModel->state);
    return {leadOf(probes[0]), leadOf(probes[1])};
}

double noiseOf(const MeterSetup& setup, MeterMode mode) {
    const double resolution = setup.mode == mode && setup.resolution ? *setup.resolution : defaultResolution(mode);
    // Microvolts wander by a whole digit, through thermoelectric voltages at the probes.
    return std::max(resolution, defaultResolution(mode) / 1000) * (mode == MeterMode::Ohms ? 0.6 : 1.05);
}

Observations observationsOf(const Board& board, const MeterModel& model, const MeterSetup& setup) {
    Observations result;
    for (std::size_t i = 0; i < setup.readings.size(); ++i) {
        const MeterReading& reading = setup.readings[i];
        checkReading(reading, result.feed.has_value());
        const auto leads = leadsOn(board, model, reading.a, reading.b);
        if (reading.kind == ReadingKind::Drive) {
            if (leads[0].net == leads[1].net) {
                throw Error(Tr::tr("The current must go in on one of the shorted nets and out on another."));
            }
            result.feed = {leads, reading.value};
            continue;
        }
        const bool isVoltage = reading.kind == ReadingKind::Voltage;
        const MeterMode mode = isVoltage ? MeterMode::Volts : MeterMode::Ohms;
        const double amps = isVoltage ? result.feed->amps : 1;
        const double noise = std::hypot(noiseOf(setup, mode), repeatability * reading.value) / amps;
        addObservation({mode, leads, isVoltage ? result.feed->leads : leads, reading.value / amps, noise, i},
                       result.all);
    }
    if (result.all.size() > maxObservations) {
        result.all.erase(result.all.begin(), result.all.end() - maxObservations);
    }
    return result;
}

} // namespace coppertrace
