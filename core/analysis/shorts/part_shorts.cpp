#include "core/analysis/shorts/part_shorts.h"

#include "core/analysis/opens/open_ends.h"
#include "core/analysis/probing/part_class.h"
#include "core/analysis/shorts/gap_survey.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <map>

namespace coppertrace {
namespace {

// A cracked or wrong two-pin part is about as common as a bridge along 1 mm of this gap.
constexpr Length equivalentGap = 0.5_mm;
// A short inside a larger part is rarer.
constexpr double largePartShare = 0.2;
// A cracked ceramic capacitor is the commonest short of a supply.
constexpr double capacitorShare = 2;

ShortSuspect suspectOfPart(const Board& board, const JoiningPart& joining) {
    const auto& copper = board.derived<CopperMap>();
    const Point first = board.points[joining.onFirst].position;
    const Point second = board.points[joining.onSecond].position;
    ShortSuspect suspect{.kind = ShortKind::Part,
                         .between = {NetOrPad::of(board, joining.onFirst), NetOrPad::of(board, joining.onSecond)},
                         .layer = outerLayer(board.parts[joining.part].side, board.layerCount),
                         .gap = distance(first, second),
                         .position = midpoint(first, second),
                         .access = Exposure::UnderPart,
                         .part = joining.part,
                         .gapAssumed = true};
    const auto padOf = [&](PointId point) {
        const auto features = copper.ofPoint(point);
        const auto pad = std::ranges::find(features, suspect.layer, [&](FeatureId id) { return copper[id].layer; });
        if (pad != features.end()) {
            return *pad;
        }
        return features.empty() ? FeatureId() : features.front();
    };
    for (const FeatureId a : copper.ofPoint(joining.onFirst)) {
        for (const FeatureId b : copper.ofPoint(joining.onSecond)) {
            if (copper[a].layer != suspect.layer || copper[b].layer != suspect.layer) {
                continue;
            }
            if (const auto gap = gapWithin(copper[a].shape, copper[b].shape, suspect.gap)) {
                suspect.gap = gap->width;
                suspect.gapAssumed = std::max(copper[a].certainty, copper[b].certainty) != Certainty::Stated;
            }
        }
    }
    suspect.path = {suspect.position};
    suspect.sites = {{suspect.position, {padOf(joining.onFirst), padOf(joining.onSecond)}}};
    return suspect;
}

double shareOf(const Board& board, PartId part) {
    if (partClassOf(board, part) == PartClass::Capacitor) {
        return capacitorShare;
    }
    return board.derived<PointMap>().ofPart(part).size() == 2 ? 1 : largePartShare;
}

} // namespace

void addSpanningParts(const Board& board, std::span<const NetOrPad> netsOrPads, std::vector<ShortSuspect>& suspects) {
    std::map<std::tuple<PartId, NetPair, LayerNumber>, std::size_t> bridges;
    const auto keyOfSuspect = [](const ShortSuspect& suspect) {
        return std::tuple(suspect.part, NetPair::of(suspect.between[0].net, suspect.between[1].net), suspect.layer);
    };
    for (std::size_t i = 0; i < suspects.size(); ++i) {
        if (suspects[i].kind == ShortKind::Bridge && suspects[i].part) {
            bridges.emplace(keyOfSuspect(suspects[i]), i);
        }
    }
    const double weight = bridgingRate(equivalentGap, usualReach(BoardState::Assembled));
    for (std::size_t a = 0; a < netsOrPads.size(); ++a) {
        for (const NetOrPad other : netsOrPads.subspan(a + 1)) {
            if (!netsOrPads[a].net || !other.net) {
                continue;
            }
            for (const JoiningPart& joining : partsJoining(board, netsOrPads[a].net, other.net)) {
                const bool hasTwoPins = board.derived<PointMap>().ofPart(joining.part).size() == 2;
                ShortSuspect suspect = suspectOfPart(board, joining);
                suspect.likelihood = weight * shareOf(board, joining.part);
                const auto bridge = bridges.find(keyOfSuspect(suspect));
                if (bridge == bridges.end()) {
                    suspects.push_back(std::move(suspect));
                    continue;
                }
                ShortSuspect& same = suspects[bridge->second];
                same.likelihood += suspect.likelihood;
                if (hasTwoPins && !board.points[joining.onFirst].hole) {
                    same.kind = ShortKind::Part;
                    same.access = Exposure::UnderPart;
                }
            }
        }
    }
}

} // namespace coppertrace
