#pragma once

#include "core/analysis/resistance/net_circuit.h"
#include "core/analysis/shorts/short_model.h"

namespace coppertrace {

// A point that a probe can reach from one side.
struct ProbeSpot {
    Probe probe;
    Point position;
    CircuitNode node;
    double awkwardness = 0;
};

// One of the shorted nets, as the meter meets it.
struct MeteredNet {
    std::shared_ptr<const NetCircuit> circuit;
    std::array<std::vector<ProbeSpot>, 2> spots;  // by side
    std::array<std::vector<ProbeSpot>, 2> spread; // by side: a few of those, far apart, and solved in advance
    double spanOhms = 0;                          // about the most that two of its points are apart

    // Whether readings at different points of it say anything about where the short is.
    [[nodiscard]] bool canTell() const { return !circuit->isPartial(); }
};

// One place where the short may be, which stands for a few neighbouring sites.
struct Hypothesis {
    Point position;
    LayerNumber layer;
    std::array<std::uint32_t, 2> between; // indices of the nets on either side of its gap
    std::vector<Attachment> attachments;  // by net; no node where the short would not touch that net
    std::size_t firstSite = 0;
    std::size_t endSite = 0;
    double prior = 0;
};

// Everything about a short that does not depend on the readings.
struct MeterModel {
    std::shared_ptr<const ShortModel> shortModel;
    CopperStack stack;
    std::vector<MeteredNet> nets; // in the order of the short model's
    std::vector<Hypothesis> hypotheses;
    double blur = 1; // how far a hypothesis's sites lie from it, in steps from one node to the next
};

// Builds it, or returns a recent one.
[[nodiscard]] std::shared_ptr<const MeterModel>
meterModelOf(const Board& board, const std::shared_ptr<const ShortModel>& shortModel, const CopperStack& stack);
[[nodiscard]] bool hasMeterModel(const Board& board, const ShortModel& shortModel, const CopperStack& stack);

} // namespace coppertrace
