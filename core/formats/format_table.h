#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// Every format that can be read, in the order in which users see them.
[[nodiscard]] const std::vector<FileFormat>& allFileFormats();
[[nodiscard]] std::optional<FileFormat> formatWithKey(const QString& key);
// Throws an Error for a format that is not in the table.
[[nodiscard]] const Format& readerOf(const FileFormat& format);

// Sets the entry's format, and whether it is auxiliary, from its name and its start.
void recogniseFile(FileEntry& file, QByteArrayView start);

enum class ArtworkFormats : std::uint8_t { Included, LeftOut };

// For messages: "IPC-D-356, NTD, IPC-2581 or R 50-64-88", with one title for each reader.
[[nodiscard]] QString listOfFormatTitles(ArtworkFormats artwork = ArtworkFormats::Included);
// For help: "ipc-d-356, ipc-d-356a, ntd, ipc-2581 or r-50-64-88".
[[nodiscard]] QString listOfFormatKeys();
// For file dialogs: the patterns of all formats and archives, such as "*.ipc".
[[nodiscard]] QStringList filePatterns();
[[nodiscard]] QStringList filePatternsOf(const FileFormat& format);

// The exporters that can be named in place of the one detected.
[[nodiscard]] std::vector<Exporter> exportersOf(const FileFormat& format);
// The name to show for a source's exporter.
[[nodiscard]] QString exporterTitle(const SourceFile& source);

} // namespace coppertrace
