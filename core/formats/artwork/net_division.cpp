#include "core/formats/artwork/net_division.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <map>
#include <queue>
#include <unordered_map>

namespace coppertrace::artwork {
namespace {

using Node = CopperNetwork::Node;

constexpr Length exactMeeting = 0.003_mm;

// From 0 for a contact that was surely drawn on purpose to 6 for one where copper merely crosses or grazes.
int oddnessOfStrokeContact(const DrawnShape& stroke, const DrawnShape& other, bool otherIsPad) {
    const auto path = pathPoints(stroke.shape);
    const auto otherPath = other.kind == DrawnAs::Stroke && !otherIsPad ? pathPoints(other.shape) : std::nullopt;
    int oddness = 6;
    for (const Point end : {stroke.shape.anchor(), path ? path->back() : stroke.shape.anchor()}) {
        if (otherPath &&
            std::min(distance(end, otherPath->front()), distance(end, otherPath->back())) <= exactMeeting) {
            oddness = std::min(oddness, stroke.shape.radius == other.shape.radius ? 1 : 2);
        } else if (otherPath ? covers({other.shape.core, exactMeeting}, end) : covers(other.shape, end)) {
            const bool isCentred = otherIsPad && distance(end, other.shape.bounds().centre()) <= exactMeeting;
            oddness = std::min(oddness, isCentred ? 1 : otherIsPad ? 3 : 4);
        }
    }
    return oddness;
}

int oddnessOf(const CopperNetwork& network, const CopperNetwork::Link& link) {
    const DrawnShape* first = network.shapeOf(link.first);
    const DrawnShape* second = network.shapeOf(link.second);
    if (first == nullptr) {
        return network.isPadded(link.second) ? 0 : 2;
    }
    const bool firstIsTrack = first->kind == DrawnAs::Stroke && !network.isPadded(link.first);
    const bool secondIsTrack = second->kind == DrawnAs::Stroke && !network.isPadded(link.second);
    if (!firstIsTrack && !secondIsTrack) {
        return 2;
    }
    return std::min(firstIsTrack ? oddnessOfStrokeContact(*first, *second, network.isPadded(link.second)) : 6,
                    secondIsTrack ? oddnessOfStrokeContact(*second, *first, network.isPadded(link.first)) : 6);
}

class NetDivider {
public:
    NetDivider(const CopperNetwork& network, std::vector<NetId>& nets, const std::vector<bool>& isShared)
        : m_network(network), m_nets(nets), m_neighbours(network.size()), m_pieces(network.size()) {
        for (const CopperNetwork::Link& link : network.links()) {
            if (!isShared[network.islandOf(link.first)]) {
                continue;
            }
            if (nets[link.first] && nets[link.first] == nets[link.second]) {
                m_pieces.join(link.first, link.second);
            } else {
                const int oddness = oddnessOf(network, link);
                m_neighbours[link.first].push_back({link.second, oddness});
                m_neighbours[link.second].push_back({link.first, oddness});
            }
        }
    }

    void run(const Progress& progress) {
        std::map<NetId, std::vector<Node>> nodesByNet;
        for (Node node = 0; node < m_network.size(); ++node) {
            if (m_nets[node] && !m_neighbours[node].empty()) {
                nodesByNet[m_nets[node]].push_back(node);
            }
        }
        // A small net has fewer ways to go than a large one, so it chooses first.
        std::vector<const std::vector<Node>*> smallestFirst;
        smallestFirst.reserve(nodesByNet.size());
        for (const auto& [net, nodes] : nodesByNet) {
            smallestFirst.push_back(&nodes);
        }
        std::ranges::stable_sort(smallestFirst, {}, [](const auto* nodes) { return nodes->size(); });
        for (const std::vector<Node>* nodes : smallestFirst) {
            progress.report(0);
            takePathsBetween(*nodes);
        }
        spreadByOddness();
    }

private:
    struct Neighbour {
        Node node = 0;
        int oddness = 0;
    };

