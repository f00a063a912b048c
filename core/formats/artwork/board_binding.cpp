#include "core/formats/artwork/board_binding.h"

#include "core/base/tr.h"
#include "core/formats/artwork/attribute_nets.h"
#include "core/formats/artwork/board_copper.h"
#include "core/formats/artwork/drilled_holes.h"
#include "core/formats/artwork/fit_verdict.h"
#include "core/formats/artwork/mask_and_silk.h"
#include "core/formats/artwork/plane_polarity.h"
#include "core/formats/artwork/shared_pours.h"
#include "core/model/part_grouping.h"

#include <algorithm>
#include <numeric>

namespace coppertrace::artwork {
namespace {

// A point with no net, such as a via that the netlist leaves out, gets that of the copper read so far.
std::vector<NetId> netsOfPointsOn(const Board& board, std::span<const LayerCopper> layers) {
    const CopperNetwork network(board, layers);
    std::vector<NetId> netOfIsland(network.size());
    for (const PointId id : board.points.ids()) {
        NetId& net = netOfIsland[network.islandOf(CopperNetwork::nodeOf(id))];
        net = net ? net : board.points[id].net;
    }
    std::vector<NetId> nets;
    for (const PointId id : board.points.ids()) {
        const NetId own = board.points[id].net;
        nets.push_back(own ? own : netOfIsland[network.islandOf(CopperNetwork::nodeOf(id))]);
    }
    return nets;
}

std::vector<LayerCopper> readCopperLayers(const Board& board, ArtworkSet& set, const BoardEdge& edge,
                                          const Progress& progress) {
    std::vector<LayerCopper> layers(static_cast<std::size_t>(board.layerCount));
    const auto readLayers = [&](const std::vector<int>& numbers, const Progress& part) {
        const std::vector<NetId> nets = netsOfPointsOn(board, layers);
        forEachInParallel(numbers.size(), part, [&](std::size_t index, const Progress& poll) {
            const LayerNumber layer{numbers[index]};
            if (ArtworkFile* file = set.copper(layer)) {
                LayerCopper& copper = layers[layer.index()];
                copper = readCopperLayer(*file, board, nets, edge, poll);
                if (divideSharedPours(copper, board)) {
                    copper = connectLayer(std::move(copper.shapes), board, layer, poll);
                }
            }
        });
    };
    // The outer layers go first, since the polarity of a plane is judged by the nets of the vias.
    std::vector<int> inner(layers.size() - 2);
    std::iota(inner.begin(), inner.end(), 2);
    const double outerShare = 2.0 / board.layerCount;
    readLayers({1, board.layerCount}, progress.part(0, outerShare));
    readLayers(inner, progress.part(outerShare, 1));
    return layers;
}

void notePinsThatGainANet(const Board& board, const NetAssignment& assignment, ArtworkSet& set) {
    constexpr qsizetype maxNamed = 8;
    QStringList pins;
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (const NetId net = assignment.nets[CopperNetwork::nodeOf(id)]; net && !point.net && !point.ref.isEmpty()) {
            pins << QStringLiteral("%1 (%2)").arg(point.name(), board.nets[net].name);
        }
    }
    if (!pins.isEmpty()) {
        const QString names =
            pins.mid(0, maxNamed).join(u", ") + (pins.size() > maxNamed ? QStringLiteral(", …") : QString());
        set.diagnostics.push_back(
            {Severity::Note,
             {},
             Tr::tr("Copper joins %n pin(s) with no net in the netlist to a net: %1.", nullptr, pins.size())
                 .arg(names)});
    }
}

void giveNumberedNetsToPoints(Board& board, const NetAssignment& assignment) {
    for (const PointId id : board.points.ids()) {
        board.points[id].net = assignment.nets[CopperNetwork::nodeOf(id)];
    }
}

// A net with a point that finds no pad may be routed otherwise than the artwork shows, so it is never proved open.
void markUnprovenNets(Board& board, const ArtworkReport& report) {
    for (Net& net : board.nets) {
        net.removedConductors.clear();
    }
    for (const NetDisagreement& disagreement : report.disagreements) {
        if (disagreement.kind == NetDisagreement::Kind::MissingPad && report.fit == ArtworkFit::Good) {
            board.nets[disagreement.net].removedConductors.push_back(disagreement.layer);
        }
    }
}

void takeOutlines(Board& board, BoardEdge edge) {
    if (!edge.outlines.empty()) {
        std::erase_if(board.outlines, [](const Outline& outline) {
            return outline.kind == OutlineKind::BoardEdge || outline.kind == OutlineKind::Cutout;
        });
        std::ranges::move(edge.outlines, std::back_inserter(board.outlines));
    }
}

void regroupParts(Board& board) {
    board.parts.clear();
    for (TestPoint& point : board.points) {
        point.part = {};
    }
    groupPointsIntoParts(board);
}

} // namespace

ArtworkReport bindBoard(Board& board, ArtworkSet& set, std::span<const Point> otherBoards, const Progress& progress) {
    const std::size_t listedPoints = board.points.size();
    const bool hasNetlist = listedPoints > 0;
    BoardEdge edge = hasNetlist ? findBoardEdge(set, board, otherBoards) : BoardEdge();
    std::vector<bool> isDrilled = addDrilledHoles(board, set);
    if (!hasNetlist) {
        edge = findBoardEdge(set, board, otherBoards);
        addPointsOfPads(board, set, edge.bounds);
        isDrilled.resize(board.points.size());
    }
    const std::vector<LayerCopper> layers = readCopperLayers(board, set, edge, progress.part(0.05, 0.8));
    const CopperNetwork network(board, layers);
    NetAssignment assignment = assignNets(board, layers, network, isDrilled, progress.part(0.85, 0.85));

    ArtworkReport report{.netNames = board.nets.empty() ? NetNameSource::Numbered
                                     : hasNetlist       ? NetNameSource::Netlist
                                                        : NetNameSource::Attributes};
    judgeFit(board, listedPoints, set, assignment, report);
    if (report.fit == ArtworkFit::NotUsed) {
        return report;
    }
    if (report.netNames == NetNameSource::Numbered) {
        numberNets(board, network, assignment);
        giveNumberedNetsToPoints(board, assignment);
    } else if (hasNetlist) {
        takeFullNetNames(board, set, layers);
        notePinsThatGainANet(board, assignment, set);
    }
    board.hasAllCopper = report.fit == ArtworkFit::Good;
    markUnprovenNets(board, report);
    replaceCopper(board, {set, layers, network, assignment, listedPoints}, edge, board.hasAllCopper);
    takeOutlines(board, std::move(edge));
    regroupParts(board);
    addMaskAndSilk(board, set, progress.part(0.9, 1));
    return report;
}

} // namespace coppertrace::artwork
