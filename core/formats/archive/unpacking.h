#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/formats/archive/archive_reader.h"

namespace coppertrace {

// For one archive with all that is nested in it.
struct ArchiveLimits {
    qint64 unpackedBytes = qint64(256) << 20; // of netlists and inner archives; a gzip shows it only by unpacking
    qint64 listedBytes = qint64(16) << 30;    // of all files, since a solid archive unpacks even those it skips
    int expansion = 1000;                     // of the archive's size, beyond 32 MiB; stops a slow unpacker early
    int files = 100'000;
    int nesting = 8;
};

// Unlike damage to one member, this refuses the whole archive.
class BeyondLimit : public Error {
    using Error::Error;
};

// Counts what is unpacked from one archive, and throws BeyondLimit before it is too much.
class UnpackingBudget {
public:
    UnpackingBudget(QString name, qint64 packedBytes, const ArchiveLimits& limits = {})
        : m_name(std::move(name)), m_packedBytes(packedBytes), m_limits(limits) {}

    void countFile(qint64 size);
    void requireDepth(int depth) const;
    // Appends what is left of the reader's current file.
    void unpackRest(ArchiveReader& reader, const ArchiveReader::Entry& entry, QByteArray& content,
                    const Progress& progress);

private:
    void requireRoomFor(qint64 bytes) const;
    void requireWithin(qint64 bytes, qint64 limit) const;

    QString m_name;
    qint64 m_packedBytes;
    ArchiveLimits m_limits;
    int m_files = 0;
    qint64 m_listedBytes = 0;
    qint64 m_unpackedBytes = 0;
};

} // namespace coppertrace
