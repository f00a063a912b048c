#include "core/formats/open.h"

#include "core/base/tr.h"
#include "core/formats/common/plausibility.h"
#include "core/formats/package.h"

#include <QDir>
#include <QFileInfo>

namespace coppertrace {
namespace {

// Moves the file, so that a reader can parse its bytes in place.
FileSet setOf(FileEntry&& file) {
    FileSet files;
    files.push_back(std::move(file));
    return files;
}

// A file of tracks with the netlist's own name, such as board.ntd beside board.ipc.
std::optional<FileEntry> tracksBeside(const QString& netlistPath) {
    const QFileInfo netlist(netlistPath);
    for (const FileFormat& format : allFileFormats()) {
        for (const QString& pattern : format.role == FormatRole::Tracks ? filePatternsOf(format) : QStringList()) {
            const QString suffix = pattern.mid(1);
            for (const QString& spelling : {suffix, suffix.toUpper(), suffix.left(2).toUpper() + suffix.mid(2)}) {
                const QFileInfo beside(netlist.dir(), netlist.completeBaseName() + spelling);
                if (beside.isFile() && beside != netlist) {
                    return FileEntry{beside.absoluteFilePath(), beside.fileName(), beside.size(), format};
                }
            }
        }
    }
    return std::nullopt;
}

// Nobody asked for it, so a file that does not fit is only a warning.
void addIfUseful(Job& job, FileEntry file, const OpenOptions& options, const Progress& progress) {
    const FileFormat format = *file.format;
    try {
        if (readerOf(format).complements(job)) {
            readerOf(format).addTo(job, setOf(std::move(file)), options, progress);
        }
    } catch (const Error& error) {
        job.diagnostics.push_back(
            {Severity::Warning,
             {},
             Tr::tr("The %1 file beside the netlist is not used. %2").arg(titleOf(format), error.message())});
    }
}

Job readNetlists(FileSet netlists, FileSet offered, OpenOptions options, const Progress& progress) {
    const auto count = static_cast<double>(netlists.size());
    const auto partOf = [&](std::size_t at) {
        return progress.part(static_cast<double>(at) / count, static_cast<double>(at + 1) / count);
    };
    const Format& mainReader = readerOf(options.format ? *options.format : *netlists.front().format);
    Job job = mainReader.read(setOf(std::move(netlists.front())), options, partOf(0));
    options.format.reset();
    for (std::size_t at = 1; at < netlists.size(); ++at) {
        const Format& reader = readerOf(netlists[at].format.value_or(job.sources.front().format));
        reader.addTo(job, setOf(std::move(netlists[at])), options, partOf(at));
    }
    if (!offered.empty()) {
        addIfUseful(job, std::move(offered.front()), options, progress.part(1, 1));
    }
    return job;
}

// A netlist opens even where its artwork cannot be read.
void addArtworkFiles(Job& job, FileSet artwork, const OpenOptions& options, const Progress& progress) {
    const Format& reader = readerOf(*artwork.front().format);
    try {
        reader.addTo(job, std::move(artwork), options, progress);
    } catch (const Error& error) {
        job.diagnostics.push_back({Severity::Warning, {}, Tr::tr("The artwork is not used. %1").arg(error.message())});
    }
}

Job readChosenFiles(ChosenFiles files, const OpenOptions& options, const Progress& progress) {
    Job job;
    if (files.netlists.empty()) {
        const Format& reader = readerOf(*files.artwork.front().format);
        job = reader.read(std::move(files.artwork), options, progress);
    } else {
        const double share = files.artwork.empty() ? 1 : 0.1;
        job = readNetlists(std::move(files.netlists), std::move(files.offered), options, progress.part(0, share));
        if (!files.artwork.empty()) {
            addArtworkFiles(job, std::move(files.artwork), options, progress.part(share, 1));
        }
    }
    checkPlausibility(job);
    std::ranges::move(files.diagnostics, std::back_inserter(job.diagnostics));
    progress.report(1);
    return job;
}

} // namespace

ChosenFiles findFiles(const QStringList& paths, const OpenOptions& options, const Progress& progress) {
    std::vector<Package> packages;
    for (const QString& path : paths) {
        packages.push_back(listPackage(path, progress));
    }
    ChosenFiles files = chooseFiles(std::move(packages), options);
    if (files.offered.empty() && !files.netlists.empty() && !files.netlists.front().path.isEmpty()) {
        if (std::optional<FileEntry> tracks = tracksBeside(files.netlists.front().path)) {
            files.offered.push_back(std::move(*tracks));
        }
    }
    return files;
}

Job openJob(const QStringList& paths, const OpenOptions& options, const Progress& progress) {
    return readChosenFiles(findFiles(paths, options, progress), options, progress);
}

Job readJob(std::vector<Input> inputs, const OpenOptions& options, const Progress& progress) {
    std::vector<Package> packages;
    packages.reserve(inputs.size());
    for (Input& input : inputs) {
        packages.push_back(listPackage(std::move(input), progress));
    }
    return readChosenFiles(chooseFiles(std::move(packages), options), options, progress);
}

} // namespace coppertrace
