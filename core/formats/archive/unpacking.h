#pragma once

#include "core/base/error.h"
#include "core/formats/format.h"

namespace coppertrace {

struct ArchiveMember {
    QString name; // as OpenOptions::members takes it: its path, such as "fab.zip/test/board.ipc" in a nested zip
    FileFormat format = FileFormat::Ipc356; // IPC-D-356 stands for 356A too
    qint64 size = 0;
};

// Open the archive again with the user's choice in OpenOptions::members.
class SeveralNetlists : public Error {
public:
    SeveralNetlists(const QString& archiveName, std::vector<ArchiveMember> members);

    [[nodiscard]] const std::vector<ArchiveMember>& members() const { return m_members; }

private:
    std::vector<ArchiveMember> m_members;
};

// For one archive with all that is nested in it.
struct ArchiveLimits {
    qint64 unpackedBytes = qint64(256) << 20; // of netlists and inner archives; a gzip shows it only by unpacking
    qint64 listedBytes = qint64(16) << 30;    // of all files, since a solid archive unpacks even those it skips
    int expansion = 1000;                     // of the archive's size, beyond 32 MiB; stops a slow unpacker early
    int files = 100'000;
    int nesting = 8;
};

struct UnpackedNetlists {
    std::vector<Input> netlists;
    std::optional<Input> ntd; // goes with the first netlist, though nobody asked for it
    std::vector<Diagnostic> diagnostics;
};

// Tells a file's format from its start.
using NetlistRecogniser = std::function<std::optional<FileFormat>(QByteArrayView start)>;

// The members that are wanted or, where none is named, the only netlist. Nothing is written to disk. Throws
// SeveralNetlists, Error or Cancelled.
[[nodiscard]] UnpackedNetlists unpackNetlists(const Input& archive, const NetlistRecogniser& recognise,
                                              const QStringList& wanted, const Progress& progress = {},
                                              const ArchiveLimits& limits = {});

} // namespace coppertrace
