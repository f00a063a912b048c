// Measures the searches on a board with planted defects and a simulated meter. See locate-bench --help.

#include "core/analysis/looks/open_looks.h"
#include "core/analysis/opens/open_ends.h"
#include "core/analysis/resistance/copper_stack.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"
#include "tests/bench/locate/meter_runs.h"
#include "tests/bench/locate/tally.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <cstdio>

namespace coppertrace::testing {
namespace {

void measureLooks(const Board& board, const std::vector<PlantedShort>& shorts) {
    LookTally looks;
    int found = 0;
    std::vector<double> times;
    for (const PlantedShort& planted : shorts) {
        ShortSearch search;
        times.push_back(millisecondsOf([&] { search = findShort(board, planted.between); }));
        looks.add(search.looks, planted.place);
        found += rankOf(search.suspects, planted.place) ? 1 : 0;
    }
    std::printf("%zu shorts with no meter: %d within 1 mm of some suspect\n", shorts.size(), found);
    looks.print();
    printTimes(times);
}

void measureOpens(const Board& board, const std::vector<PlantedOpen>& opens) {
    int kept = 0;
    double probes = 0;
    double halvings = 0;
    double worstLength = 0;
    std::vector<double> times;
    LookTally looks;
    for (const PlantedOpen& planted : opens) {
        times.push_back(millisecondsOf([&] { (void)findOpen(board, planted.from, planted.to); }));
        const OpenHunt result = hunt(board, planted);
        looks.add(looksOf(board, result.last, {}).looks, planted.place);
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
    looks.print();
    if (worstLength > 0) {
        std::printf("  final suspects at most %.2f times the least possible length\n", worstLength);
    }
    printTimes(times);
}

// The hardest questions that a board can ask. Those are usually ground and a supply.
void measureLargestNets(const Board& board, const CopperStack& stack) {
    std::vector<NetId> nets;
    for (const NetId net : board.nets.ids()) {
        nets.push_back(net);
    }
    std::ranges::stable_sort(nets, std::greater(),
                             [&](NetId net) { return board.derived<PointMap>().ofNet(net).size(); });
    const NetOrPad largest = NetOrPad::of(nets.at(0));
    const SearchOptions options{.meter = MeterSetup{.stack = stack}};
    std::vector<double> times;
    for (const NetId other : std::span(nets).subspan(1, std::min<std::size_t>(nets.size() - 1, 20))) {
        times.push_back(millisecondsOf([&] { (void)findShort(board, {largest, NetOrPad::of(other)}, options); }));
    }
    std::printf("%s shorted to each of the next %zu largest nets, with the first advice on measuring:\n",
                qPrintable(labelOf(board, largest)), times.size());
    printTimes(times);
    std::printf("  its neighbours %.1f ms\n", millisecondsOf([&] { (void)neighboursOf(board, largest); }));
    if (const auto ends = endsOf(board, largest.net)) {
        const auto search = [&] { (void)findOpen(board, ends->first, ends->second); };
        const double firstTime = millisecondsOf(search);
        std::printf("  an open in it %.1f ms, and %.1f ms for each further step\n", firstTime, millisecondsOf(search));
    }
}

void measureSearches(const QCommandLineParser& parser) {
    const QStringList files = parser.positionalArguments();
    const Job job = openJob({files[0]});
    const Board& board = job.boardOf(job.primaryImage());
    const std::size_t features = board.derived<CopperMap>().size();
    std::printf("%d layers, %zu points, %zu features\n", board.layerCount, board.points.size(), features);

    const auto wants = [&](const char* part) { return parser.value("only").split(u',').contains(QLatin1String(part)); };
    const std::size_t count = parser.value("shorts").toUInt();
    const unsigned seed = parser.value("seed").toUInt();
    PlantedFaults faults;
    if (files.size() > 1) {
        faults = readPlantedFaults(board, files[1]);
        faults.shorts.resize(std::min(faults.shorts.size(), count));
    } else {
        faults = {plantShorts(board, wants("looks") || wants("ohms") ? count : 0, seed),
                  plantOpens(board, wants("opens") ? 100 : 0, seed)};
    }
    const MeterRun run{copperStackOf(job), seed, parser.isSet("wild"), parser.isSet("misses")};
    if (wants("largest")) {
        measureLargestNets(board, run.stack);
    }
    if (wants("looks") && !faults.shorts.empty()) {
        measureLooks(board, faults.shorts);
    }
    if (wants("ohms")) {
        measureOhms(board, faults.shorts, run);
    }
    if (wants("volts")) {
        measureVolts(board, std::min<std::size_t>(count, 100), run);
    }
    if (wants("opens") && !faults.opens.empty()) {
        measureOpens(board, faults.opens);
    }
}

} // namespace
} // namespace coppertrace::testing

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addPositionalArgument("FILE", "Any board that coppertrace opens.");
    parser.addPositionalArgument("DEFECTS.json", "Without this list, defects are planted.", "[DEFECTS.json]");
    parser.addOptions({{"only", "The parts to run.", "LIST", "largest,looks,ohms,volts,opens"},
                       {"shorts", "How many shorts; at most 100 for volts.", "N", "500"},
                       {"seed", "For the defects and the meter.", "N", "356"},
                       {"wild", "Make one of the first three readings of each search wrong."},
                       {"misses", "List the shorts that the meter misses."}});
    parser.process(application);
    if (parser.positionalArguments().isEmpty() || parser.positionalArguments().size() > 2) {
        parser.showHelp(2);
    }
    try {
        coppertrace::testing::measureSearches(parser);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    return 0;
}
