#include "tests/bench/locate/simulated_meter.h"

#include "core/analysis/meter/reading_text.h"

#include <ctime>

namespace coppertrace::testing {

SimulatedMeter::SimulatedMeter(const Board& board, const CopperStack& drawn, unsigned seed)
    : m_board(board), m_random(seed), m_stack(drawn) {
    m_stack.thickness.resize(board.layerCount, usualCopperThickness);
    for (Length& thickness : m_stack.thickness) {
        thickness = thickness.scaled(std::normal_distribution(1.0, 0.05)(m_random));
    }
}

SimulatedNet& SimulatedMeter::netOf(NetId net) {
    auto& simulated = m_nets[net];
    if (!simulated) {
        simulated = std::make_unique<SimulatedNet>(m_board, net, m_stack, m_random);
    }
    return *simulated;
}

bool SimulatedMeter::plant(const PlantedShort& planted) {
    m_thickness = std::uniform_real_distribution(0.85, 1.15)(m_random);
    m_bridgeOhms = 0.02 * std::pow(100, std::uniform_real_distribution(0.0, 1.0)(m_random));
    m_bridgeEnds.clear();
    m_solved.clear();
    for (const NetOrPad one : planted.between) {
        SimulatedNet& net = netOf(one.net);
        const auto node = net.nodeNear(planted.place.layer, planted.place.position);
        if (!node || std::ranges::none_of(pointsOf(m_board, one), [&](PointId point) {
                return net.solver().areConnected(*node, net.nodeOf(point, Side::Top));
            })) {
            return false;
        }
        m_bridgeEnds[&net] = *node;
    }
    return true;
}

SimulatedMeter::Contact SimulatedMeter::contactOf(const Probe& probe) {
    SimulatedNet& net = netOf(m_board.points[probe.point].net);
    return {&net, net.nodeOf(probe.point, probe.side)};
}

std::optional<double> SimulatedMeter::transferOhms(const ProbePair& source, const ProbePair& sense) {
    const Contact in = contactOf(source.a);
    const Contact out = contactOf(source.b);
    const auto endsOn = [&](SimulatedNet* net) {
        return std::pair(net == in.net ? in.node : m_bridgeEnds.at(net),
                         net == out.net ? out.node : m_bridgeEnds.at(net));
    };
    for (SimulatedNet* net : {in.net, out.net}) {
        if (!net->solver().areConnected(endsOn(net).first, endsOn(net).second)) {
            return std::nullopt;
        }
    }
    // Against the bridge's end on the net where the current leaves.
    const auto voltsAt = [&](const Probe& probe) {
        const auto [net, node] = contactOf(probe);
        const auto [from, to] = endsOn(net);
        auto& volts = m_solved[{net, from, to}];
        if (volts.empty()) {
            volts = net->solver().volts(from, to);
        }
        const double inCopper = net->solver().areConnected(node, from) ? volts[node] - volts[m_bridgeEnds.at(net)] : 0;
        return inCopper / m_thickness + (net == in.net && net != out.net ? m_bridgeOhms : 0);
    };
    return voltsAt(sense.a) - voltsAt(sense.b);
}

double SimulatedMeter::ohms(const ProbePair& probes) {
    const auto exact = transferOhms(probes, probes);
    const double noise = std::normal_distribution(0.0, 0.5e-3)(m_random);
    return exact ? std::max(std::round((*exact + noise) / 1e-3), 0.0) * 1e-3 : overRangeOhms;
}

double SimulatedMeter::volts(const ProbePair& drive, double amps, const ProbePair& probes) {
    const double noise = std::normal_distribution(0.0, 10e-6)(m_random);
    return std::round((transferOhms(drive, probes).value_or(0) * amps + noise) / 10e-6) * 10e-6;
}

MeterHunt hunt(const Board& board, const PlantedShort& planted, SearchOptions options, SimulatedMeter& meter,
               const HuntRules& rules) {
    MeterHunt result;
    auto& readings = options.meter->readings;
    for (;; ++result.readings) {
        const std::clock_t start = std::clock();
        result.last = findShort(board, planted.between, options);
        result.milliseconds.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        const MeterAdvice& advice = *result.last.meter;
        if (!advice.next || result.readings == rules.maxReadings) {
            result.taken = readings;
            return result;
        }
        if (advice.drive && !advice.drive->running) {
            readings.push_back(
                {ReadingKind::Drive, advice.drive->points.a.point, advice.drive->points.b.point, rules.amps});
        }
        double value =
            advice.drive ? meter.volts(advice.drive->points, rules.amps, *advice.next) : meter.ohms(*advice.next);
        if (rules.wildReading == result.readings) {
            constexpr std::array factors{1.5, 0.1, 3.0, 0.5, 10.0};
            value *= factors.at(static_cast<std::size_t>(planted.place.position.x.abs().real()) % factors.size());
        }
        readings.push_back({advice.drive ? ReadingKind::Voltage : ReadingKind::Resistance, advice.next->a.point,
                            advice.next->b.point, value});
        result.twoSided += advice.next->a.side == advice.next->b.side ? 0 : 1;
    }
}

} // namespace coppertrace::testing
