#include "core/analysis/adjacency/audit.h"
#include "core/analysis/checks/check.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/analysis/shorts/short_search.h"
#include "core/base/error.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"
#include "tests/bench/speed/parts.h"

#include <algorithm>

namespace coppertrace::bench {
namespace {

template <typename Work>
auto timedOnce(const QString& name, const Work& work, std::optional<Target> target = {}) {
    const Stopwatch watch;
    auto result = work();
    printLaps(name, {watch.elapsed()}, target);
    return result;
}

void measureShorts(const Board& board) {
    constexpr std::size_t spreadCount = 40;
    const std::vector<NetId> nets = largestNets(board);
    const NetOrPad ground = NetOrPad::of(nets.front());
    const auto lapAgainstGround = [&](NetId net) {
        const Stopwatch watch;
        std::ignore = findShort(board, {NetOrPad::of(net), ground});
        return watch.elapsed();
    };
    std::vector<Lap> laps;
    for (std::size_t step = 1; step <= spreadCount; ++step) {
        laps.push_back(lapAgainstGround(nets[std::max<std::size_t>(1, step * (nets.size() - 1) / spreadCount)]));
    }
    const QString name = labelOf(board, ground);
    printLaps("find-short, nets of all sizes against " + name, laps, Target{100});
    printLaps("find-short, the next largest against " + name,
              {lapAgainstGround(nets[1]), lapAgainstGround(nets[1]), lapAgainstGround(nets[1])}, Target{100, 50});
    timedOnce("neighbours of " + name, [&] { return neighboursOf(board, ground); });
}

} // namespace

std::vector<NetId> largestNets(const Board& board) {
    std::vector<std::pair<std::size_t, NetId>> sized;
    for (const NetId net : board.nets.ids()) {
        if (const std::size_t size = board.derived<CopperMap>().ofNet(net).size(); size > 0) {
            sized.emplace_back(size, net);
        }
    }
    if (sized.size() < 2) {
        throw Error("The benchmark needs a board with two nets or more.");
    }
    std::ranges::sort(sized, std::greater());
    std::vector<NetId> nets(sized.size());
    std::ranges::transform(sized, nets.begin(), [](const auto& one) { return one.second; });
    return nets;
}

void measureAnalysis(const QString& file) {
    const Job job = timedOnce("read", [&] { return openJob({file}); });
    const Board& board = job.boardOf(job.primaryImage());
    const std::size_t features = timedOnce("resolve planes and index", [&] {
        std::ignore = board.derived<PointMap>();
        return board.derived<CopperMap>().size();
    });
    printFigure("copper, with barrels and resolved planes", static_cast<double>(features), "features");
    printFigure("nets", static_cast<double>(board.nets.size()), "");
    measureShorts(board);
    const Adjacency adjacency =
        timedOnce("adjacency at 0.5 mm", [&] { return computeAdjacency(board, {.distance = 0.5_mm}); }, Target{5000});
    timedOnce("audit of those pairs at 0.4 mm", [&] { return auditAdjacency(board, adjacency, 0.4_mm); });
    timedOnce("check", [&] { return checkJob(job); });
}

} // namespace coppertrace::bench
