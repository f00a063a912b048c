#include "core/formats/artwork/artwork_format.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/artwork/board_binding.h"
#include "core/formats/artwork/fit_verdict.h"
#include "core/formats/artwork/registration.h"
#include "core/formats/ipc356/pad_copper.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace {
namespace {

using artwork::ArtworkFile;
using artwork::ArtworkSet;

bool isCopperFile(const fab::StackFile& file) {
    return file.role == fab::Role::Copper;
}

// A netlist shows only the layers that it uses, and a package may lack a file, so the one with more layers is right.
void evenOutLayers(Job& job, fab::Stack& stack) {
    const int count = std::max({job.layerCount(), stack.layerCount, 2});
    for (fab::StackFile& file : stack.files) {
        if (isCopperFile(file) && file.layer->value == stack.layerCount && stack.layerCount > 1) {
            file.layer = {count};
        }
    }
    stack.layerCount = count;
    if (job.layerCount() < count) {
        const auto missing = static_cast<std::size_t>(count - job.layerCount());
        job.layers.insert(job.layers.empty() ? job.layers.end() : job.layers.end() - 1, missing, CopperLayer());
        for (Board& board : job.boards) {
            ipc356::growLayerCount(board, count);
        }
    }
}

// In the board's own coordinates.
std::vector<Point> centresOfOtherImages(const Job& job, const Image& own) {
    std::vector<Point> centres;
    std::map<BoardId, Point> centreOfBoard;
    for (const Image& image : job.images) {
        if (image.number != 0 && image.number != own.number) {
            const auto [centre, isNew] = centreOfBoard.try_emplace(image.board);
            centre->second = isNew ? boundsOf(job.boardOf(image)).centre() : centre->second;
            centres.push_back(own.placement.inverse().apply(image.placement.apply(centre->second)));
        }
    }
    return centres;
}

std::vector<NetId> netsOfPoints(const Board& board) {
    std::vector<NetId> nets;
    std::ranges::transform(board.points, std::back_inserter(nets), &TestPoint::net);
    return nets;
}

// A stepped image shares the primary board. One that the netlist writes out in full is bound by itself, if it fits.
void bindOtherBoards(Job& job, ArtworkSet& set, ArtworkReport& report, const Progress& progress) {
    std::set<BoardId> done{job.primaryImage().board};
    for (const Image& image : job.images) {
        if (image.number == 0 || !done.insert(image.board).second) {
            continue;
        }
        Board board = job.boardOf(image);
        const artwork::Registration registration = artwork::findOffset(board, set, progress);
        ArtworkSet own = registration.share > 0.5 ? set : ArtworkSet();
        shift(own, -registration.offset);
        if (!own.files.empty() &&
            bindBoard(board, own, centresOfOtherImages(job, image), progress).fit == ArtworkFit::Good) {
            report.listedNets[image.board] = netsOfPoints(job.boardOf(image));
            job.boards[image.board] = std::move(board);
        } else {
            set.diagnostics.push_back(
                {Severity::Note,
                 {},
                 Tr::tr("The artwork does not fit image %1, which has only the netlist's copper.").arg(image.number)});
        }
    }
}

void addSourcesAndReport(Job& job, std::span<const Input> inputs, ArtworkSet set, ArtworkReport report) {
    report.stack = {.layerCount = set.layerCount, .doubts = std::move(set.doubts)};
    for (const ArtworkFile& file : set.files) {
        if (file.entry.role != fab::Role::Unused) {
            job.sources.push_back({inputs[file.entry.input].path, file.entry.name, gerberFormat, {}});
        }
        if (isCopperFile(file.entry) && report.fit != ArtworkFit::NotUsed) {
            CopperLayer& layer = job.layers[file.entry.layer->index()];
            layer.name = layer.name.isEmpty() ? file.entry.layerName : layer.name;
            layer.negative = file.entry.negative;
        }
        report.stack.files.push_back(file.entry);
    }
    std::ranges::move(artwork::diagnosticsOf(report, job.boardOf(job.primaryImage()), set),
                      std::back_inserter(job.diagnostics));
    std::ranges::move(set.diagnostics, std::back_inserter(job.diagnostics));
    job.artwork = std::make_shared<const ArtworkReport>(std::move(report));
}

Error noCopperIn(std::span<const Input> inputs, const std::vector<Diagnostic>& problems) {
    constexpr qsizetype maxNamed = 3;
    QStringList names;
    std::ranges::transform(inputs, std::back_inserter(names), &Input::name);
    if (names.size() > maxNamed) {
        names = names.first(maxNamed) << QString(QChar(0x2026));
    }
    const auto problem = std::ranges::find(problems, Severity::Warning, &Diagnostic::severity);
    const QString cause = problem != problems.end()
                              ? problem->message
                              : Tr::tr("Open all the Gerber and drill files of the board together. If a copper layer "
                                       "is not recognised, name it (--layer on the command line).");
    return Error(Tr::tr("%1: No copper was found. %2").arg(names.join(QStringLiteral(", ")), cause));
}

// The job changes only once nothing can be thrown any more.
void bindFiles(Job& job, const FileSet& files, const OpenOptions& options, const Progress& progress) {
    std::vector<Diagnostic> unreadable;
    const std::vector<Input> inputs = readEntries(files, unreadable, progress.part(0, 0.1));
    fab::Stack stack = fab::detectStack(inputs, job.layers, options.layerChoices);
    if (std::ranges::none_of(stack.files, isCopperFile)) {
        throw noCopperIn(inputs, unreadable);
    }
    Job bound = job;
    evenOutLayers(bound, stack);
    ArtworkSet set = artwork::readArtworkSet(inputs, std::move(stack), job.sources.size(), progress.part(0.1, 0.35));
    std::ranges::move(unreadable, std::back_inserter(set.diagnostics));

    Board& board = bound.boards[bound.primaryImage().board];
    const bool hasNetlist = !board.points.empty();
    const Point offset = hasNetlist ? findOffset(board, set, progress.part(0.35, 0.35)).offset : Point();
    fitDrillFiles(set, inputs, board, offset, progress.part(0.4, 0.4));
    shift(set, -offset);
    ArtworkReport report =
        bindBoard(board, set, centresOfOtherImages(bound, bound.primaryImage()), progress.part(0.4, 1));
    if (!hasNetlist && (report.fit == ArtworkFit::NotUsed || board.features.empty())) {
        throw noCopperIn(inputs, set.diagnostics);
    }
    if (report.fit != ArtworkFit::NotUsed) {
        if (hasNetlist) {
            report.offset = offset;
            report.listedNets[job.primaryImage().board] = netsOfPoints(job.boardOf(job.primaryImage()));
        }
        bindOtherBoards(bound, set, report, progress.part(1, 1));
        job = std::move(bound);
    }
    addSourcesAndReport(job, inputs, std::move(set), std::move(report));
}

// What the names of the copper files have in common, such as "board" for board-F_Cu.gbr and board-B_Cu.gbr.
QString commonName(const fab::Stack& stack) {
    std::optional<QString> common;
    QString folder;
    for (const fab::StackFile& file : stack.files) {
        if (isCopperFile(file)) {
            const QString name = file.name.section(u'/', -1);
            common = common ? name.left(std::ranges::mismatch(name, *common).in1 - name.begin()) : name;
            folder = file.name.section(u'/', -2, -2);
        }
    }
    static const QRegularExpression lastWord(QStringLiteral("[-_. ]*[^-_. ]*$"));
    const QString name = common.value_or(QString()).remove(lastWord);
    return !name.isEmpty() ? name : !folder.isEmpty() ? folder : titleOf(gerberFormat);
}

} // namespace

bool ArtworkFormat::recognises(QByteArrayView bytes) const {
    return fab::isArtwork(bytes);
}

bool ArtworkFormat::recognisesAuxiliary(const QString& name, QByteArrayView start) const {
    return fab::belongsToArtwork(name, start);
}

Job ArtworkFormat::read(FileSet files, const OpenOptions& options, const Progress& progress) const {
    Job job;
    job.images.push_back({.board = job.boards.add({})});
    bindFiles(job, files, options, progress);
    job.name = commonName(job.artwork->stack);
    job.boards.front().name = job.name;
    return job;
}

void ArtworkFormat::addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const {
    if (complements(job)) {
        bindFiles(job, files, options, progress);
    } else {
        job.diagnostics.push_back({Severity::Note,
                                   {},
                                   Tr::tr("The Gerber files are not used. They are read only with an IPC-D-356 netlist "
                                          "that has points, or alone.")});
    }
}

bool ArtworkFormat::complements(const Job& job) const {
    return job.sources.front().format.traits.takesCompanions && !job.artwork &&
           !job.boardOf(job.primaryImage()).points.empty();
}

} // namespace coppertrace