    // How the search reached a node.
    struct Arrival {
        double cost = 0;
        Node from = 0;
        Node origin = 0;
    };

    template <typename Entry>
    using LeastFirst = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

    // In millimetres of track.
    [[nodiscard]] double costOfStep(Node from, Neighbour to) const {
        const auto halfSize = [this](Node node) {
            const DrawnShape* drawn = m_network.shapeOf(node);
            return drawn != nullptr && !m_nets[node] ? diagonalOf(drawn->shape.bounds()).millimetres() / 2 : 0;
        };
        return halfSize(from) + halfSize(to.node) + (to.oddness < 4 ? 0.01 * to.oddness : to.oddness == 4 ? 2 : 10);
    }

    // Searches outwards from all of a net's nodes at once, and takes the cheapest meetings that join its pieces.
    void takePathsBetween(const std::vector<Node>& sources) {
        std::unordered_map<Node, Arrival> arrivals;
        LeastFirst<std::tuple<double, Node, Node, Node>> pending;
        for (const Node source : sources) {
            pending.emplace(0, source, source, source);
        }
        std::vector<std::tuple<double, Node, Node>> meetings;
        while (!pending.empty()) {
            const auto [cost, node, from, origin] = pending.top();
            pending.pop();
            if (!arrivals.try_emplace(node, Arrival{cost, from, origin}).second) {
                continue;
            }
            for (const Neighbour next : m_neighbours[node]) {
                if (const auto reached = arrivals.find(next.node); reached != arrivals.end()) {
                    meetings.emplace_back(cost + costOfStep(node, next) + reached->second.cost, node, next.node);
                } else if (!m_nets[next.node]) {
                    pending.emplace(cost + costOfStep(node, next), next.node, node, origin);
                }
            }
        }
        std::ranges::sort(meetings);
        const NetId net = m_nets[sources.front()];
        for (const auto& [cost, one, other] : meetings) {
            if (!m_pieces.join(arrivals[one].origin, arrivals[other].origin)) {
                continue;
            }
            for (Node node : {one, other}) {
                for (; !m_nets[node]; node = arrivals[node].from) {
                    m_nets[node] = net;
                }
            }
        }
    }

    void spreadByOddness() {
        // Among equal contacts the earliest found goes first, so that nets meet halfway.
        LeastFirst<std::tuple<int, std::size_t, Node, NetId>> pending;
        std::size_t found = 0;
        const auto offerNeighbours = [&](Node node) {
            for (const Neighbour next : m_neighbours[node]) {
                if (!m_nets[next.node]) {
                    pending.emplace(next.oddness, found++, next.node, m_nets[node]);
                }
            }
        };
        for (Node node = 0; node < m_network.size(); ++node) {
            if (m_nets[node]) {
                offerNeighbours(node);
            }
        }
        while (!pending.empty()) {
            const auto [oddness, order, node, net] = pending.top();
            pending.pop();
            if (!m_nets[node]) {
                m_nets[node] = net;
                offerNeighbours(node);
            }
        }
    }

    const CopperNetwork& m_network;
    std::vector<NetId>& m_nets;
    std::vector<std::vector<Neighbour>> m_neighbours;
    DisjointSets m_pieces;
};

} // namespace

void spreadNets(const CopperNetwork& network, std::vector<NetId>& nets, const Progress& progress) {
    std::vector<NetId> netOfIsland(network.size());
    std::vector<bool> isShared(network.size());
    bool anyShared = false;
    for (Node node = 0; node < network.size(); ++node) {
        if (NetId& known = netOfIsland[network.islandOf(node)]; nets[node] && known != nets[node]) {
            isShared[network.islandOf(node)] = static_cast<bool>(known);
            anyShared = anyShared || known;
            known = nets[node];
        }
    }
    for (Node node = 0; node < network.size(); ++node) {
        if (!isShared[network.islandOf(node)]) {
            nets[node] = netOfIsland[network.islandOf(node)];
        }
    }
    if (anyShared) {
        NetDivider(network, nets, isShared).run(progress);
    }
}

} // namespace coppertrace::artwork
