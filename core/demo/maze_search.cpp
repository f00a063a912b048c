#include "core/demo/maze_search.h"

namespace coppertrace::demo {
namespace {

constexpr int rowStep = RoutingGrid::columns;
constexpr std::array headingSteps{1, rowStep + 1, rowStep, rowStep - 1, -1, -rowStep - 1, -rowStep, 1 - rowStep};

constexpr int straightCost = 10;
constexpr int diagonalCost = 15;
constexpr int bendCost = 35;
constexpr int grainCost = 25;
constexpr int viaCost = 130;
// An estimate a little over the truth finds as tidy a way in a fraction of the time.
constexpr int greedPercent = 150;

int estimateBetween(RoutingGrid::Cell from, RoutingGrid::Cell to) {
    const int across = std::abs(RoutingGrid::columnOf(from) - RoutingGrid::columnOf(to));
    const int along = std::abs(RoutingGrid::rowOf(from) - RoutingGrid::rowOf(to));
    return (diagonalCost * std::min(across, along) + straightCost * std::abs(across - along)) * greedPercent / 100;
}

} // namespace

Heading headingOf(RoutingGrid::Cell from, RoutingGrid::Cell to) {
    return static_cast<Heading>(std::ranges::find(headingSteps, to - from) - headingSteps.begin());
}

MazeSearch::MazeSearch(const RoutingGrid& grid) : m_grid(grid), m_closed(RoutingGrid::cellCount) {}

std::vector<RoutingGrid::Cell> MazeSearch::find(const MazeRequest& request) {
    m_visits.clear();
    m_queue.clear();
    std::ranges::fill(m_closed, 0);
    for (const RoutingGrid::Cell start : request.starts) {
        offer(request, {.cell = start});
    }
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue, std::greater());
        const auto index = static_cast<int>(m_queue.back() & UINT32_MAX);
        m_queue.pop_back();
        const Visit visit = m_visits[static_cast<std::size_t>(index)];
        std::uint16_t& closed = m_closed[static_cast<std::size_t>(visit.cell)];
        if ((closed >> visit.heading & 1) != 0) {
            continue;
        }
        closed |= static_cast<std::uint16_t>(1 << visit.heading);
        const Arrival arrival = request.arrival(visit.cell, visit.heading);
        if (arrival == Arrival::Ends) {
            return pathTo(index);
        }
        if (arrival == Arrival::Barred) {
            continue;
        }

        const bool turnsFreely = visit.heading == noHeading;
        for (int turn = -1; turn <= (turnsFreely ? 6 : 1); ++turn) {
            const Heading heading = (visit.heading + turn + 8) % 8;
            const bool diagonal = heading % 2 == 1;
            const RoutingGrid::Cell next = visit.cell + headingSteps[static_cast<std::size_t>(heading)];
            const int cost = (diagonal ? diagonalCost : straightCost) + (turn == 0 || turnsFreely ? 0 : bendCost) +
                             (m_grid.crossesGrain(next, diagonal) ? grainCost : 0);
            offer(request, {next, heading, visit.cost + cost, index});
        }
        if (request.target && !turnsFreely && m_grid.admitsVia(visit.cell, request.net)) {
            offer(request, {RoutingGrid::otherSideOf(visit.cell), noHeading, visit.cost + viaCost, index});
        }
    }
    return {};
}

void MazeSearch::offer(const MazeRequest& request, const Visit& visit) {
    if ((m_closed[static_cast<std::size_t>(visit.cell)] >> visit.heading & 1) != 0 ||
        !m_grid.admits(visit.cell, request.gauge, request.net)) {
        return;
    }
    const int estimate = visit.cost + (request.target ? estimateBetween(visit.cell, *request.target) : 0);
    m_queue.push_back(static_cast<std::uint64_t>(estimate) << 32 | m_visits.size());
    std::ranges::push_heap(m_queue, std::greater());
    m_visits.push_back(visit);
}

std::vector<RoutingGrid::Cell> MazeSearch::pathTo(int visit) const {
    std::vector<RoutingGrid::Cell> path;
    for (; visit >= 0; visit = m_visits[static_cast<std::size_t>(visit)].previous) {
        path.push_back(m_visits[static_cast<std::size_t>(visit)].cell);
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace coppertrace::demo
