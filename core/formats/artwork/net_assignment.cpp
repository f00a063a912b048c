#include "core/formats/artwork/net_assignment.h"

#include "core/formats/artwork/net_division.h"
#include "core/formats/artwork/shared_pours.h"

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace::artwork {
namespace {

// Contacts of two nets this near to each other are one place.
constexpr Length samePlaceReach = 1.5_mm;

// A point that is on no hole and off the middle of any pad fits only if its copper is not plainly another net's.
// Otherwise a part that moved onto other copper in another revision would pass for a short.
std::vector<bool> findFittingPoints(const Board& board, const CopperNetwork& network,
                                    const std::vector<bool>& isDrilled) {
    const auto isFirm = [&](PointId id) { return network.isCentred(id) || isDrilled[id.index()]; };
    std::array<std::map<CopperNetwork::Node, std::set<NetId>>, 2> netsByFirmness;
    for (const PointId id : board.points.ids()) {
        if (const NetId net = board.points[id].net) {
            netsByFirmness.at(isFirm(id) ? 1 : 0)[network.islandOf(CopperNetwork::nodeOf(id))].insert(net);
        }
    }
    std::vector<bool> fits;
    for (const PointId id : board.points.ids()) {
        const CopperNetwork::Node island = network.islandOf(CopperNetwork::nodeOf(id));
        const auto firm = netsByFirmness[1].find(island);
        const bool agrees = firm != netsByFirmness[1].end() ? firm->second.contains(board.points[id].net)
                                                            : netsByFirmness[0][island].size() <= 1;
        fits.push_back(isFirm(id) || (network.isOnCopper(id) && agrees));
    }
    return fits;
}

void seedNets(const Board& board, std::span<const LayerCopper> layers, const CopperNetwork& network,
              NetAssignment& assignment) {
    std::vector<NetId>& nets = assignment.nets;
    std::vector<NetId> netOfIsland(network.size());
    bool anyShared = false;
    for (const PointId id : board.points.ids()) {
        if (const NetId net = board.points[id].net; net && assignment.fits[id.index()]) {
            const CopperNetwork::Node node = CopperNetwork::nodeOf(id);
            nets[node] = net;
            const NetId known = std::exchange(netOfIsland[network.islandOf(node)], net);
            anyShared = anyShared || (known && known != net);
        }
    }
    for (LayerNumber layer{1}; layer.index() < layers.size() && anyShared; ++layer.value) {
        const auto seed = [&](std::size_t shape, NetId net) {
            NetId& own = nets[network.nodeOf(layer, shape)];
            own = own ? own : net;
        };
        for (const PointContact& contact : layers[layer.index()].points) {
            if (contact.kind == PointContact::Kind::Pad) {
                seed(contact.shape, nets[CopperNetwork::nodeOf(contact.point)]);
            }
        }
        const std::vector<NetId> pours = netsOfPours(layers[layer.index()], board);
        for (std::size_t shape = 0; shape < pours.size(); ++shape) {
            seed(shape, pours[shape]);
        }
    }
}

void findJoins(const CopperNetwork& network, NetAssignment& assignment) {
    std::map<NetPair, std::vector<NetDisagreement>> byNets;
    for (const CopperNetwork::Link& link : network.links()) {
        const NetId one = assignment.nets[link.first];
        const NetId other = assignment.nets[link.second];
        if (one == other) {
            continue;
        }
        assignment.isShared[network.islandOf(link.first)] = true;
        const NetPair pair = NetPair::of(one, other);
        std::vector<NetDisagreement>& known = byNets[pair];
        if (std::ranges::none_of(
                known, [&](const auto& join) { return distance(join.position, link.place) < samePlaceReach; })) {
            known.push_back(
                {NetDisagreement::Kind::Joined, pair.a, pair.b, 1, link.place, network.layerOf(link.second)});
        }
    }
    for (const auto& [pair, joins] : byNets) {
        assignment.disagreements.insert(assignment.disagreements.end(), joins.begin(), joins.end());
    }
}

// Vias that are joined to no pin split nothing: a pour often leaves a stitching via on its own.
void findSplits(const Board& board, const CopperNetwork& network, NetAssignment& assignment) {
    struct Piece {
        PointId firstPin;
        std::size_t pointCount = 0;
        bool hasVia = false;
    };
    std::vector<std::map<CopperNetwork::Node, Piece>> piecesByNet(board.nets.size());
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (const NetId net = assignment.nets[CopperNetwork::nodeOf(id)]; net && assignment.fits[id.index()]) {
            Piece& piece = piecesByNet[net.index()][network.islandOf(CopperNetwork::nodeOf(id))];
            piece.firstPin = piece.firstPin || point.via || !point.net ? piece.firstPin : id;
            piece.hasVia = piece.hasVia || point.via;
            ++piece.pointCount;
        }
    }
    for (const NetId net : board.nets.ids()) {
        std::vector<Piece> pieces;
        for (const auto& [island, piece] : piecesByNet[net.index()]) {
            if (piece.firstPin) {
                pieces.push_back(piece);
            }
        }
        if (pieces.size() > 1) {
            std::ranges::sort(pieces, {},
                              [](const Piece& piece) { return std::pair(~piece.pointCount, piece.firstPin); });
            const TestPoint& apart = board.points[pieces[1].firstPin];
            assignment.disagreements.push_back({NetDisagreement::Kind::Split,
                                                net,
                                                {},
                                                static_cast<int>(pieces.size()),
                                                apart.position,
                                                apart.span.first});
            assignment.strandedVias +=
                std::count_if(pieces.begin() + 1, pieces.end(), [](const Piece& piece) { return piece.hasVia; });
        }
    }
}

void findMissingPads(const Board& board, NetAssignment& assignment) {
    std::map<NetId, NetDisagreement> byNet;
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (point.net && !assignment.fits[id.index()] && (!point.hole || point.hole->plated)) {
            const NetDisagreement first{
                NetDisagreement::Kind::MissingPad, point.net, {}, 0, point.position, point.span.first};
            ++byNet.try_emplace(point.net, first).first->second.count;
        }
    }
    for (const auto& [net, missing] : byNet) {
        assignment.disagreements.push_back(missing);
    }
}

} // namespace

