#pragma once

#include "core/analysis/meter/meter_model.h"
#include "core/analysis/meter/reading_text.h"

namespace coppertrace {

// More readings than this add little, and only the latest are used.
inline constexpr std::size_t maxObservations = 16;

// A probe or a supply's clip on one point.
struct Lead {
    PointId point;
    Point position;
    std::uint32_t net = 0; // index into the model's
    CircuitNode node;
    std::uint32_t piece = 0;
    double padOhms = 0;
    Potentials potentials;
};

// A reading of either kind as a resistance: the volts between the sense leads for each ampere through the source
// leads. For ohms they are the same leads.
struct Observation {
    MeterMode mode = MeterMode::Ohms;
    std::array<Lead, 2> sense;
    std::array<Lead, 2> source;
    double ohms = 0;
    double noise = 0;        // the meter's standard error, in ohms
    std::size_t reading = 0; // index into the setup's readings
    bool repeated = false;   // these points were measured before
    bool confirmed = false;  // and gave the same value

    // Whether it has the bridge's own resistance in it.
    [[nodiscard]] bool spansBridge() const { return sense[0].net != sense[1].net && source[0].net != source[1].net; }
    [[nodiscard]] bool isOverRange() const { return mode == MeterMode::Ohms && ohms >= overRangeOhms; }
    [[nodiscard]] bool isBetween(PointId a, PointId b) const {
        return (sense[0].point == a && sense[1].point == b) || (sense[0].point == b && sense[1].point == a);
    }
};

// A current that is flowing, or is to be fed in.
struct Feed {
    std::array<Lead, 2> leads;
    double amps = 0;
};

struct Observations {
    std::vector<Observation> all; // in the order taken, without those that were measured again
    std::optional<Feed> feed;     // the last Drive reading
};

// Throws an Error for a point on none of the nets, a reading from a point to itself, a voltage before any drive, and
// a value that cannot be.
[[nodiscard]] Observations observationsOf(const Board& board, const MeterModel& model, const MeterSetup& setup);

[[nodiscard]] std::vector<Lead> leadsOn(const MeterModel& model, std::uint32_t net, std::span<const ProbeSpot> spots);
[[nodiscard]] std::array<Lead, 2> leadsOn(const Board& board, const MeterModel& model, PointId a, PointId b);

// The standard error of a reading in this mode, in ohms or volts.
[[nodiscard]] double noiseOf(const MeterSetup& setup, MeterMode mode);

} // namespace coppertrace
