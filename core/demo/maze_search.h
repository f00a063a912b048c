#pragma once

#include "core/demo/routing_grid.h"

namespace coppertrace::demo {

// Counter-clockwise in eighths of a turn, from 0 along x.
using Heading = int;
inline constexpr Heading noHeading = 8; // on a pad or a via

[[nodiscard]] Heading headingOf(RoutingGrid::Cell from, RoutingGrid::Cell to);

enum class Arrival : std::uint8_t { Passes, Ends, Barred };

struct MazeRequest {
    NetId net;
    Gauge gauge = Gauge::Signal;
    std::vector<RoutingGrid::Cell> starts;
    std::optional<RoutingGrid::Cell> target; // with none, the search spreads evenly and keeps to its side
    std::function<Arrival(RoutingGrid::Cell, Heading)> arrival;
};

// A* over cells and headings. It turns by 45 degrees only, and pays for each bend and via.
class MazeSearch {
public:
    explicit MazeSearch(const RoutingGrid& grid);

    // Every cell from a start to an end; empty where there is no way.
    [[nodiscard]] std::vector<RoutingGrid::Cell> find(const MazeRequest& request);

private:
    struct Visit {
        int cell = 0;
        Heading heading = noHeading;
        int cost = 0;
        int previous = -1;
    };

    void offer(const MazeRequest& request, const Visit& visit);
    [[nodiscard]] std::vector<RoutingGrid::Cell> pathTo(int visit) const;

    const RoutingGrid& m_grid;
    std::vector<Visit> m_visits;
    std::vector<std::uint64_t> m_queue;  // a heap of estimate and visit, so that no two entries tie
    std::vector<std::uint16_t> m_closed; // a bit for each heading
};

} // namespace coppertrace::demo
