#include "core/demo/router.h"

#include "core/demo/maze_search.h"
#include "core/geometry/distance.h"

#include <map>

namespace coppertrace::demo {
namespace {

using Cell = RoutingGrid::Cell;

std::vector<Cell> cellsOf(const TestPoint& point) {
    std::vector<Cell> cells;
    cells.reserve(point.pads.size());
    for (const Pad& pad : point.pads) {
        cells.push_back(RoutingGrid::cellAt(point.position, pad.layer));
    }
    return cells;
}

bool holdsVia(const Polygon& area, Point position) {
    return std::ranges::all_of(Rectangle{position, viaDiameter * 2, viaDiameter * 2}.corners(),
                               [&area](Point corner) { return area.contains(corner); });
}

class Router {
public:
    explicit Router(Draft& draft) : m_draft(draft), m_search(m_grid), m_joinable(RoutingGrid::cellCount, unjoined) {
        claimNewCopper();
    }

    void reserve(const Draft::Escape& escape) {
        const TestPoint& point = m_draft.board().points[escape.point];
        m_grid.claim({.shape = {escape.lane, signalWidth / 4}, .layer = point.span.first, .net = point.net});
    }

    void dropToPlane(PointId id, const Plane& plane) {
        const std::vector<Cell> starts = cellsOf(m_draft.board().points[id]);
        const std::vector<Cell> path =
            draw({plane.net, Gauge::Supply, starts, {}, [&](Cell cell, Heading) {
                      return m_grid.admitsVia(cell, plane.net) && holdsVia(plane.area, RoutingGrid::positionOf(cell))
                                 ? Arrival::Ends
                                 : Arrival::Passes;
                  }});
        if (!path.empty()) {
            m_draft.addVia(plane.net, RoutingGrid::positionOf(path.back()));
        }
        claimNewCopper();
    }

    // Grows a tree from the first pin, always to the pin that is nearest to it.
    void join(NetId net, std::vector<PointId> pins, Gauge gauge) {
        addToTree(pins.front());
        pins.erase(pins.begin());
        while (!pins.empty()) {
            const auto next = std::ranges::min_element(pins, {}, [this](PointId pin) { return nearestInTree(pin); });
            const PointId pin = *next;
            pins.erase(next);
            addToTree(draw({net, gauge, cellsOf(m_draft.board().points[pin]), nearestInTree(pin).second,
                            [this](Cell cell, Heading heading) { return arrivalAt(cell, heading); }}));
            addToTree(pin);
            claimNewCopper();
        }
        for (const Cell cell : std::exchange(m_tree, {})) {
            m_joinable[static_cast<std::size_t>(cell)] = unjoined;
        }
    }

private:
    // What m_joinable holds besides the heading of a straight track, or noHeading on a pad or a via.
    static constexpr Heading unjoined = -1;
    static constexpr Heading atBend = -2;

    // A branch meets a track squarely, since an acute angle traps etchant.
    [[nodiscard]] Arrival arrivalAt(Cell cell, Heading heading) const {
        const Heading track = m_joinable[static_cast<std::size_t>(cell)];
        if (track == unjoined) {
            return Arrival::Passes;
        }
        const bool square = track != atBend && (heading - track + 8) % 4 == 2;
        return track == noHeading || heading == noHeading || square ? Arrival::Ends : Arrival::Barred;
    }

    [[nodiscard]] std::pair<Length, Cell> nearestInTree(PointId pin) const {
        const Point position = m_draft.board().points[pin].position;
        std::pair nearest{Box::unreached, Cell()};
        for (const Cell cell : m_tree) {
            nearest = std::min(nearest, {distance(position, RoutingGrid::positionOf(cell)), cell});
        }
        return nearest;
    }

    void addToTree(Cell cell, Heading heading) {
        m_tree.push_back(cell);
        m_joinable[static_cast<std::size_t>(cell)] = heading;
    }
    void addToTree(PointId pin) {
        for (const Cell cell : cellsOf(m_draft.board().points[pin])) {
            addToTree(cell, noHeading);
        }
    }
    void addToTree(const std::vector<Cell>& path) {
        for (std::size_t index = 1; index + 1 < path.size(); ++index) {
            const Heading in = headingOf(path[index - 1], path[index]);
            const Heading out = headingOf(path[index], path[index + 1]);
            addToTree(path[index], in == noHeading || out == noHeading ? noHeading : in == out ? in : atBend);
        }
    }

