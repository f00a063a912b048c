#include "core/formats/artwork/board_binding.h"

#include "core/formats/artwork/attribute_nets.h"
#include "core/formats/artwork/board_copper.h"
#include "core/formats/artwork/drilled_holes.h"
#include "core/formats/artwork/fit_verdict.h"
#include "core/formats/artwork/mask_and_silk.h"
#include "core/formats/artwork/plane_polarity.h"
#include "core/formats/artwork/shared_pours.h"
#include "core/model/part_grouping.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

std::vector<LayerCopper> readCopperLayers(const Board& board, ArtworkSet& set, const BoardEdge& edge,
                                          const Progress& progress) {
    std::vector<LayerCopper> layers(static_cast<std::size_t>(board.layerCount));
    forEachInParallel(layers.size(), progress, [&](std::size_t index, const Progress& poll) {
        const LayerNumber layer{static_cast<int>(index) + 1};
        if (ArtworkFile* file = set.copper(layer)) {
            layers[index] = readCopperLayer(*file, board, edge, poll);
            if (divideSharedPours(layers[index], board)) {
                layers[index] = connectLayer(std::move(layers[index].shapes), board, layer, poll);
            }
        }
    });
    return layers;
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
    std::size_t listedPoints = board.points.size();
    const bool hasNetlist = listedPoints > 0;
    BoardEdge edge = hasNetlist ? findBoardEdge(set, board, otherBoards) : BoardEdge();
    std::vector<bool> isDrilled = addDrilledHoles(board, set);
    if (!hasNetlist) {
        edge = findBoardEdge(set, board, otherBoards);
        addPointsOfPads(board, set, edge.bounds);
        listedPoints = board.points.size();
        isDrilled.resize(listedPoints);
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
    }
    board.hasAllCopper = report.fit == ArtworkFit::Good;
    markUnprovenNets(board, report);
    replaceCopper(board, {set, layers, network, assignment, listedPoints}, edge.bounds, board.hasAllCopper);
    takeOutlines(board, std::move(edge));
    regroupParts(board);
    addMaskAndSilk(board, set, progress.part(0.9, 1));
    return report;
}

} // namespace coppertrace::artwork
