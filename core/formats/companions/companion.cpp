#include "core/formats/companions/companion.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/companions/board_merging.h"
#include "core/formats/companions/report_matching.h"
#include "core/formats/companions/track_binding.h"
#include "core/formats/ipc356/pad_copper.h"

#include <QStringList>

namespace coppertrace {
namespace {

QString someNames(const Board& board, const std::vector<NetId>& nets) {
    constexpr std::size_t maxNamed = 5;
    QStringList names;
    for (std::size_t i = 0; i < nets.size() && i < maxNamed; ++i) {
        names.append(board.nets[nets[i]].name);
    }
    return names.join(", ") + (nets.size() > maxNamed ? QString(", ") + QChar(0x2026) : QString());
}

class CompanionMerger {
public:
    CompanionMerger(Job& job, Job& companion)
        : m_job(job), m_companion(companion), m_file(static_cast<std::uint16_t>(job.sources.size())) {
        for (Board& board : companion.boards) {
            setSourceFile(board, m_file);
        }
    }

    void addTracks() {
        Board& netlist = m_job.boards[m_job.primaryImage().board];
        const Board& tracks = m_companion.boards.front();
        const TrackBinding binding = bindTracks(netlist, tracks, [&](LayerNumber layer) {
            // An inner layer that the netlist lacks has only its through holes, as any of its layers has.
            const bool isBottom =
                layer.value == tracks.layerCount && (bottomIsDeclared() || layer.value > netlist.layerCount);
            return LayerNumber{isBottom ? netlist.layerCount : std::min(layer.value, netlist.layerCount)};
        });
        checkBinding(netlist, tracks, binding);
        evenOutLayers(bottomIsDeclared());
        merge(netlist, tracks, binding.nets, {});
    }

    void addReport() {
        Board& first = m_job.boards[m_job.primaryImage().board];
        const Board& second = m_companion.boardOf(m_companion.primaryImage());
        const ReportMatch match = matchReports(first, second);
        checkMatch(first, second, match);
        checkPlacements();
        evenOutLayers(true);
        merge(first, second, match.nets, match.points);
        mergeOtherImages();
    }

    void finish() {
        m_job.sources.push_back(m_companion.sources.front());
        for (Diagnostic& diagnostic : m_companion.diagnostics) {
            diagnostic.source.file = m_file;
            m_job.diagnostics.push_back(diagnostic);
        }
    }

private:
    [[nodiscard]] bool bottomIsDeclared() const { return m_companion.layers.back().role != LayerRole::Unstated; }

    void addDiagnostic(Severity severity, const QString& message, std::uint32_t line = 0) {
        m_companion.diagnostics.push_back({severity, {line}, message});
    }

    [[noreturn]] void refuse(const QString& cause) const {
        throw Error(Tr::tr("%1 does not belong to the board in %2. %3")
                        .arg(m_companion.sources.front().name, m_job.sources.front().name, cause));
    }

    void checkBinding(const Board& netlist, const Board& tracks, const TrackBinding& binding) {
        const std::size_t count = tracks.nets.size();
        if (2 * binding.landed < count) {
            const QString cause = Tr::tr("The tracks of only %1 of its %2 nets end on that board's pads; the two files "
                                         "may also differ in units or origin.")
                                      .arg(binding.landed)
                                      .arg(count);
            constexpr std::size_t tooFewToJudge = 4;
            if (count > tooFewToJudge || binding.named < count || !binding.contradicted.empty() ||
                !boundsOf(netlist).intersects(boundsOf(tracks))) {
                refuse(cause);
            }
            addDiagnostic(Severity::Warning, cause);
        }
        if (!binding.contradicted.empty()) {
            addDiagnostic(Severity::Warning,
                          Tr::tr("The tracks of these nets end on the pads of a net of another name, and are "
                                 "given to that net: %1.")
                              .arg(someNames(tracks, binding.contradicted)));
        }
        std::vector<NetId> unbound;
        std::vector<NetId> doubled;
        std::vector<bool> taken(netlist.nets.size());
        for (const NetId id : tracks.nets.ids()) {
            if (const NetId net = binding.nets[id.index()]; !net) {
                unbound.push_back(id);
            } else if (taken[net.index()]) {
                doubled.push_back(id);
            } else {
                taken[net.index()] = true;
            }
        }
        if (!doubled.empty()) {
            addDiagnostic(Severity::Warning,
                          Tr::tr("The netlist has one net where this file has several, among them: %1.")
                              .arg(someNames(tracks, doubled)));
        }
        if (!unbound.empty()) {
            addDiagnostic(
                Severity::Warning,
                Tr::tr("These nets are not in the netlist, and have tracks only: %1.").arg(someNames(tracks, unbound)));
        }
    }