    // A supply track narrows where it has to leave a fine-pitch pin.
    std::vector<Cell> draw(MazeRequest request) {
        std::vector<Cell> path = m_search.find(request);
        if (path.empty() && request.gauge == Gauge::Supply) {
            request.gauge = Gauge::Signal;
            path = m_search.find(request);
        }
        const Length width = request.gauge == Gauge::Supply ? supplyWidth : signalWidth;
        for (std::size_t start = 0, end = 1; end < path.size(); ++end) {
            const Heading heading = headingOf(path[end - 1], path[end]);
            const Point position = RoutingGrid::positionOf(path[end]);
            if (heading == noHeading) {
                m_draft.addVia(request.net, position);
                start = end;
            } else if (end + 1 == path.size() || headingOf(path[end], path[end + 1]) != heading) {
                m_draft.addTrack(request.net, RoutingGrid::layerOf(path[end]),
                                 {RoutingGrid::positionOf(path[start]), position}, width);
                start = end;
            }
        }
        return path;
    }

    void claimNewCopper() {
        for (const auto& features = m_draft.board().features; m_claimed < features.size(); ++m_claimed) {
            m_grid.claim(features[FeatureId(m_claimed)]);
        }
    }

    Draft& m_draft;
    RoutingGrid m_grid;
    MazeSearch m_search;
    std::size_t m_claimed = 0;
    std::vector<Cell> m_tree;
    std::vector<Heading> m_joinable;
};

std::map<NetId, std::vector<PointId>> unroutedPins(const Board& board) {
    std::map<NetId, std::vector<PointId>> pins;
    for (const PointId id : board.points.ids()) {
        pins[board.points[id].net].push_back(id);
    }
    pins.erase(NetId());
    for (const Feature& feature : board.features) {
        if (feature.kind == FeatureKind::Track) {
            std::vector<PointId>& ofNet = pins[feature.net];
            std::erase_if(ofNet, [&, last = ofNet.back()](PointId pin) {
                return pin != last && covers(feature.shape, board.points[pin].position);
            });
        }
    }
    std::erase_if(pins, [](const auto& entry) { return entry.second.size() < 2; });
    return pins;
}

Length extentOf(const Board& board, const std::vector<PointId>& pins) {
    Box box;
    for (const PointId pin : pins) {
        box.include(board.points[pin].position);
    }
    return box.width() + box.height();
}

} // namespace

void routeRemainingNets(Draft& draft, const std::vector<Plane>& planes, const std::vector<NetId>& first,
                        const std::vector<NetId>& supplies) {
    const Board& board = draft.board();
    auto pins = unroutedPins(board);
    std::map<PointId, const Plane*> drops;
    for (const Plane& plane : planes) {
        for (const PointId pin : pins[plane.net]) {
            if (!board.points[pin].hole) {
                drops.emplace(pin, &plane);
            }
        }
        pins.erase(plane.net);
    }

    Router router(draft);
    for (const Draft::Escape& escape : draft.escapes()) {
        if (pins.contains(board.points[escape.point].net)) {
            router.reserve(escape);
        }
    }
    for (const auto& [pin, plane] : drops) {
        router.dropToPlane(pin, *plane);
    }

    std::vector<std::tuple<std::ptrdiff_t, Length, NetId>> order;
    order.reserve(pins.size());
    for (const auto& [net, ofNet] : pins) {
        order.emplace_back(std::ranges::find(first, net) - first.begin(), extentOf(board, ofNet), net);
    }
    std::ranges::sort(order);
    for (const auto& [rank, extent, net] : order) {
        router.join(net, pins[net], std::ranges::count(supplies, net) > 0 ? Gauge::Supply : Gauge::Signal);
    }
}

} // namespace coppertrace::demo
