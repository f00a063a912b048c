#pragma once

#include <QDateTime>
#include <QString>

namespace coppertrace {

// SQLite keeps a -wal and a -shm file beside a log that is in use. These functions see to it that one user's files
// never lock another user out.

// Whether the log exists, and this user may not write it or its folder.
[[nodiscard]] bool isReadOnlyLog(const QString& path);

// How a log that may only be read is found at one moment.
struct LogFileState {
    bool inUse = false; // its -wal file exists, so that SQLite's locks work without making any file
    qint64 size = 0;
    QDateTime modified;

    [[nodiscard]] static LogFileState of(const QString& path);
    // The address that makes SQLite read it and create nothing.
    [[nodiscard]] QString readingUri(const QString& path) const;
};

// Gives the side files that this user has made the log's own group.
void shareSideFiles(const QString& path);
// A side file that this user may not write, or nothing.
[[nodiscard]] QString blockingSideFile(const QString& path);

// Takes the type as the system names it, such as "nfs4" or "cifs".
[[nodiscard]] bool isNetworkFileSystem(const QByteArray& type);
[[nodiscard]] bool isOnNetworkShare(const QString& path);

} // namespace coppertrace
