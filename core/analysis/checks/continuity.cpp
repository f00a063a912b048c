#include "core/analysis/adjacency/audit.h"
#include "core/analysis/checks/cuts.h"
#include "core/analysis/checks/rules.h"
#include "core/base/tr.h"

namespace coppertrace::checks {
namespace {

// A pin of a part, or else any point.
const TestPoint& leadingPoint(const Board& board, const CopperPiece& piece) {
    return board.points[*std::ranges::min_element(piece.points, {}, [&board](PointId id) {
        const TestPoint& point = board.points[id];
        return std::tuple(point.via || point.ref.isEmpty(), point.position);
    })];
}

bool holdsPin(const Board& board, const CopperPiece& piece) {
    return std::ranges::any_of(piece.points, [&board](PointId id) {
        const TestPoint& point = board.points[id];
        return !point.via && (!point.hole || point.hole->kind == HoleKind::Drilled);
    });
}

void placeAt(Finding& finding, const Break& place) {
    finding.position = place.gap.middle();
    finding.extent = Box::spanning(place.gap.onFirst, place.gap.onSecond);
    finding.layer = place.layer;
}

Finding cutFinding(const Board& board, NetId net, const Break& cut, Severity severity) {
    Finding finding{FindingKind::Open,
                    severity,
                    Tr::tr("A track of %1 looks cut: two ends face each other across %2 mm.")
                        .arg(board.nets[net].shownName(), QString::number(cut.gap.width.millimetres(), 'f', 3)),
                    {net}};
    placeAt(finding, cut);
    finding.key = placeKey(finding.position, cut.layer);
    return finding;
}

// For a net whose pieces show no cut. They all hold points.
Finding piecesFinding(const Board& board, NetId net, const std::vector<const CopperPiece*>& pieces, bool complete) {
    const auto withPins =
        std::ranges::count_if(pieces, [&](const CopperPiece* piece) { return holdsPin(board, *piece); });
    const auto count = static_cast<qsizetype>(pieces.size());
    Finding finding{.kind = FindingKind::Open, .severity = Severity::Note, .nets = {net}};
    if (!complete) {
        finding.message = Tr::tr("%1 has %n separate piece(s). The file does not have all the copper, and the missing "
                                 "copper may connect them.",
                                 nullptr, count);
    } else if (withPins < 2) {
        finding.message = Tr::tr("%1 has vias that are not connected to any of its pins.");
    } else {
        finding.severity = Severity::Error;
        finding.message = Tr::tr("%1 is open: it has %n separate piece(s).", nullptr, count);
    }
    finding.message = finding.message.arg(board.nets[net].shownName());

    const auto apart = std::find_if(pieces.begin() + 1, pieces.end(),
                                    [&](const CopperPiece* piece) { return withPins < 2 || holdsPin(board, *piece); });
    const TestPoint& point = leadingPoint(board, **apart);
    finding.position = point.position;
    finding.layer = point.span.first;
    // A waiver must not hide a further break.
    finding.key = QString::number(count);
    if (const std::optional<Break> place = nearestBreak(board, **apart)) {
        placeAt(finding, *place);
        finding.extent.include(point.position);
    }
    return finding;
}

void checkNet(const Board& board, NetId net, Losses losses, std::vector<Finding>& findings) {
    const std::vector<CopperPiece> pieces = piecesOf(board, net);
    if (pieces.size() < 2) {
        return;
    }
    const bool complete = board.hasAllCopper && board.nets[net].removedConductors.empty();
    std::vector<const CopperPiece*> withPoints;
    for (const CopperPiece& piece : pieces) {
        if (!piece.points.empty()) {
            withPoints.push_back(&piece);
        }
    }
    // Copper that holds no point cannot make an open.
    if (withPoints.size() < 2) {
        return;
    }
    const bool open =
        complete && std::ranges::count_if(pieces, [&](const CopperPiece& piece) { return holdsPin(board, piece); }) > 1;
    std::vector<Break> cuts = findCuts(board, net, pieces);
    std::erase_if(cuts, [losses](const Break& cut) { return losses.curves && !cut.straight; });
    for (const Break& cut : cuts) {
        findings.push_back(cutFinding(board, net, cut, open ? Severity::Error : Severity::Warning));
    }
    if (withPoints.size() > cuts.size() + 1) {
        findings.push_back(piecesFinding(board, net, withPoints, complete));
    }
}

} // namespace

std::vector<Finding> checkContinuity(const Board& board, Losses losses, const Progress& progress) {
    std::vector<Finding> findings;
    if (coverageOf(board) != CopperCoverage::PadsOnly) {
        for (const NetId net : board.nets.ids()) {
            progress.report(static_cast<double>(net.index()) / static_cast<double>(board.nets.size()));
            checkNet(board, net, losses, findings);
        }
    }
    return findings;
}

} // namespace coppertrace::checks
