#include "core/repair/station/diagnosis.h"

#include "core/analysis/opens/open_ends.h"
#include "core/analysis/shorts/neighbours.h"
#include "core/base/tr.h"

namespace coppertrace {

namespace {

constexpr std::size_t neighboursNamed = 3;

void diagnoseShort(const Board& board, const PlacedFault& placed, const SearchOptions& options, Diagnosis& diagnosis) {
    std::vector<NetOrPad> netsOrPads;
    for (const NameMatch& match : placed.names) {
        const NetOrPad netOrPad = !match.nets.empty()     ? NetOrPad::of(match.nets.front())
                                  : !match.points.empty() ? NetOrPad::of(board, match.points.front())
                                                          : NetOrPad();
        if (netOrPad && std::ranges::count(netsOrPads, netOrPad) == 0) {
            netsOrPads.push_back(netOrPad);
        }
    }
    if (netsOrPads.size() > 1) {
        diagnosis.shorts = findShort(board, netsOrPads, options);
        diagnosis.notes << diagnosis.shorts->notes;
    } else if (!netsOrPads.empty()) {
        QStringList names;
        for (const Neighbour& neighbour : neighboursOf(board, netsOrPads.front(), options.state)) {
            if (neighbour.netOrPad.net && std::cmp_less(names.size(), neighboursNamed)) {
                names << labelOf(board, neighbour.netOrPad);
            }
        }
        diagnosis.notes << Tr::tr("The tester named only one side of this short.");
        if (!names.isEmpty()) {
            diagnosis.notes << Tr::tr("Its likeliest neighbours are %1.").arg(names.join(", "));
        }
    }
}

void diagnoseOpen(const Board& board, const WorkedFault& fault, const SearchOptions& options, Diagnosis& diagnosis) {
    const NetId net = fault.placed.nets.front();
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
        diagnosis.notes << Tr::tr("The tester did not name both ends. Check first that the meter shows the open "
                                  "between the two points marked.");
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
    diagnosis.notes << diagnosis.opens->message;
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

} // namespace

std::size_t Diagnosis::suspectCount() const {
    return shorts ? shorts->suspects.size() : opens ? opens->suspects.size() : 0;
}

std::optional<ConfirmedPlace> Diagnosis::placeOf(std::size_t suspect) const {
    if (suspect >= suspectCount()) {
        return ownPlace;
    }
    const auto along = [](LayerNumber layer, const auto& one) {
        ConfirmedPlace place{layer, one.position};
        for (const Point vertex : one.path) {
            place.within = std::max(place.within, distance(vertex, one.position));
        }
        return place;
    };
    return shorts ? along(shorts->suspects[suspect].layer, shorts->suspects[suspect])
                  : along(opens->suspects[suspect].span.first, opens->suspects[suspect]);
}

QString Diagnosis::historyOf(std::size_t suspect) const {
    if (suspect >= suspectCount()) {
        return {};
    }
    const int count = shorts ? shorts->suspects[suspect].confirmedCount : opens->suspects[suspect].confirmedCount;
    return count == 0 ? QString() : Tr::tr("Found here on %n earlier board(s)", nullptr, count);
}

Diagnosis diagnose(const Job& job, const WorkedFault& fault, const SearchOptions& options) {
    const PlacedFault& placed = fault.placed;
    Diagnosis diagnosis{.notes = placed.problems + placed.notes};
    if (!placed.isPlaced()) {
        return diagnosis;
    }
    if (job.imageCount() > 1 && !fault.image.number) {
        diagnosis.notes << Tr::tr("The list does not say which image failed. The first is shown.");
    } else if (job.imageCount() > 1 && fault.image.assumed) {
        diagnosis.notes << Tr::tr("The tester's board number was taken as the image's, which nobody has confirmed.");
    }
    const Board& board = job.boardOf(*job.image(placed.image));
    const FaultKind kind = fault.report.kind;
    if (kind == FaultKind::Short || kind == FaultKind::Leak) {
        diagnoseShort(board, placed, options, diagnosis);
    } else if (kind == FaultKind::Open && placed.nets.size() == 1) {
        diagnoseOpen(board, fault, options, diagnosis);
    } else {
        diagnosis.ownPlace = placeOfPoints(board, placed);
    }
    diagnosis.notes.removeAll(QString());
    return diagnosis;
}

} // namespace coppertrace
