#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

inline constexpr qint64 largestListMegabytes = 128;

[[nodiscard]] bool isPacked(QByteArrayView bytes);

struct UnpackedFiles {
    std::vector<FaultFile> files; // by name, with numbers in their own order: "Run 2" before "Run 10"
    QString damage;               // why the archive's later files are missing, if they are
};

// The files of an archive and of the archives in it. Throws an Error where none can be unpacked, or where they are
// larger than a list may be.
[[nodiscard]] UnpackedFiles unpackFiles(const FaultFile& archive);
// The file itself or, where it is an archive of one file, that one.
[[nodiscard]] FaultFile unpackedFile(const FaultFile& file);

} // namespace coppertrace
