#include "core/formats/artwork/plane_polarity.h"

#include "core/base/disjoint_sets.h"
#include "core/base/tr.h"
#include "core/formats/artwork/painted_pours.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace::artwork {
namespace {

bool crossesLayer(const TestPoint& point, LayerNumber layer) {
    return point.hasBarrel() && point.span.contains(layer);
}

// With no outline, the plane is filled to a little beyond the points. The band along the board's edge then parts the
// plane from a frame of copper that is not on the board, and that next to no hole touches.
Drawing negativePlaneWithoutEdge(const ArtworkFile& file, const Board& board, const BoardEdge& edge,
                                 const Progress& progress) {
    Box bounds = edge.bounds;
    std::vector<Point> holes;
    for (const TestPoint& point : board.points) {
        bounds.include(Box::around(point.position, edge.bounds.isEmpty() ? 3_mm : Length()));
        if (crossesLayer(point, *file.entry.layer)) {
            holes.push_back(point.position);
        }
    }
    bounds = bounds.isEmpty() ? file.image->bounds : bounds;
    if (bounds.isEmpty()) {
        return {};
    }
    const Polygon extent({{bounds.min, {bounds.max.x, bounds.min.y}, bounds.max, {bounds.min.x, bounds.max.y}}});
    Drawing drawing = negativeDrawing(*file.image, extent, progress);
    std::erase_if(drawing, [&](const DrawnShape& drawn) {
        return !bounds.grown(-touchTolerance).contains(drawn.shape.bounds()) && !holes.empty() &&
               std::ranges::none_of(holes, [&](Point hole) { return covers(drawn.shape, hole); });
    });
    return drawing;
}

LayerCopper copperIn(bool negative, const ArtworkFile& file, const Board& board, const BoardEdge& edge,
                     const Progress& progress) {
    Drawing drawing = !negative   ? positiveDrawing(*file.image, progress)
                      : edge.area ? negativeDrawing(*file.image, *edge.area, progress)
                                  : negativePlaneWithoutEdge(file, board, edge, progress);
    std::erase_if(drawing, [](const DrawnShape& drawn) { return !hasArea(drawn.shape); });
    removeOutlineStrokes(drawing, edge);
    mergePaintedPours(drawing, progress);
    return connectLayer(std::move(drawing), board, *file.entry.layer, progress);
}

// What one reading of a layer does to the holes that have a net.
struct PolarityScore {
    int joinedRightly = 0; // to another hole of their net
    int joinedWrongly = 0; // to a greater number of holes of another net
    int holeCount = 0;
    int holesOffCopper = 0;
    int holesWithoutNet = 0;
    std::size_t netCount = 0;
    std::size_t netsOffCopper = 0; // those with a hole that touches no copper

    [[nodiscard]] int value() const { return joinedRightly - 2 * joinedWrongly; }

    // The other reading has copper at just the holes that have none in this one. It is worth a try where those are
    // of a few nets, as a plane's are, or where this reading joins next to nothing. Where most holes have no known
    // net, neither reading can be judged.
    [[nodiscard]] bool otherMayFit() const {
        const bool fewNets = netsOffCopper <= std::max<std::size_t>(3, netCount / 3);
        const bool mayJoinMore =
            holesOffCopper > 2 * std::max(value(), 0) && (fewNets || joinedRightly * 20 < holeCount);
        return holeCount >= holesWithoutNet && (joinedWrongly * 10 > joinedRightly || mayJoinMore);
    }
};

PolarityScore scoreOf(const LayerCopper& copper, const Board& board, std::span<const NetId> pointNets,
                      LayerNumber layer) {
    const std::size_t shapeCount = copper.shapes.size();
    DisjointSets islands(shapeCount + board.points.size());
    std::vector<bool> isOnCopper(board.points.size());
    for (const ShapeContact& contact : copper.contacts) {
        islands.join(contact.first, contact.second);
    }
    for (const PointContact& contact : copper.points) {
        const TestPoint& point = board.points[contact.point];
        islands.join(contact.shape, shapeCount + contact.point.index());
        // The spokes of a thermal relief may reach the hole without covering its middle.
        if (contact.kind != PointContact::Kind::Pad || covers(copper.shapes[contact.shape].shape, point.position)) {
            isOnCopper[contact.point.index()] = true;
        }
    }
    std::map<std::size_t, std::map<NetId, int>> holesByIsland;
    std::set<NetId> nets;
    std::set<NetId> netsOffCopper;
    PolarityScore score;
    for (const PointId id : board.points.ids()) {
        const NetId net = pointNets[id.index()];
        if (!crossesLayer(board.points[id], layer)) {
            continue;
        }
        if (!net) {
            ++score.holesWithoutNet;
            continue;
        }
        ++holesByIsland[islands.find(shapeCount + id.index())][net];
        nets.insert(net);
        if (!isOnCopper[id.index()]) {
            ++score.holesOffCopper;
            netsOffCopper.insert(net);
        }
    }
    score.netCount = nets.size();
    score.netsOffCopper = netsOffCopper.size();
    for (const auto& [island, holes] : holesByIsland) {
        int total = 0;
        int most = 0;
        for (const auto& [net, count] : holes) {
            total += count;
            most = std::max(most, count);
        }
        score.holeCount += total;
        score.joinedRightly += most - 1;
        score.joinedWrongly += total - most;
    }
    return score;
}

} // namespace

LayerCopper readCopperLayer(ArtworkFile& file, const Board& board, std::span<const NetId> pointNets,
                            const BoardEdge& edge, const Progress& progress) {
    fab::StackFile& entry = file.entry;
    LayerCopper presumed = copperIn(entry.negative, file, board, edge, progress);
    const bool isOuter = entry.layer->value == 1 || entry.layer->value == board.layerCount;
    if (isOuter && !entry.negative) {
        return presumed;
    }
    const PolarityScore score = scoreOf(presumed, board, pointNets, *entry.layer);
    if (!score.otherMayFit()) {
        return presumed;
    }
    LayerCopper other = copperIn(!entry.negative, file, board, edge, progress);
    const PolarityScore otherScore = scoreOf(other, board, pointNets, *entry.layer);
    const bool isStated = entry.polarity >= fab::PolaritySource::Stated;
    if (otherScore.value() <= std::max(score.value(), 0) * 2 + (isStated ? 2 : 0) ||
        otherScore.joinedWrongly * 5 > otherScore.joinedRightly) {
        return presumed;
    }
    if (entry.polarity == fab::PolaritySource::Chosen) {
        file.hasWrongPolarity = true;
        return presumed;
    }
    entry.negative = !entry.negative;
    entry.reason +=
        u' ' + (entry.negative ? Tr::tr("It is read as negative, because only then does it fit the netlist.")
                               : Tr::tr("It is read as positive, because only then does it fit the netlist."));
    return other;
}

} // namespace coppertrace::artwork
