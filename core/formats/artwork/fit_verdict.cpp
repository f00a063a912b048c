#include "core/formats/artwork/fit_verdict.h"

#include "core/base/tr.h"

#include <algorithm>
#include <set>

namespace coppertrace::artwork {
namespace {

using DisagreementKind = NetDisagreement::Kind;

std::size_t netsThatAre(DisagreementKind kind, const std::vector<NetDisagreement>& disagreements) {
    std::set<NetId> nets;
    for (const NetDisagreement& disagreement : disagreements) {
        if (disagreement.kind == kind) {
            nets.insert({disagreement.net, disagreement.other ? disagreement.other : disagreement.net});
        }
    }
    return nets.size();
}

// A board with copper on one side has no file for the other, and needs none.
bool isBareSide(const Board& board, const ArtworkSet& set, LayerNumber layer, bool hasSplitNets) {
    const bool isListed = std::ranges::any_of(set.files, [layer](const ArtworkFile& file) {
        return file.entry.role == fab::Role::Copper && file.entry.layer == layer;
    });
    return !isListed && board.layerCount == 2 && !hasSplitNets &&
           std::ranges::none_of(board.points, [layer](const TestPoint& point) {
               return point.via || (!point.hole && point.span.contains(layer));
           });
}

QStringList faultsOfFiles(const Board& board, const ArtworkSet& set, bool listsVias, bool hasSplitNets) {
    QStringList faults;
    for (LayerNumber layer{1}; layer.value <= board.layerCount; ++layer.value) {
        const ArtworkFile* file = set.copper(layer);
        if (file == nullptr && !isBareSide(board, set, layer, hasSplitNets)) {
            faults << Tr::tr("Copper layer %1 of %2 is missing.").arg(layer.value).arg(board.layerCount);
        } else if (file != nullptr && file->image->damaged) {
            faults << Tr::tr("A part of %1 could not be read.").arg(file->entry.name);
        } else if (file != nullptr && file->hasWrongPolarity) {
            faults << Tr::tr("%1 fits the netlist better with the other polarity.").arg(file->entry.name);
        }
    }
    const auto isWholeDrillFile = [](const ArtworkFile& file) { return file.drills && !file.drills->damaged; };
    const auto isBrokenDrillFile = [&](const ArtworkFile& file) {
        return file.entry.role == fab::Role::Drill && !isWholeDrillFile(file);
    };
    const bool lacksHoles =
        std::ranges::none_of(set.files, isWholeDrillFile) || std::ranges::any_of(set.files, isBrokenDrillFile);
    if (lacksHoles && !listsVias && set.outerImages().size() == 2 && (hasSplitNets || board.nets.empty())) {
        faults << Tr::tr("A drill file is missing or damaged, so it is not known where the layers are joined.");
    }
    return faults;
}

// A real board has a few faults at most, or net ties on a part of its nets.
QStringList faultsOfNets(const Board& board, const NetAssignment& assignment, std::size_t netCount) {
    constexpr std::size_t fewNets = 8;
    constexpr std::size_t fewStrandedVias = 10;
    const std::size_t split = netsThatAre(DisagreementKind::Split, assignment.disagreements);
    const std::size_t joined = netsThatAre(DisagreementKind::Joined, assignment.disagreements);
    const auto vias = static_cast<std::size_t>(std::ranges::count(board.points, true, &TestPoint::via));
    QStringList faults;
    if ((split > fewNets && split * 10 > netCount) ||
        (assignment.strandedVias >= fewStrandedVias && assignment.strandedVias * 50 > vias)) {
        faults << Tr::tr("%n net(s) would be in pieces. A layer may be missing or have the wrong polarity.", nullptr,
                         static_cast<qsizetype>(split));
    }
    if (joined > fewNets && (joined * 3 > netCount || split > fewNets)) {
        faults << Tr::tr("%n net(s) would touch other nets.", nullptr, static_cast<qsizetype>(joined));
    }
    return faults;
}

QString percentage(std::size_t part, std::size_t whole) {
    return QString::number(part * 100 / std::max<std::size_t>(whole, 1));
}

// The first few in full, and the count of the rest.
void listDisagreements(const ArtworkReport& report, const Board& board, const ArtworkSet& set, DisagreementKind kind,
                       std::vector<Diagnostic>& diagnostics) {
    constexpr qsizetype maxListed = 3;
    qsizetype count = 0;
    for (const NetDisagreement& disagreement : report.disagreements) {
        if (disagreement.kind == kind && ++count <= maxListed) {
            const ArtworkFile* file = kind == DisagreementKind::Joined ? set.copper(disagreement.layer) : nullptr;
            diagnostics.push_back({Severity::Warning, file != nullptr ? SourceLine{0, file->source} : SourceLine(),
                                   describe(board, disagreement)});
        }
    }
    if (count > maxListed) {
        const qsizetype rest = count - maxListed;
        diagnostics.push_back(
            {Severity::Warning,
             {},
             kind == DisagreementKind::Joined
                 ? Tr::tr("Copper joins nets at %n more place(s). The checks list them all.", nullptr, rest)
             : kind == DisagreementKind::Split
                 ? Tr::tr("The artwork leaves %n more net(s) in pieces. The checks list them all.", nullptr, rest)
                 : Tr::tr("The artwork lacks pads of %n more net(s).", nullptr, rest)});
    }
}

} // namespace

void judgeFit(const Board& board, std::size_t listedPoints, const ArtworkSet& set, const NetAssignment& assignment,
              ArtworkReport& report) {
    std::size_t judged = 0; // the points that a missing or damaged layer does not explain
    bool listsVias = false;
    for (const PointId id : IdRange<TestPoint>(listedPoints)) {
        const TestPoint& point = board.points[id];
        listsVias = listsVias || point.via;
        if (!point.hole || point.hole->plated) {
            ++report.pointCount;
            report.fittingPoints += assignment.fits[id.index()] ? 1 : 0;
            const ArtworkFile* file = set.copper(point.span.first);
            judged += assignment.fits[id.index()] || (file != nullptr && !file->image->damaged) ? 1 : 0;
        }
    }
    report.disagreements = assignment.disagreements;
    if (report.fittingPoints * 2 < judged || (report.fittingPoints == 0 && report.pointCount > 0)) {
        report.fit = ArtworkFit::NotUsed;
        report.misfits << Tr::tr("It may be of another board, or its layers may be in the wrong order.");
        report.disagreements.clear();
        return;
    }
    report.misfits =
        faultsOfFiles(board, set, listsVias, netsThatAre(DisagreementKind::Split, report.disagreements) > 0);
    if (const std::size_t missed = judged - report.fittingPoints; missed > 1 && missed * 50 > judged) {
        report.misfits << Tr::tr("It has no pad for %n point(s), so it may be of another revision.", nullptr,
                                 static_cast<qsizetype>(missed));
    }
    report.misfits << faultsOfNets(board, assignment, agreementOf(board, {}).netCount);
    report.fit = report.misfits.isEmpty() ? ArtworkFit::Good : ArtworkFit::Poor;
}

std::vector<Diagnostic> diagnosticsOf(const ArtworkReport& report, const Board& board, const ArtworkSet& set) {
    const QString points = percentage(report.fittingPoints, report.pointCount);
    const QString causes = report.misfits.join(u' ');
    if (report.fit == ArtworkFit::NotUsed) {
        return {
            {Severity::Warning,
             {},
             Tr::tr("The artwork does not fit the netlist and is not used: only %1% of the points find their pad. %2")
                 .arg(points, causes)}};
    }
    std::vector<Diagnostic> diagnostics;
    if (report.netNames == NetNameSource::Numbered) {
        diagnostics.push_back({Severity::Warning,
                               {},
                               Tr::tr("No file names the nets, so they are numbered from the copper. A tester's net "
                                      "names will not match them. Add the board's netlist if you have it.")});
    }
    if (report.fit == ArtworkFit::Poor) {
        const ArtworkAgreement agreement = agreementOf(board, report.disagreements);
        diagnostics.push_back(
            {Severity::Warning,
             {},
             report.netNames == NetNameSource::Netlist
                 ? Tr::tr("The artwork does not fit the netlist: %1% of the points find their pad, and %2% of the nets "
                          "agree. %3 Its copper is shown, but proves no short or open.")
                       .arg(points, percentage(agreement.agreeingNets, agreement.netCount), causes)
                 : Tr::tr("The artwork is not complete. %1 Its copper is shown, but proves no short or open.")
                       .arg(causes)});
        return diagnostics;
    }
    if (report.fittingPoints < report.pointCount) {
        diagnostics.push_back({Severity::Warning,
                               {},
                               Tr::tr("Only %1 of the %2 points (%3%) find their pad in the artwork. It proves no open "
                                      "on the nets of the others.")
                                   .arg(report.fittingPoints)
                                   .arg(report.pointCount)
                                   .arg(points)});
    }
    for (const auto kind : {DisagreementKind::MissingPad, DisagreementKind::Joined, DisagreementKind::Split}) {
        listDisagreements(report, board, set, kind, diagnostics);
    }
    return diagnostics;
}

} // namespace coppertrace::artwork
