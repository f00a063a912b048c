#include "core/formats/companions/board_merging.h"

#include "core/formats/ipc356/pad_copper.h"
#include "core/model/part_grouping.h"

#include <set>

namespace coppertrace {
namespace {

template <typename Thing, typename Same>
void addIfNew(std::vector<Thing>& things, const Thing& thing, Same same) {
    if (std::ranges::none_of(things, [&](const Thing& other) { return same(thing, other); })) {
        things.push_back(thing);
    }
}

NetId translatedNet(const std::vector<NetId>& nets, NetId net) {
    return net ? nets[net.index()] : net;
}

void mergeNets(Board& board, const Board& companion, std::vector<NetId>& nets) {
    for (const NetId id : companion.nets.ids()) {
        const Net& theirs = companion.nets[id];
        if (!nets[id.index()]) {
            nets[id.index()] = board.nets.add(theirs);
            continue;
        }
        Net& ours = board.nets[nets[id.index()]];
        if (theirs.name != ours.name) {
            addIfNew(ours.aliases, theirs.name, std::equal_to());
        }
        for (const LayerNumber layer : theirs.removedConductors) {
            addIfNew(ours.removedConductors, layer, std::equal_to());
        }
    }
}

void mergePoints(Board& board, const Board& companion, const std::vector<NetId>& nets,
                 const std::vector<PointId>& points) {
    const std::size_t countBefore = board.points.size();
    for (const PointId id : companion.points.ids()) {
        TestPoint point = companion.points[id];
        if (const PointId known = points[id.index()]) {
            for (const TesterAssignment& assignment : point.assignments) {
                addIfNew(board.points[known].assignments, assignment, [](const auto& a, const auto& b) {
                    return a.channel == b.channel && a.position == b.position && a.image == b.image;
                });
            }
        } else {
            point.net = translatedNet(nets, point.net);
            ipc356::addPadCopper(board, board.points.add(std::move(point)));
        }
    }
    if (board.points.size() > countBefore) {
        board.parts.clear();
        for (TestPoint& point : board.points) {
            point.part = {};
        }
        groupPointsIntoParts(board);
    }
}

std::size_t mergeTracks(Board& board, const Board& companion, const std::vector<NetId>& nets) {
    std::set<std::pair<NetId, LayerNumber>> routed;
    for (const Feature& feature : board.features) {
        if (feature.kind == FeatureKind::Track) {
            routed.emplace(feature.net, feature.layer);
        }
    }
    std::size_t leftOut = 0;
    for (const Feature& theirs : companion.features) {
        const NetId net = translatedNet(nets, theirs.net);
        if (theirs.kind != FeatureKind::Track) {
            continue;
        }
        if (routed.contains({net, theirs.layer})) {
            ++leftOut;
            continue;
        }
        Feature& track = board.features.emplace_back(theirs);
        track.net = net;
        track.penPath = theirs.penPath ? board.penPaths.add(companion.penPaths[theirs.penPath]) : theirs.penPath;
    }
    return leftOut;
}

void mergeAdjacency(Board& board, const std::vector<NetPair>& theirs, const std::vector<NetId>& nets) {
    std::set<NetPair> pairs;
    if (board.declaredAdjacency) {
        pairs.insert(board.declaredAdjacency->begin(), board.declaredAdjacency->end());
    }
    for (const auto& [a, b] : theirs) {
        if (nets[a.index()] != nets[b.index()]) {
            pairs.insert(NetPair::of(nets[a.index()], nets[b.index()]));
        }
    }
    board.declaredAdjacency.emplace(pairs.begin(), pairs.end());
}

} // namespace

std::size_t mergeBoard(Board& board, const Board& companion, std::vector<NetId> nets,
                       const std::vector<PointId>& points) {
    mergeNets(board, companion, nets);
    mergePoints(board, companion, nets, points);
    if (companion.declaredAdjacency) {
        mergeAdjacency(board, *companion.declaredAdjacency, nets);
    }
    for (const Outline& outline : companion.outlines) {
        addIfNew(board.outlines, outline,
                 [](const Outline& a, const Outline& b) { return a.kind == b.kind && a.vertices == b.vertices; });
    }
    for (const Marker& marker : companion.markers) {
        addIfNew(board.markers, marker, [](const Marker& a, const Marker& b) {
            return a.type == b.type && a.site.position == b.site.position;
        });
    }
    for (EmbeddedPart part : companion.embeddedParts) {
        for (EmbeddedPart::Terminal& terminal : part.terminals) {
            terminal.net = translatedNet(nets, terminal.net);
        }
        addIfNew(board.embeddedParts, part, [](const EmbeddedPart& a, const EmbeddedPart& b) {
            return a.name == b.name && a.terminals[0].position == b.terminals[0].position;
        });
    }
    return mergeTracks(board, companion, nets);
}

void setSourceFile(Board& board, std::uint16_t file) {
    const auto mark = [file](auto& things) {
        for (auto& thing : things) {
            thing.source.file = file;
        }
    };
    mark(board.points);
    mark(board.features);
    mark(board.parts);
    mark(board.outlines);
    mark(board.markers);
    mark(board.embeddedParts);
    for (TestPoint& point : board.points) {
        mark(point.assignments);
    }
}

} // namespace coppertrace
