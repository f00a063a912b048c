#pragma once

#include "core/formats/archive/unpacking.h"
#include "core/formats/file_set.h"

namespace coppertrace {

// What one path holds: a loose file, or the files of a folder or archive with all the archives nested in it.
struct Package {
    enum class Kind : std::uint8_t { LooseFile, CompressedFile, Archive, Folder };

    QString name;
    Kind kind = Kind::LooseFile;
    FileSet files;                       // those that were recognised; a loose file in any case
    std::vector<Diagnostic> diagnostics; // about members that could not be read
    QString whyNothingToOpen;            // the message for when none of its files is of use
};

// Sets the entry's format, and whether it is auxiliary, from its name and its start.
using FileRecogniser = std::function<void(FileEntry& file, QByteArrayView start)>;

// Netlists are unpacked at once, which shows that they are whole. Of any other member only the start is. Nothing is
// written to disk. These throw Error or Cancelled.
[[nodiscard]] Package listPackage(const QString& path, const Progress& progress = {});
[[nodiscard]] Package listPackage(Input input, const Progress& progress = {}, const ArchiveLimits& limits = {},
                                  const FileRecogniser& recognise = {});

} // namespace coppertrace