NetAssignment assignNets(const Board& board, std::span<const LayerCopper> layers, const CopperNetwork& network,
                         const std::vector<bool>& isDrilled, const Progress& progress) {
    NetAssignment assignment{std::vector<NetId>(network.size()), findFittingPoints(board, network, isDrilled),
                             std::vector<bool>(network.size())};
    seedNets(board, layers, network, assignment);
    spreadNets(network, assignment.nets, progress);
    findJoins(network, assignment);
    findSplits(board, network, assignment);
    findMissingPads(board, assignment);
    return assignment;
}

void numberNets(Board& board, const CopperNetwork& network, NetAssignment& assignment) {
    std::vector<int> ends(network.size());
    std::vector<PointId> points;
    for (CopperNetwork::Node node = 0; node < network.size(); ++node) {
        const DrawnShape* drawn = network.shapeOf(node);
        if (drawn == nullptr) {
            points.emplace_back(node);
        }
        ends[network.islandOf(node)] += drawn == nullptr || (drawn->kind == DrawnAs::Stroke && !network.isPadded(node));
    }
    // By place, so that the numbers do not depend on the order in which a file draws.
    std::ranges::stable_sort(points, {}, [&board](PointId id) { return board.points[id].position; });
    std::vector<NetId> netOfIsland(network.size());
    for (const PointId id : points) {
        const CopperNetwork::Node island = network.islandOf(CopperNetwork::nodeOf(id));
        if (ends[island] > 1 && !netOfIsland[island]) {
            netOfIsland[island] = board.nets.add({.name = QStringLiteral("NET%1").arg(board.nets.size() + 1)});
        }
    }
    for (CopperNetwork::Node node = 0; node < network.size(); ++node) {
        assignment.nets[node] = netOfIsland[network.islandOf(node)];
    }
}

} // namespace coppertrace::artwork