    void checkMatch(const Board& first, const Board& second, const ReportMatch& match) {
        const std::size_t fewer = std::min(first.points.size(), second.points.size());
        if (match.agreeing * 10 < fewer * 9) {
            refuse(Tr::tr("Only %1 of %2 points are at the same place on the same net. To see how they differ, "
                          "compare them.")
                       .arg(match.agreeing)
                       .arg(fewer));
        }
        const auto known = static_cast<std::size_t>(std::ranges::count_if(match.nets, &NetId::operator bool));
        if (fewer == 0 && 2 * known < std::min(first.nets.size(), second.nets.size())) {
            refuse(Tr::tr("They have few nets in common."));
        }
        if (!match.conflicting.empty()) {
            addDiagnostic(
                Severity::Warning,
                Tr::tr("The first file has %n point(s) on another net than this one does, and its nets are kept. "
                       "The files may be of different revisions.",
                       nullptr, std::ssize(match.conflicting)),
                second.points[match.conflicting.front()].source.line);
        }
        const auto added = std::ranges::find(match.points, PointId());
        if (added != match.points.end() && !first.points.empty()) {
            addDiagnostic(Severity::Warning,
                          Tr::tr("This file adds %n point(s) that the first one lacks.", nullptr,
                                 std::ranges::count(match.points, PointId())),
                          second.points[PointId(added - match.points.begin())].source.line);
        }
    }

    void checkPlacements() const {
        for (const Image& theirs : m_companion.images) {
            const Image* ours = m_job.image(theirs.number);
            if (ours != nullptr && ours->placement != theirs.placement) {
                refuse(Tr::tr("They place image %1 differently.").arg(theirs.number));
            }
        }
    }

    // A file shows only the layers that it uses, so the one with more is right.
    void evenOutLayers(bool companionEndsAtBottom) {
        const int count = std::max(m_job.layerCount(), m_companion.layerCount());
        for (Job* side : {&m_job, &m_companion}) {
            if (side->layerCount() < count && (side == &m_job || companionEndsAtBottom)) {
                side->layers.insert(side->layers.end() - 1, count - side->layers.size(), CopperLayer());
                for (Board& board : side->boards) {
                    ipc356::growLayerCount(board, count);
                }
            }
        }
        for (std::size_t i = 0; i < m_companion.layers.size(); ++i) {
            CopperLayer& ours = m_job.layers[i];
            ours.name = ours.name.isEmpty() ? m_companion.layers[i].name : ours.name;
            ours.role = ours.role == LayerRole::Unstated ? m_companion.layers[i].role : ours.role;
        }
    }

    void merge(Board& board, const Board& other, const std::vector<NetId>& nets, const std::vector<PointId>& points) {
        if (const std::size_t leftOut = mergeBoard(board, other, nets, points); leftOut > 0) {
            addDiagnostic(Severity::Note,
                          Tr::tr("Left out: %n track(s) of nets that already have tracks on that layer.", nullptr,
                                 static_cast<qsizetype>(leftOut)));
        }
    }

    void mergeOtherImages() {
        const BoardId ourPrimary = m_job.primaryImage().board;
        const BoardId theirPrimary = m_companion.primaryImage().board;
        for (const Image& theirs : m_companion.images) {
            const bool isStepped = theirs.board == theirPrimary;
            const Board& board = m_companion.boardOf(theirs);
            if (const Image* ours = m_job.image(theirs.number); ours == nullptr) {
                m_job.images.push_back(
                    {theirs.number, isStepped ? ourPrimary : m_job.boards.add(board), theirs.placement});
                std::ranges::sort(m_job.images, {}, &Image::number);
            } else if (!isStepped && ours->board != ourPrimary) {
                const ReportMatch match = matchReports(m_job.boardOf(*ours), board);
                merge(m_job.boards[ours->board], board, match.nets, match.points);
            }
        }
    }

    Job& m_job;
    Job& m_companion;
    std::uint16_t m_file;
};

} // namespace

void addCompanion(Job& job, Job companion) {
    const bool isTracks = companion.sources.front().format.role == FormatRole::Tracks;
    const auto takesCompanions = [](const Job& one) { return one.sources.front().format.traits.takesCompanions; };
    if (!takesCompanions(job) || !(isTracks || takesCompanions(companion))) {
        throw Error(
            Tr::tr("%1 and %2 cannot be opened as one job. Only an IPC-D-356 netlist takes a companion: its NTD "
                   "file, or a second IPC-D-356 report of the same board.")
                .arg(job.sources.front().name, companion.sources.front().name));
    }
    CompanionMerger merger(job, companion);
    if (isTracks) {
        merger.addTracks();
    } else {
        merger.addReport();
    }
    merger.finish();
}

} // namespace coppertrace
