#pragma once

#include "core/base/progress.h"
#include "core/model/diagnostic.h"
#include "core/model/file_format.h"

#include <QByteArray>

#include <optional>
#include <vector>

namespace coppertrace {

// The bytes of one file or archive member.
struct Input {
    QString path; // empty where it is not on disk
    QString name;
    QByteArray bytes;
};

// A file that has been found and recognised by its start, loose or in a folder or archive. The rest of it is read or
// unpacked only when somebody asks. It is cheap to copy.
struct FileEntry {
    // Where a member that is not yet unpacked can be found.
    struct Member {
        QByteArray archive; // shared with the archive's other members
        QString archiveName;
        int index = 0;
    };

    QString path; // empty where it is not on disk
    QString name; // within its folder or archive, such as "fab.zip/test/board.ipc" in a nested zip
    qint64 size = 0;
    std::optional<FileFormat> format;
    bool auxiliary = false;          // it describes files of that format, as a drill report does, but is not one
    std::optional<QByteArray> bytes; // where they are at hand
    std::optional<Member> member;
};

using FileSet = std::vector<FileEntry>;

// These throw an Error that names the file, or Cancelled.
[[nodiscard]] Input readEntry(FileEntry file, const Progress& progress = {});
// Goes through each archive once. A file that cannot be read is left out, with a warning.
[[nodiscard]] std::vector<Input> readEntries(const FileSet& files, std::vector<Diagnostic>& warnings,
                                             const Progress& progress = {});

} // namespace coppertrace
