#include "core/analysis/shorts/conductor.h"

#include "core/model/copper_map.h"
#include "core/model/point_map.h"

namespace coppertrace {

QString labelOf(const Board& board, Conductor conductor) {
    return conductor.net ? board.nets[conductor.net].name : board.points[conductor.point].name();
}

std::span<const FeatureId> copperOf(const Board& board, Conductor conductor) {
    const auto& copper = board.derived<CopperMap>();
    return conductor.net ? copper.ofNet(conductor.net) : copper.ofPoint(conductor.point);
}

std::vector<PointId> pointsOf(const Board& board, Conductor conductor) {
    if (!conductor.net) {
        return {conductor.point};
    }
    const auto points = board.derived<PointMap>().ofNet(conductor.net);
    return {points.begin(), points.end()};
}

bool areJoinedOnPurpose(const Board& board, Conductor one, Conductor other) {
    return std::ranges::any_of(board.intendedShorts, [&](const IntendedShort& tie) {
        return std::ranges::count(tie.nets, one.net) > 0 && std::ranges::count(tie.nets, other.net) > 0;
    });
}

} // namespace coppertrace
