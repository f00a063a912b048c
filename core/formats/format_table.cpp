#include "core/formats/format_table.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/artwork/artwork_format.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ntd/ntd_format.h"
#include "core/formats/r506488/r506488_format.h"
#include "core/input/lines.h"

#include <memory>

namespace coppertrace {
namespace {

// A new format needs one entry here.
const std::vector<std::shared_ptr<const Format>>& readerTable() {
    static const std::vector<std::shared_ptr<const Format>> table{
        std::make_shared<Ipc356Format>(),  std::make_shared<NtdFormat>(),     std::make_shared<Ipc2581Format>(),
        std::make_shared<R506488Format>(), std::make_shared<ArtworkFormat>(),
    };
    return table;
}

QString listOfAlternatives(QStringList words) {
    const QString last = words.takeLast();
    return Tr::tr("%1 or %2").arg(words.join(", "), last);
}

} // namespace

const std::vector<FileFormat>& allFileFormats() {
    static const std::vector<FileFormat> all = [] {
        std::vector<FileFormat> formats;
        for (const auto& reader : readerTable()) {
            std::ranges::copy(reader->formats(), std::back_inserter(formats));
        }
        return formats;
    }();
    return all;
}

std::optional<FileFormat> formatWithKey(const QString& key) {
    const auto found =
        std::ranges::find_if(allFileFormats(), [&](const FileFormat& format) { return keyOf(format) == key; });
    return found != allFileFormats().end() ? std::optional(*found) : std::nullopt;
}

const Format& readerOf(const FileFormat& format) {
    for (const auto& reader : readerTable()) {
        if (std::ranges::count(reader->formats(), format) > 0) {
            return *reader;
        }
    }
    throw Error(Tr::tr("%1 files cannot be read.").arg(titleOf(format)));
}

void recogniseFile(FileEntry& file, QByteArrayView start) {
    for (const bool bySignature : {true, false}) {
        for (const auto& reader : readerTable()) {
            const FileFormat format = reader->formats().front();
            if (format.traits.hasSignature == bySignature && reader->recognises(start)) {
                file.format = format;
                return;
            }
        }
    }
    for (const auto& reader : readerTable()) {
        if (reader->recognisesAuxiliary(file.name, start)) {
            file.format = reader->formats().front();
            file.auxiliary = true;
            return;
        }
    }
}

QString listOfFormatTitles(ArtworkFormats artwork) {
    QStringList titles;
    for (const auto& reader : readerTable()) {
        const FileFormat format = reader->formats().front();
        if (artwork == ArtworkFormats::Included || format.role != FormatRole::Artwork) {
            titles << titleOf(format);
        }
    }
    return listOfAlternatives(titles);
}

QString listOfFormatKeys() {
    QStringList keys;
    for (const FileFormat& format : allFileFormats()) {
        keys << keyOf(format);
    }
    return listOfAlternatives(keys);
}

QStringList filePatternsOf(const FileFormat& format) {
    return toQString(format.patterns).split(' ', Qt::SkipEmptyParts);
}

QStringList filePatterns() {
    QStringList patterns;
    for (const FileFormat& format : allFileFormats()) {
        patterns << filePatternsOf(format);
    }
    patterns << "*.zip" << "*.gz" << "*.7z" << "*.rar";
    patterns.removeDuplicates();
    return patterns;
}

std::vector<Exporter> exportersOf(const FileFormat& format) {
    return readerOf(format).exporters();
}

QString exporterTitle(const SourceFile& source) {
    return formatWithKey(keyOf(source.format)) ? readerOf(source.format).exporterTitle(source.exporter)
                                               : source.exporter;
}

} // namespace coppertrace
