#include "core/analysis/net_or_pad.h"

#include "core/model/copper_map.h"
#include "core/model/point_map.h"

namespace coppertrace {

QString labelOf(const Board& board, NetOrPad netOrPad) {
    return netOrPad.net ? board.nets[netOrPad.net].name : board.points[netOrPad.point].name();
}

std::span<const FeatureId> copperOf(const Board& board, NetOrPad netOrPad) {
    const auto& copper = board.derived<CopperMap>();
    return netOrPad.net ? copper.ofNet(netOrPad.net) : copper.ofPoint(netOrPad.point);
}

std::vector<PointId> pointsOf(const Board& board, NetOrPad netOrPad) {
    if (!netOrPad.net) {
        return {netOrPad.point};
    }
    const auto points = board.derived<PointMap>().ofNet(netOrPad.net);
    return {points.begin(), points.end()};
}

bool areJoinedOnPurpose(const Board& board, NetOrPad one, NetOrPad other) {
    return std::ranges::any_of(board.intendedShorts, [&](const IntendedShort& tie) {
        return std::ranges::count(tie.nets, one.net) > 0 && std::ranges::count(tie.nets, other.net) > 0;
    });
}

} // namespace coppertrace
