#include "core/analysis/shorts/neighbours.h"

#include "core/analysis/probing/ranking.h"
#include "core/analysis/shorts/part_shorts.h"
#include "core/analysis/shorts/stretches.h"
#include "core/model/point_map.h"

#include <map>
#include <set>

namespace coppertrace {
namespace {

std::vector<ShortSuspect> stretchesAround(const Board& board, NetOrPad netOrPad, Length reach, BoardState state) {
    const auto roleOf = [&](NetOrPad other) {
        return areJoinedOnPurpose(board, netOrPad, other) ? GapRole::Blocker : GapRole::Target;
    };
    std::vector<GapQuery> queries;
    for (LayerNumber layer; layer.value <= board.layerCount; ++layer.value) {
        queries.push_back({netOrPad, layer, reach, {}, roleOf});
    }
    return stretchesOf(board, queries, state);
}

// The nets at the other end of its two-pin parts. Every net of a large part would swamp the list.
std::set<NetOrPad> netsAcrossParts(const Board& board, NetOrPad netOrPad) {
    std::set<NetOrPad> across;
    for (const PointId id : pointsOf(board, netOrPad)) {
        if (!hasJoint(board, id)) {
            continue;
        }
        if (const auto pins = board.derived<PointMap>().ofPart(board.points[id].part); pins.size() == 2) {
            const NetOrPad other = NetOrPad::of(board, pins[pins[0] == id ? 1 : 0]);
            if (other != netOrPad && !areJoinedOnPurpose(board, netOrPad, other)) {
                across.insert(other);
            }
        }
    }
    return across;
}

} // namespace

std::vector<Neighbour> neighboursOf(const Board& board, NetOrPad netOrPad, BoardState state) {
    Length reach = usualReach(state);
    auto suspects = stretchesAround(board, netOrPad, reach, state);
    if (suspects.empty()) {
        const Box bounds = boundsOf(board);
        while (suspects.empty() && reach < bounds.width() + bounds.height()) {
            reach = reach * 2;
            suspects = stretchesAround(board, netOrPad, reach, state);
        }
    }
    if (state == BoardState::Assembled) {
        for (const NetOrPad other : netsAcrossParts(board, netOrPad)) {
            addSpanningParts(board, std::array{other, netOrPad}, suspects);
        }
        putSolderFirst(suspects);
    }
    rankSuspects(suspects, {});

    std::map<NetOrPad, Neighbour> byNetOrPad;
    for (const ShortSuspect& suspect : suspects) {
        const NetOrPad other = suspect.between[suspect.between[0] == netOrPad ? 1 : 0];
        const auto [entry, isNew] = byNetOrPad.try_emplace(other);
        Neighbour& neighbour = entry->second;
        if (isNew || suspect.gap < neighbour.gap) {
            neighbour = {other, suspect.gap, suspect.layer, suspect.position, neighbour.likelihood};
        }
        neighbour.likelihood += suspect.likelihood;
    }
    std::vector<Neighbour> neighbours;
    neighbours.reserve(byNetOrPad.size());
    for (const auto& [other, neighbour] : byNetOrPad) {
        neighbours.push_back(neighbour);
    }
    std::ranges::stable_sort(neighbours, std::greater(), &Neighbour::likelihood);
    return neighbours;
}

} // namespace coppertrace
