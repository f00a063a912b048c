#include "core/analysis/probing/probe_choice.h"

#include "core/analysis/probing/part_class.h"

namespace coppertrace {
namespace {

constexpr Length comfortablePad = 0.8_mm;

} // namespace

double awkwardnessOf(const Board& board, const Probe& probe, BoardState state) {
    const TestPoint& point = board.points[probe.point];
    const PartClass partClass = point.part ? partClassOf(board, point.part) : PartClass::Other;
    if (point.designatedTestPoint || partClass == PartClass::TestPoint) {
        return 0;
    }
    Length size = point.hole ? point.hole->diameter : Length();
    for (const Pad& pad : point.pads) {
        size = std::max(size, std::min(pad.width, pad.height));
    }
    double awkwardness = 0.05 + 0.5 * (1 - std::min(size, comfortablePad).real() / comfortablePad.real());
    // A point with no name is hard to find, and a probe that slips off a chip's lead shorts the next one.
    awkwardness += point.via || point.ref.isEmpty() ? 0.2 : 0;
    awkwardness += state == BoardState::Assembled && !point.hole && partClass == PartClass::Other ? 0.5 : 0;
    awkwardness += probe.exposure == Exposure::Exposed ? 0 : 0.4;
    return std::min(awkwardness, 1.0);
}

std::array<Probe, 2> probesOn(const Board& board, PointId a, PointId b, BoardState state) {
    const auto& surface = board.derived<Surface>();
    const auto pairOn = [&](Side side) {
        return std::array{Probe{a, side, surface.ofPoint(a, side, state)},
                          Probe{b, side, surface.ofPoint(b, side, state)}};
    };
    const auto worst = [](const std::array<Probe, 2>& pair) { return std::max(pair[0].exposure, pair[1].exposure); };
    const auto best = std::ranges::min({pairOn(Side::Top), pairOn(Side::Bottom)}, {}, worst);
    if (worst(best) <= Exposure::Unknown) {
        return best;
    }
    const Probe first = surface.probeAt(a, state);
    return {first, surface.probeAt(b, state, first.side)};
}

} // namespace coppertrace
