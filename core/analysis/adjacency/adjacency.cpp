#include "core/analysis/adjacency/adjacency.h"

#include "core/analysis/adjacency/gap_scan.h"
#include "core/base/parallel.h"
#include "core/model/negative_planes.h"

#include <unordered_set>

namespace coppertrace {
namespace {

CopperTrust trustFor(const AdjacencyOptions& options) {
    return options.guessedPads ? CopperTrust::Everything : CopperTrust::Sized;
}

NearPair nearPairOf(const CopperView& copper, const FeatureGap& gap) {
    const auto netOrPadOf = [](const Feature& feature) {
        return NetOrPad{feature.net, feature.net ? PointId() : feature.point};
    };
    const Feature& a = copper.map()[gap.first];
    const Feature& b = copper.map()[gap.second];
    return {netOrPadOf(a), netOrPadOf(b),
            gap.gap,       a.layer,
            b.layer,       std::max(copper.map()[gap.first].certainty, copper.map()[gap.second].certainty)};
}

// Of several, the lowest id, so that the answer does not depend on the order in which the index is visited.
NetOrPad netInGap(const CopperView& copper, const NearPair& pair) {
    const Shape across = Shape::line(pair.gap.onFirst, pair.gap.onSecond, {});
    NetOrPad found;
    copper.map().visit(pair.layer, across.bounds(), [&](FeatureId id) {
        const NetOrPad other = NetOrPad::of(copper.map()[id]);
        const bool counts = other && other != pair.a && other != pair.b && (!found || other < found);
        if (counts && copper.shape(id) != nullptr && touches(across, *copper.shape(id))) {
            found = other;
        }
    });
    return found;
}

void findNetsInGaps(const CopperView& copper, std::vector<NearPair>& pairs) {
    constexpr std::size_t pairsPerBatch = 1024;
    inParallel((pairs.size() + pairsPerBatch - 1) / pairsPerBatch, [&](std::size_t batch) {
        const std::size_t end = std::min(pairs.size(), (batch + 1) * pairsPerBatch);
        for (std::size_t index = batch * pairsPerBatch; index < end; ++index) {
            if (!pairs[index].gap.width.isZero()) {
                pairs[index].between = netInGap(copper, pairs[index]);
            }
        }
    });
}

std::vector<NearPair> nearPairs(const CopperView& copper, const GapScan& scan, const Progress& progress) {
    std::vector<NearPair> pairs;
    for (const FeatureGap& gap : scanGaps(copper, scan, progress)) {
        pairs.push_back(nearPairOf(copper, gap));
    }
    return pairs;
}

// Nets are numbered first and isolated points after them, which is how NetOrPad sorts.
std::vector<std::uint32_t> groupsByNet(const Board& board, const CopperMap& map, bool isolatedPads) {
    std::vector<std::uint32_t> groups(map.size(), GapScan::ignored);
    for (const FeatureId id : map.ids()) {
        if (map[id].net) {
            groups[id.index()] = static_cast<std::uint32_t>(map[id].net.index());
        } else if (isolatedPads && map[id].point) {
            groups[id.index()] = static_cast<std::uint32_t>(board.nets.size() + map[id].point.index());
        }
    }
    return groups;
}

std::size_t countGuessedPoints(const Board& board) {
    std::unordered_set<PointId> points;
    for (const Feature& feature : board.features) {
        if (hasGuessedSize(board, feature)) {
            points.insert(feature.point);
        }
    }
    return points.size();
}

} // namespace

Adjacency computeAdjacency(const Board& board, const AdjacencyOptions& options, const Progress& progress) {
    progress.report(0);
    resolveNegativePlanes(board, progress.part(0, 0.1));
    const CopperView copper(board, trustFor(options));
    GapScan scan{options.distance, groupsByNet(board, copper.map(), options.isolatedPads)};
    const double split = options.acrossLayers ? 0.6 : 1;
    Adjacency adjacency{options, nearPairs(copper, scan, progress.part(0.1, split)), {}, countGuessedPoints(board)};
    findNetsInGaps(copper, adjacency.pairs);
    if (options.acrossLayers) {
        scan.limit = {};
        scan.toLayerBelow = true;
        adjacency.overlaps = nearPairs(copper, scan, progress.part(split, 1));
    }
    return adjacency;
}

std::vector<NetPair> adjacentNets(const Board& board, Length distance, const Progress& progress) {
    std::vector<NetPair> nets;
    for (const NearPair& pair : computeAdjacency(board, {.distance = distance, .guessedPads = true}, progress).pairs) {
        nets.push_back({pair.a.net, pair.b.net});
    }
    return nets;
}

std::optional<NearPair> closestApproach(const Board& board, NetPair nets, const AdjacencyOptions& options) {
    const CopperView copper(board, trustFor(options));
    std::optional<FeatureGap> closest;
    for (const FeatureId a : copper.map().ofNet(nets.a)) {
        for (const FeatureId b : copper.map().ofNet(nets.b)) {
            if (copper.map()[a].layer != copper.map()[b].layer || !copper.shape(a) || !copper.shape(b)) {
                continue;
            }
            if (!closest) {
                closest = {a, b, gapBetween(*copper.shape(a), *copper.shape(b))};
            } else if (copper.bounds(a).grown(closest->gap.width).intersects(copper.bounds(b))) {
                if (const auto gap = gapWithin(*copper.shape(a), *copper.shape(b), closest->gap.width)) {
                    closest = {a, b, *gap};
                }
            }
        }
    }
    return closest ? std::optional(nearPairOf(copper, *closest)) : std::nullopt;
}

QString nameOf(const Board& board, NetOrPad netOrPad) {
    if (netOrPad.net) {
        return board.nets[netOrPad.net].name;
    }
    const TestPoint& point = board.points[netOrPad.point];
    return QStringLiteral("N/C %1@%2,%3")
        .arg(point.name(), QString::number(point.position.x.millimetres(), 'f', 3),
             QString::number(point.position.y.millimetres(), 'f', 3));
}

QString keyOf(const Board& board, NetOrPad one, NetOrPad other) {
    const QString first = nameOf(board, one);
    const QString second = nameOf(board, other);
    return QStringLiteral("pair\t%1\t%2").arg(std::min(first, second), std::max(first, second));
}

} // namespace coppertrace
