#include "tests/bench/locate/meter_runs.h"

#include "core/analysis/meter/expected_reading.h"
#include "core/model/copper_map.h"
#include "tests/bench/locate/simulated_meter.h"
#include "tests/bench/locate/tally.h"

#include <cstdio>

namespace coppertrace::testing {
namespace {

// Each draw of the layers' thickness costs a new factoring of every plane.
constexpr std::size_t shortsPerBoard = 50;
// A net has a plane if its pours cover this much of the board's area.
constexpr double planeShare = 0.05;

std::set<NetId> planesOf(const Board& board) {
    const auto& copper = board.derived<CopperMap>();
    const Box bounds = boundsOf(board);
    std::set<NetId> planes;
    for (const NetId net : board.nets.ids()) {
        double area = 0;
        for (const FeatureId id : copper.ofNet(net)) {
            const auto* polygon = std::get_if<Polygon>(&copper[id].shape.core);
            area += polygon && copper[id].kind == FeatureKind::Pour ? polygon->area() : 0;
        }
        if (area >= planeShare * bounds.width().millimetres() * bounds.height().millimetres()) {
            planes.insert(net);
        }
    }
    return planes;
}

void printMiss(const Board& board, const PlantedShort& planted, const MeterHunt& result, const CopperStack& stack) {
    const Look look = result.last.looks.empty() ? Look() : result.last.looks.front();
    std::printf("  %s, %s at %.1f,%.1f,%d: %.1f mm off on layer %d, claiming %.0f%% after %zu. %s\n",
                qPrintable(labelOf(board, planted.between[0])), qPrintable(labelOf(board, planted.between[1])),
                planted.place.position.x.millimetres(), planted.place.position.y.millimetres(),
                planted.place.layer.value, distance(look.centre, planted.place.position).millimetres(),
                look.layer.value, 100 * look.likelihood, result.readings,
                qPrintable(result.last.meter->message.left(50)));
    SearchOptions asDrawn{.meter = MeterSetup{.resolution = 1e-6, .stack = stack}};
    for (const MeterReading& reading : result.taken) {
        asDrawn.meter->readings.push_back(reading);
        const auto expectedAt = [&](LayerNumber layer, Point place) {
            return 1000 * expectedReading(board, {planted.between, layer, place, 0}, asDrawn, reading.kind, reading.a,
                                          reading.b)
                              .value_or(0);
        };
        if (reading.kind != ReadingKind::Drive) {
            const auto away = [&](PointId id) {
                return distance(board.points[id].position, planted.place.position).millimetres();
            };
            std::printf("    probes %.1f and %.1f mm away read %.2f; without the bridge, %.2f fits the short and %.2f "
                        "the look\n",
                        away(reading.a), away(reading.b), 1000 * reading.value,
                        expectedAt(planted.place.layer, planted.place.position), expectedAt(look.layer, look.focus));
        }
    }
}

void measureHunts(const Board& board, std::span<const PlantedShort> shorts, MeterMode mode, const MeterRun& run) {
    const Length reach = mode == MeterMode::Ohms ? 5_mm : 10_mm;
    const SearchOptions options{.meter = MeterSetup{.mode = mode, .stack = run.stack}};
    std::optional<SimulatedMeter> meter;
    LookTally looks;
    std::map<MeterStatus, int> endings;
    std::array<std::vector<double>, 2> times; // the first step, and the rest
    double readings = 0;
    double twoSided = 0;
    double hits = 0;
    double onAnyLayer = 0;
    const std::set<NetId> planes = planesOf(board);
    std::array<double, 2> offPlanes{}; // hits and shorts, where not both nets have a plane
    for (std::size_t i = 0; i < shorts.size(); ++i) {
        if (i % shortsPerBoard == 0) {
            meter.emplace(board, run.stack, run.seed + static_cast<unsigned>(i));
        }
        if (!meter->plant(shorts[i])) {
            continue;
        }
        const HuntRules rules{.maxReadings = mode == MeterMode::Ohms ? 12U : 8U,
                              .wildReading = run.wild ? std::optional(i % 3) : std::nullopt};
        const MeterHunt result = hunt(board, shorts[i], options, *meter, rules);
        const auto& found = result.last.looks;
        const bool isFound = !found.empty() && isHit(found.front(), shorts[i].place, reach);
        looks.add(found, shorts[i].place);
        hits += isFound ? 1 : 0;
        if (!planes.contains(shorts[i].between[0].net) || !planes.contains(shorts[i].between[1].net)) {
            offPlanes = {offPlanes[0] + (isFound ? 1 : 0), offPlanes[1] + 1};
        }
        onAnyLayer += !found.empty() && distance(found.front().centre, shorts[i].place.position) <= reach ? 1 : 0;
        readings += static_cast<double>(result.readings);
        twoSided += static_cast<double>(result.twoSided);
        ++endings[result.last.meter->status];
        times[0].push_back(result.milliseconds.front());
        times[1].insert(times[1].end(), result.milliseconds.begin() + 1, result.milliseconds.end());
        if (run.listMisses && !isFound) {
            printMiss(board, shorts[i], result, run.stack);
        }
    }
    const auto count = static_cast<double>(times[0].size());
    std::printf("%.0f shorts by %s (%.0f more on copper with no point): first look within %.0f mm %.1f%% (on any layer "
                "%.1f%%), after %.2f readings on average, %.1f%% of them two-sided\n",
                count, qPrintable(keyOf(mode)), static_cast<double>(shorts.size()) - count, reach.millimetres(),
                100 * hits / count, 100 * onAnyLayer / count, readings / count,
                100 * twoSided / std::max(readings, 1.0));
    if (offPlanes[1] > 0 && offPlanes[1] < count) {
        std::printf("  %.1f%% of the %.0f that are not plane against plane\n", 100 * offPlanes[0] / offPlanes[1],
                    offPlanes[1]);
    }
    looks.print();
    std::printf("  ended:");
    for (const auto& [status, number] : endings) {
        std::printf(" %d %s", number, qPrintable(keyOf(status)));
    }
    std::printf("\n");
    printTimes(times[0], "first step");
    printTimes(times[1], "later steps");
}

} // namespace

void measureOhms(const Board& board, std::span<const PlantedShort> shorts, const MeterRun& run) {
    if (!shorts.empty()) {
        measureHunts(board, shorts, MeterMode::Ohms, run);
    }
}

void measureVolts(const Board& board, std::size_t count, const MeterRun& run) {
    const std::set<NetId> planes = planesOf(board);
    const auto shorts = plantShorts(board, planes.size() < 2 ? 0 : count, run.seed, planes);
    if (shorts.empty()) {
        std::puts("no shorts by volts: no two planes come near each other");
    } else {
        measureHunts(board, shorts, MeterMode::Volts, run);
    }
}

} // namespace coppertrace::testing
