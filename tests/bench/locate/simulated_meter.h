#pragma once

#include "tests/bench/locate/simulated_net.h"
#include "tests/support/planted_faults.h"

#include <memory>

namespace coppertrace::testing {

// A meter on a board with a planted short. It shares neither the product's network nor its solver. The board is up
// to 15% off in thickness, each layer a further 5% and each track 3% in width, the last two as standard deviations.
// The bridge is 20 mΩ to 2 Ω. Readings have a noise of 0.5 mΩ or 10 µV, and are rounded to 1 mΩ or 10 µV.
class SimulatedMeter {
public:
    SimulatedMeter(const Board& board, const CopperStack& drawn, unsigned seed);

    // Draws a new overall thickness and a new bridge. False for a short that no tester would see, since no copper
    // leads from it to a point of each net.
    [[nodiscard]] bool plant(const PlantedShort& planted);

    [[nodiscard]] double ohms(const ProbePair& probes);
    [[nodiscard]] double volts(const ProbePair& drive, double amps, const ProbePair& probes);

private:
    struct Contact {
        SimulatedNet* net = nullptr;
        int node = 0;
    };

    [[nodiscard]] SimulatedNet& netOf(NetId net);
    [[nodiscard]] Contact contactOf(const Probe& probe);
    // Nothing where no current can flow.
    [[nodiscard]] std::optional<double> transferOhms(const ProbePair& source, const ProbePair& sense);

    const Board& m_board;
    std::mt19937 m_random;
    CopperStack m_stack;
    std::map<NetId, std::unique_ptr<SimulatedNet>> m_nets;
    std::map<SimulatedNet*, int> m_bridgeEnds;
    std::map<std::tuple<SimulatedNet*, int, int>, std::vector<double>> m_solved;
    double m_thickness = 1;
    double m_bridgeOhms = 0;
};

// A search followed to its end, with every reading taken as asked.
struct MeterHunt {
    ShortSearch last;
    std::vector<MeterReading> taken; // with the drive
    std::size_t readings = 0;
    std::vector<double> milliseconds; // of processor time, for each call of findShort()
    std::size_t twoSided = 0;         // readings with a probe on each side
};

struct HuntRules {
    std::size_t maxReadings = 12;
    double amps = 3;
    std::optional<std::size_t> wildReading; // this one is off by a factor of 1.5 to 10, the first time
};

[[nodiscard]] MeterHunt hunt(const Board& board, const PlantedShort& planted, SearchOptions options,
                             SimulatedMeter& meter, const HuntRules& rules = {});

} // namespace coppertrace::testing
