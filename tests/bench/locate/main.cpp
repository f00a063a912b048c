// Measures the two searches on a board: locate-bench FILE [DEFECTS.json]. With no list it plants its own defects.

#include "core/analysis/opens/open_ends.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"
#include "tests/support/planted_faults.h"

#include <QCoreApplication>

#include <cstdio>
#include <ctime>

namespace coppertrace::testing {
namespace {

// Processor time, summed over the cores. Other programs disturb it less than they do the clock.
template <typename Work>
double millisecondsOf(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void printTimes(std::vector<double> times) {
    std::ranges::sort(times);
    std::printf("  median %.1f ms, slowest %.1f ms\n", times[times.size() / 2], times.back());
}

void measureShorts(const Board& board, const std::vector<PlantedShort>& shorts) {
    double found = 0;
    double inThree = 0;
    double first = 0;
    double promised = 0;
    std::vector<double> times;
    for (const PlantedShort& planted : shorts) {
        ShortSearch search;
        times.push_back(millisecondsOf([&] { search = findShort(board, planted.between); }));
        if (const auto rank = rankOf(search.suspects, planted.place)) {
            found += 1;
            inThree += *rank < 3 ? 1 : 0;
            first += *rank == 0 ? 1 : 0;
        }
        promised += search.suspects.empty() ? 0 : search.suspects.front().likelihood;
    }
    const double percent = 100.0 / static_cast<double>(shorts.size());
    std::printf("%zu shorts: %.1f%% found, %.1f%% in the first three, %.1f%% first (its likelihood said %.1f%%)\n",
                shorts.size(), found * percent, inThree * percent, first * percent, promised * percent);
    printTimes(times);
}

void measureOpens(const Board& board, const std::vector<PlantedOpen>& opens) {
    int kept = 0;
    double probes = 0;
    double halvings = 0;
    double worstLength = 0;
    std::vector<double> times;
    for (const PlantedOpen& planted : opens) {
        times.push_back(millisecondsOf([&] { (void)findOpen(board, planted.from, planted.to); }));
        const OpenHunt result = hunt(board, planted);
        kept += result.keptTheBreak ? 1 : 0;
        probes += static_cast<double>(result.probes);
        halvings += std::log2(static_cast<double>(planted.pointCount));
        if (planted.minLength) {
            worstLength = std::max(worstLength, result.last.length.real() / planted.minLength->real());
        }
    }
    const auto count = static_cast<double>(opens.size());
    std::printf("%zu opens: %d kept at every step, %.2f probes on average (log2 of the points is %.2f)\n", opens.size(),
                kept, probes / count, halvings / count);
    if (worstLength > 0) {
        std::printf("  final suspects at most %.2f times the least possible length\n", worstLength);
    }
    printTimes(times);
}

// The hardest questions that a board can ask. Those are usually ground and a supply.
void measureLargestNets(const Board& board) {
    std::vector<NetId> nets;
    for (const NetId net : board.nets.ids()) {
        nets.push_back(net);
    }
    std::ranges::stable_sort(nets, std::greater(),
                             [&](NetId net) { return board.derived<PointMap>().ofNet(net).size(); });
    const NetOrPad largest = NetOrPad::of(nets.at(0));
    std::vector<double> times;
    for (const NetId other : std::span(nets).subspan(1, std::min<std::size_t>(nets.size() - 1, 200))) {
        times.push_back(millisecondsOf([&] { (void)findShort(board, {largest, NetOrPad::of(other)}); }));
    }
    std::printf("%s shorted to each of the next %zu largest nets:\n", qPrintable(labelOf(board, largest)),
                times.size());
    printTimes(times);
    std::printf("  its neighbours %.1f ms\n", millisecondsOf([&] { (void)neighboursOf(board, largest); }));
    if (const auto ends = endsOf(board, largest.net)) {
        const auto search = [&] { (void)findOpen(board, ends->first, ends->second); };
        const double firstTime = millisecondsOf(search);
        std::printf("  an open in it %.1f ms, and %.1f ms for each further step\n", firstTime, millisecondsOf(search));
    }
}

void measureSearches(const QStringList& arguments) {
    const Job job = openJob({arguments[1]});
    const Board& board = job.boardOf(job.primaryImage());
    const std::size_t features = board.derived<CopperMap>().size();
    std::printf("%d layers, %zu points, %zu features\n", board.layerCount, board.points.size(), features);
    measureLargestNets(board);
    const PlantedFaults faults = arguments.size() > 2
                                     ? readPlantedFaults(board, arguments[2])
                                     : PlantedFaults{plantShorts(board, 500, 356), plantOpens(board, 100, 356)};
    if (!faults.shorts.empty()) {
        measureShorts(board, faults.shorts);
    }
    if (!faults.opens.empty()) {
        measureOpens(board, faults.opens);
    }
}

} // namespace
} // namespace coppertrace::testing

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (argc < 2 || argc > 3) {
        std::fputs("usage: locate-bench FILE [DEFECTS.json]\n", stderr);
        return 2;
    }
    try {
        coppertrace::testing::measureSearches(QCoreApplication::arguments());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    return 0;
}
