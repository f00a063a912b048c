#include "core/conversion/conversion.h"

#include "core/analysis/adjacency/adjacency.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/csv/points_csv.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ipc356/writer/netlist_writer.h"
#include "core/formats/ntd/ntd_writer.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <list>

namespace coppertrace {
namespace {

AdjacencyLists computedLists(const Job& job, Length distance, const Progress& progress) {
    AdjacencyLists lists;
    const auto count = static_cast<double>(job.boards.size());
    for (const BoardId id : job.boards.ids()) {
        const auto done = static_cast<double>(id.index());
        lists.emplace(id, adjacentNets(job.boards[id], distance, progress.part(done / count, (done + 1) / count)));
    }
    return lists;
}

void checkConvertible(const Job& job, const ConversionOptions& options) {
    constexpr int maxLayers = 99;
    if (options.adjacency && options.target != ConversionTarget::Ipc356A) {
        throw Error(Tr::tr("Only IPC-D-356A (.ipc or .d356) can hold an adjacency list."));
    }
    if (job.layerCount() > maxLayers && options.target != ConversionTarget::PointsCsv) {
        throw Error(Tr::tr("The board has %1 layers, and IPC-D-356 holds at most 99.").arg(job.layerCount()));
    }
}

void convertToNtd(const Job& job, const ExportBoards& exportBoards, Conversion& conversion, Losses& losses) {
    const Board& exported = exportBoards.primary.board;
    if (exported.features.empty()) {
        throw Error(Tr::tr("%1 has no tracks to write as NTD. Convert it to IPC-D-356A (.ipc) instead.").arg(job.name));
    }
    losses.add(LossKind::Steps, job.images.size() - 1);
    const FileScale scale = scaleFor(exportBoards);
    const ipc356::WrittenNetlist netlist = ipc356::writeNetlist(job, exportBoards, ipc356Format, scale, losses);
    conversion.bytes = writeNtd(exported, netlist.netNames, job.layers, scale, losses);
    conversion.netlistForNtd = exported.points.empty() ? QByteArray() : netlist.bytes;
}

bool isSourceOf(const Job& job, const QString& path) {
    const QFileInfo file(path);
    return file.exists() && std::ranges::any_of(job.sources, [&file](const SourceFile& source) {
               return QFileInfo(source.path) == file;
           });
}

bool mayWriteNetlistForNtd(const Job& job, const QString& path) {
    QFile file(path);
    return !file.exists() ||
           (!isSourceOf(job, path) && file.open(QIODevice::ReadOnly) && ipc356::isOurNetlistForNtd(file.read(80)));
}

// None replaces its file until all are written.
void saveTogether(const QStringList& paths, const QList<QByteArray>& contents) {
    std::list<QSaveFile> files;
    const auto check = [](bool done, const QSaveFile& file) {
        if (!done) {
            throw Error(
                Tr::tr("%1 cannot be written: %2.").arg(QDir::toNativeSeparators(file.fileName()), file.errorString()));
        }
    };
    for (qsizetype i = 0; i < paths.size(); ++i) {
        QSaveFile& file = files.emplace_back(paths[i]);
        check(file.open(QIODevice::WriteOnly) && file.write(contents[i]) == contents[i].size() && file.flush(), file);
    }
    for (QSaveFile& file : files) {
        check(file.commit(), file);
    }
}

} // namespace

ConversionTarget conversionTargetOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"ipc" || suffix == u"d356") {
        return ConversionTarget::Ipc356A;
    }
    if (suffix != u"ntd" && suffix != u"csv") {
        throw Error(Tr::tr("The name %1 must end in .ipc, .d356, .ntd or .csv.").arg(QDir::toNativeSeparators(path)));
    }
    return suffix == u"ntd" ? ConversionTarget::Ipc356WithNtd : ConversionTarget::PointsCsv;
}

Conversion convertJob(const Job& job, const ConversionOptions& options, const Progress& progress) {
    checkConvertible(job, options);
    const AdjacencyLists lists =
        options.adjacency ? computedLists(job, *options.adjacency, progress.part(0, 0.6)) : AdjacencyLists();
    Losses losses;
    const ExportBoards exportBoards =
        exportBoardsOf(job, options.flatten || options.target != ConversionTarget::Ipc356A, lists, losses);
    progress.report(0.7);
    Conversion conversion;
    if (options.target == ConversionTarget::Ipc356A) {
        conversion.bytes = ipc356::writeNetlist(job, exportBoards, ipc356AFormat, scaleFor(exportBoards), losses).bytes;
    } else if (options.target == ConversionTarget::Ipc356WithNtd) {
        convertToNtd(job, exportBoards, conversion, losses);
    } else {
        conversion.bytes = writePointsCsv(job);
        losses.add(LossKind::Tracks, exportBoards.primary.board.features.size());
        countExtrasAsLost(exportBoards.primary.board, losses);
    }
    conversion.losses = losses.list();
    progress.report(1);
    return conversion;
}

SavedConversion saveConversion(const Job& job, const Conversion& conversion, const QString& path) {
    if (isSourceOf(job, path)) {
        throw Error(Tr::tr("%1 is the file being converted. Choose another name.").arg(QDir::toNativeSeparators(path)));
    }
    SavedConversion saved{.paths = {path}};
    if (!conversion.netlistForNtd.isEmpty()) {
        const QString suffix = QFileInfo(path).suffix();
        const QString beside = (suffix.isEmpty() ? path + '.' : path.chopped(suffix.size())) + "d356";
        if (mayWriteNetlistForNtd(job, beside)) {
            saved.paths.append(beside);
        } else {
            saved.warning = Tr::tr("%1 is there already and is left as it is, so only the tracks are written. For a "
                                   "netlist to go with them, choose another name.")
                                .arg(QDir::toNativeSeparators(beside));
        }
    }
    saveTogether(saved.paths, {conversion.bytes, conversion.netlistForNtd});
    return saved;
}

} // namespace coppertrace
