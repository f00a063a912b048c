#include "core/analysis/shorts/meter_points.h"

#include "core/analysis/probing/probe_choice.h"

namespace coppertrace {
namespace {

// Every drawback is counted as so many millimetres farther away.
constexpr std::array exposureDetours{0.0, 10.0, 1e4, 2e4, 1e6};
constexpr double turningOverDetour = 500;
constexpr double awkwardDetour = 50;
constexpr double otherSideDetour = 2;

} // namespace

std::vector<Probe> meterPoints(const Board& board, std::span<const NetOrPad> netsOrPads,
                               std::optional<ConfirmedPlace> place, BoardState state) {
    const auto& surface = board.derived<Surface>();
    std::vector<Probe> best;
    std::optional<double> minTotal;
    for (const Side side : {Side::Top, Side::Bottom}) {
        std::vector<Probe> probes;
        double total = place && surface.sideOf(place->layer) == opposite(side) ? otherSideDetour : 0;
        for (const NetOrPad netOrPad : netsOrPads) {
            std::optional<std::pair<double, Probe>> cheapest;
            for (const PointId id : pointsOf(board, netOrPad)) {
                const TestPoint& point = board.points[id];
                const Probe probe = surface.probeAt(id, state, side);
                const double cost = exposureDetours.at(static_cast<std::size_t>(probe.exposure)) +
                                    awkwardDetour * awkwardnessOf(board, probe, state) +
                                    (probe.side == side ? 0 : turningOverDetour) +
                                    (place ? distance(place->position, point.position).millimetres() : 0);
                if (!cheapest || cost < cheapest->first) {
                    cheapest = {cost, probe};
                }
            }
            if (cheapest) {
                total += cheapest->first;
                probes.push_back(cheapest->second);
            }
        }
        if (!minTotal || total < *minTotal) {
            minTotal = total;
            best = std::move(probes);
        }
    }
    return best;
}

} // namespace coppertrace
