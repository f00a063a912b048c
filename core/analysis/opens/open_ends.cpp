#include "core/analysis/opens/open_ends.h"

#include "core/analysis/probing/surface.h"
#include "core/model/point_map.h"

#include <set>

namespace coppertrace {

PointId partnerOf(const Board& board, PointId point, BoardState state) {
    const TestPoint& start = board.points[point];
    if (!start.net) {
        return {};
    }
    const auto& surface = board.derived<Surface>();
    PointId best;
    std::tuple<bool, bool, bool, Length> bestMerit;
    for (const PointId id : board.derived<PointMap>().ofNet(start.net)) {
        const TestPoint& other = board.points[id];
        const std::tuple merit(other.access != Access::Inner, surface.probeAt(id, state).isWithinReach(), !other.via,
                               distance(start.position, other.position));
        if (id != point && (!best || merit > bestMerit)) {
            best = id;
            bestMerit = merit;
        }
    }
    return best;
}

std::optional<std::pair<PointId, PointId>> endsOf(const Board& board, NetId net, BoardState state) {
    const auto points = board.derived<PointMap>().ofNet(net);
    if (points.size() < 2) {
        return std::nullopt;
    }
    const PointId oneEnd = partnerOf(board, points.front(), state);
    const PointId otherEnd = partnerOf(board, oneEnd, state);
    return std::pair(otherEnd, partnerOf(board, otherEnd, state));
}

std::vector<JoiningPart> partsJoining(const Board& board, NetId first, NetId second) {
    const auto& pointMap = board.derived<PointMap>();
    std::set<PartId> parts;
    for (const PointId id : pointMap.ofNet(first)) {
        if (const PartId part = board.points[id].part; part && board.parts[part].fitted) {
            parts.insert(part);
        }
    }
    const auto span = [&](PointId a, PointId b) {
        return distance(board.points[a].position, board.points[b].position);
    };
    std::vector<JoiningPart> joining;
    for (const PartId part : parts) {
        JoiningPart nearest;
        for (const PointId a : pointMap.ofPart(part)) {
            if (board.points[a].net != first) {
                continue;
            }
            for (const PointId b : pointMap.ofPart(part)) {
                if (a != b && board.points[b].net == second &&
                    (!nearest.part || span(a, b) < span(nearest.onFirst, nearest.onSecond))) {
                    nearest = {part, a, b};
                }
            }
        }
        if (nearest.part) {
            joining.push_back(nearest);
        }
    }
    std::ranges::stable_sort(joining, {}, [&](const JoiningPart& one) { return pointMap.ofPart(one.part).size(); });
    return joining;
}

} // namespace coppertrace
