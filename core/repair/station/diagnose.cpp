#include "core/analysis/opens/open_ends.h"
#include "core/analysis/resistance/copper_stack.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/base/tr.h"
#include "core/repair/station/diagnosis.h"
#include "core/repair/station/part_advice.h"
#include "core/repair/station/probe_plan.h"

#include <algorithm>

namespace coppertrace {
namespace {

constexpr std::size_t neighboursNamed = 3;
// In the order of ReadingKind.
constexpr std::array stepKindsOfReadings{StepKind::Ohms, StepKind::Drive, StepKind::Volts};

std::vector<NetOrPad> shortedNets(const Board& board, const PlacedFault& placed) {
    std::vector<NetOrPad> nets;
    for (const NameMatch& match : placed.names) {
        const NetOrPad netOrPad = !match.nets.empty()     ? NetOrPad::of(match.nets.front())
                                  : !match.points.empty() ? NetOrPad::of(board, match.points.front())
                                                          : NetOrPad();
        if (netOrPad && std::ranges::count(nets, netOrPad) == 0) {
            nets.push_back(netOrPad);
        }
    }
    return nets;
}

// Leaves out those on other nets, which were taken before a name was corrected.
std::vector<MeterReading> readingsOn(const Board& board, const WorkedFault& fault, const std::vector<NetOrPad>& nets) {
    const auto isOnNets = [&](PointId point) {
        return point && std::ranges::count(nets, NetOrPad::of(board, point)) > 0;
    };
    std::vector<MeterReading> readings;
    for (const LoggedStep& step : fault.steps) {
        const auto kind = std::ranges::find(stepKindsOfReadings, step.kind);
        if (kind != stepKindsOfReadings.end() && isOnNets(step.a) && isOnNets(step.b)) {
            readings.push_back(
                {static_cast<ReadingKind>(kind - stepKindsOfReadings.begin()), step.a, step.b, step.value});
        }
    }
    return readings;
}

void noteNeighbours(const Board& board, Diagnosis& diagnosis) {
    QStringList names;
    for (const Neighbour& neighbour : neighboursOf(board, diagnosis.nets.front(), diagnosis.state)) {
        if (neighbour.netOrPad.net && std::cmp_less(names.size(), neighboursNamed)) {
            names << labelOf(board, neighbour.netOrPad);
        }
    }
    diagnosis.notes << Tr::tr("The tester named only one side of this short.");
    if (!names.isEmpty()) {
        diagnosis.notes << Tr::tr("Its likeliest neighbours are %1.").arg(names.join(", "));
    }
}

void diagnoseShort(const Job& job, const WorkedFault& fault, SearchOptions options, const MeterChoice& meter,
                   Diagnosis& diagnosis) {
    const Board& board = job.boardOf(*job.image(fault.placed.image));
    diagnosis.nets = shortedNets(board, fault.placed);
    if (diagnosis.nets.size() < 2) {
        if (!diagnosis.nets.empty()) {
            noteNeighbours(board, diagnosis);
        }
        return;
    }
    // A leak is far above the milliohms of the copper, so no reading could place it.
    diagnosis.asksMeter = meter.inUse && fault.report.kind == FaultKind::Short;
    if (std::vector<MeterReading> readings = readingsOn(board, fault, diagnosis.nets);
        diagnosis.asksMeter || !readings.empty()) {
        options.meter = {meter.mode, meter.resolution, copperStackOf(job, meter.copperThickness), std::move(readings)};
    }
    diagnosis.meterSetup = options.meter;
    diagnosis.shorts = findShort(board, diagnosis.nets, options);
    diagnosis.notes << diagnosis.shorts->notes;
    for (const Probe& probe : diagnosis.shorts->probes) {
        diagnosis.probes.push_back({probeLetter(diagnosis.probes.size()), probe});
    }
}

void letterOpenProbes(const Board& board, const std::vector<ProbeAnswer>& answers, Diagnosis& diagnosis) {
    const auto& surface = board.derived<Surface>();
    const std::optional<Probe>& next = diagnosis.opens->nextProbe;
    const Probe& anchor = diagnosis.opens->anchor;
    const bool isOnTo = diagnosis.opens->anchoredOnTo;
    diagnosis.probes = {
        {probeLetter(0), anchor},
        {probeLetter(1), surface.probeAt(isOnTo ? diagnosis.from : diagnosis.to, diagnosis.state, anchor.side), false}};
    for (std::size_t index = 0; index < answers.size(); ++index) {
        diagnosis.probes.push_back({letterAfter(std::span(answers).first(index)),
                                    surface.probeAt(answers[index].point, diagnosis.state, anchor.side),
                                    answers[index].reaches != isOnTo});
    }
    if (next) {
        diagnosis.probes.push_back({letterAfter(answers), *next});
    }
}

void diagnoseOpen(const Board& board, const WorkedFault& fault, const SearchOptions& options, Diagnosis& diagnosis) {
    const NetId net = fault.placed.nets.front();
    diagnosis.nets = {NetOrPad::of(net)};
    const auto isOnNet = [&](PointId point) { return point && board.points[point].net == net; };
    std::vector<PointId> points;
    std::ranges::copy_if(fault.placed.points, std::back_inserter(points), isOnNet);
    // The ends must not follow the job's setting, or answers already given would be about another pair.
    if (points.size() == 1) {
        points.push_back(partnerOf(board, points.front()));
    } else if (const auto ends = points.empty() ? endsOf(board, net) : std::nullopt) {
        points = {ends->first, ends->second};
    }
    if (points.size() < 2 || !points[1]) {
        diagnosis.notes << Tr::tr("The net has no second point to measure against.");
        return;
    }
    if (fault.placed.points.size() < 2) {
        diagnosis.notes << Tr::tr("The tester did not name both ends. Check first that there is no continuity from A "
                                  "to B.");
    }
    std::vector<ProbeAnswer> answers;
    for (const LoggedAnswer& answer : fault.answers) {
        if (isOnNet(answer.point)) {
            answers.push_back({answer.point, answer.reaches});
        }
    }
    diagnosis.from = points[0];
    diagnosis.to = points[1];
    diagnosis.opens = findOpen(board, diagnosis.from, diagnosis.to, answers, options);
    diagnosis.openLooks = looksOf(board, *diagnosis.opens, options);
    // While it narrows, the next probe says all that the message would.
    if (diagnosis.opens->status != OpenStatus::Narrowing) {
        diagnosis.notes << diagnosis.opens->message;
    }
    diagnosis.notes << diagnosis.openLooks.notes;
    letterOpenProbes(board, answers, diagnosis);
}

// The middle of its pins, where one part or one point is all that the fault can be.
std::optional<ConfirmedPlace> placeOfPoints(const Board& board, const PlacedFault& placed) {
    if (placed.points.empty() || (placed.parts.size() != 1 && placed.points.size() != 1)) {
        return std::nullopt;
    }
    Box pins;
    for (const PointId point : placed.points) {
        pins.include(board.points[point].position);
    }
    return ConfirmedPlace{placed.parts.size() == 1
                              ? outerLayer(board.parts[placed.parts.front()].side, board.layerCount)
                              : board.points[placed.points.front()].span.first,
                          pins.centre()};
}

void diagnoseOwnPoints(const Board& board, const WorkedFault& fault, Diagnosis& diagnosis) {
    constexpr std::size_t maxPinsLettered = 6;
    const PlacedFault& placed = fault.placed;
    diagnosis.ownPlace = placeOfPoints(board, placed);
    diagnosis.advice = adviceOnParts(board, fault.report, placed);
    const Side side = placed.parts.empty() ? Side::Top : board.parts[placed.parts.front()].side;
    for (std::size_t index = 0; placed.points.size() <= maxPinsLettered && index < placed.points.size(); ++index) {
        diagnosis.probes.push_back(
            {probeLetter(index), board.derived<Surface>().probeAt(placed.points[index], diagnosis.state, side)});
    }
}

SearchOptions withTicks(SearchOptions options, const WorkedFault& fault) {
    for (const LoggedStep& step : fault.steps) {
        if (step.kind == StepKind::LookRuledOut && step.place) {
            options.inspected.push_back({step.place->layer, step.place->position});
        } else if (step.kind == StepKind::PartRuledOut && step.part) {
            options.clearedParts.push_back(step.part);
        }
    }
    return options;
}

} // namespace

Diagnosis diagnose(const Job& job, const WorkedFault& fault, const SearchOptions& options, const MeterChoice& meter) {
    const PlacedFault& placed = fault.placed;
    Diagnosis diagnosis{.state = options.state, .notes = placed.problems + placed.notes};
    if (!placed.isPlaced()) {
        return diagnosis;
    }
    if (job.imageCount() > 1 && !fault.image.number) {
        diagnosis.notes << Tr::tr("The list does not say which image failed. The first is shown.");
    } else if (job.imageCount() > 1 && fault.image.assumed) {
        diagnosis.notes << Tr::tr(
            "The tester's board number is used as the image number. Nobody has confirmed that they are the same.");
    }
    const Board& board = job.boardOf(*job.image(placed.image));
    const SearchOptions ticked = withTicks(options, fault);
    diagnosis.ruledOut = ticked.inspected;
    const FaultKind kind = fault.report.kind;
    if (kind == FaultKind::Short || kind == FaultKind::Leak) {
        diagnoseShort(job, fault, ticked, meter, diagnosis);
    } else if (kind == FaultKind::Open && placed.nets.size() == 1) {
        diagnoseOpen(board, fault, ticked, diagnosis);
    } else {
        diagnoseOwnPoints(board, fault, diagnosis);
    }
    diagnosis.notes.removeAll(QString());
    return diagnosis;
}

SearchStep stepOf(const MeterReading& reading) {
    return {stepKindsOfReadings.at(static_cast<std::size_t>(reading.kind)), reading.a, reading.b, reading.value};
}

} // namespace coppertrace
