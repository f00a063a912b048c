#include "core/formats/open.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/archive/archive_reader.h"
#include "core/formats/archive/unpacking.h"
#include "core/formats/companions/companion.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ntd/ntd_format.h"
#include "core/formats/r506488/r506488_format.h"
#include "core/input/foreign_files.h"
#include "core/input/input_file.h"

#include <QDir>
#include <QFileInfo>

namespace coppertrace {
namespace {

// The first that recognises a file reads it.
const std::vector<const Format*>& formatTable() {
    static const Ipc2581Format ipc2581;
    static const R506488Format r506488;
    static const Ipc356Format ipc356;
    static const NtdFormat ntd;
    static const std::vector<const Format*> table{&ipc2581, &r506488, &ipc356, &ntd};
    return table;
}

const Format* readerOf(FileFormat format) {
    const auto found = std::ranges::find_if(formatTable(), [format](const Format* f) { return f->handles(format); });
    return found != formatTable().end() ? *found : nullptr;
}

const Format* readerRecognising(const Input& input) {
    const auto found =
        std::ranges::find_if(formatTable(), [&input](const Format* f) { return f->recognises(input.bytes); });
    return found != formatTable().end() ? *found : nullptr;
}

Job readOneInput(Input input, const OpenOptions& options, const Progress& progress) {
    const Format* reader = options.format ? readerOf(*options.format) : readerRecognising(input);
    if (reader == nullptr) {
        throw Error(whyNotANetlist(input.bytes, input.name));
    }
    return reader->read(std::move(input), options, progress);
}

bool isNtdInput(const Input& input) {
    return readerRecognising(input) == readerOf(FileFormat::Ntd);
}

// An NTD states its own units, which an override of the netlist's must not touch.
Job readCompanion(Input input, OpenOptions options, const Progress& progress) {
    options.format.reset();
    if (isNtdInput(input)) {
        options.units.reset();
    }
    return readOneInput(std::move(input), options, progress);
}

Input inputAt(const QString& path) {
    const QFileInfo file(path);
    return {file.absoluteFilePath(), file.fileName(), readWholeFile(path)};
}

bool lacksConductors(const Job& job) {
    return readerOf(job.sources.front().format) == readerOf(FileFormat::Ipc356) &&
           std::ranges::none_of(job.boardOf(job.primaryImage()).features,
                                [](const Feature& feature) { return feature.kind == FeatureKind::Track; });
}

// Nobody asked for it, so a file that does not fit is only a warning.
void addUnaskedNtd(Job& job, const std::function<Input()>& ntd, const OpenOptions& options, const Progress& progress) {
    try {
        addCompanion(job, readCompanion(ntd(), options, progress));
    } catch (const Error& error) {
        job.diagnostics.push_back(
            {Severity::Warning, {}, Tr::tr("The NTD file beside the netlist is not used. %1").arg(error.message())});
    }
}

void addNtdBeside(Job& job, const OpenOptions& options, const Progress& progress) {
    const QFileInfo netlist(job.sources.front().path);
    for (const char* suffix : {".ntd", ".NTD", ".Ntd"}) {
        const QFileInfo beside(netlist.dir(), netlist.completeBaseName() + suffix);
        if (beside.isFile() && beside != netlist) {
            addUnaskedNtd(job, [&] { return inputAt(beside.filePath()); }, options, progress);
            return;
        }
    }
}

std::optional<FileFormat> formatOfContent(QByteArrayView bytes) {
    for (const FileFormat format : {FileFormat::Ipc2581, FileFormat::R506488, FileFormat::Ipc356, FileFormat::Ntd}) {
        if (readerOf(format)->recognises(bytes)) {
            return format;
        }
    }
    return std::nullopt;
}

// Each archive gives way to the netlists in it.
UnpackedNetlists withArchivesUnpacked(std::vector<Input> inputs, const OpenOptions& options, const Progress& progress) {
    UnpackedNetlists all;
    for (Input& input : inputs) {
        if (packingOf(input.bytes) == Packing::None) {
            all.netlists.push_back(std::move(input));
            continue;
        }
        UnpackedNetlists one = unpackNetlists(input, formatOfContent, options.members, progress);
        std::ranges::move(one.netlists, std::back_inserter(all.netlists));
        std::ranges::move(one.diagnostics, std::back_inserter(all.diagnostics));
        if (!all.ntd) {
            all.ntd = std::move(one.ntd);
        }
    }
    return all;
}

} // namespace

Job openJob(const QStringList& paths, const OpenOptions& options, const Progress& progress) {
    std::vector<Input> inputs;
    for (const QString& path : paths) {
        inputs.push_back(inputAt(path));
    }
    Job job = readJob(std::move(inputs), options, progress.part(0, 0.9));
    if (!job.sources.front().path.isEmpty() && lacksConductors(job)) {
        addNtdBeside(job, options, progress.part(0.9, 1));
    }
    progress.report(1);
    return job;
}

Job readJob(std::vector<Input> inputs, const OpenOptions& options, const Progress& progress) {
    if (inputs.empty()) {
        throw Error(Tr::tr("There is no file to open."));
    }
    UnpackedNetlists unpacked = withArchivesUnpacked(std::move(inputs), options, progress);
    inputs = std::move(unpacked.netlists);
    // Files dropped together come in any order, and tracks go with a netlist, not the other way round.
    if (inputs.size() > 1) {
        std::ranges::stable_partition(inputs, [](const Input& input) { return !isNtdInput(input); });
    }
    const auto partOf = [&](std::size_t i) {
        const auto count = static_cast<double>(inputs.size());
        return progress.part(static_cast<double>(i) / count, static_cast<double>(i + 1) / count);
    };
    Job job = readOneInput(std::move(inputs.front()), options, partOf(0));
    for (std::size_t i = 1; i < inputs.size(); ++i) {
        addCompanion(job, readCompanion(std::move(inputs[i]), options, partOf(i)));
    }
    if (unpacked.ntd && lacksConductors(job)) {
        addUnaskedNtd(job, [&] { return *unpacked.ntd; }, options, progress.part(1, 1));
    }
    std::ranges::move(unpacked.diagnostics, std::back_inserter(job.diagnostics));
    return job;
}

std::vector<Exporter> exportersOf(FileFormat format) {
    const Format* reader = readerOf(format);
    return reader != nullptr ? reader->exporters() : std::vector<Exporter>();
}

QString exporterTitle(const SourceFile& source) {
    if (source.format == FileFormat::Ipc2581) {
        return Ipc2581Format::titleOfExporter(source.exporter);
    }
    for (const Exporter& exporter : exportersOf(source.format)) {
        if (exporter.key == source.exporter) {
            return exporter.title;
        }
    }
    return source.exporter.isEmpty() || source.exporter == "generic" ? Tr::tr("Generic (as the standard says)")
                                                                     : source.exporter;
}

} // namespace coppertrace
