#include "core/store/sqlite_files.h"

#include <QFileInfo>
#include <QStorageInfo>
#include <QUrl>

#include <algorithm>
#include <array>
#include <tuple>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace coppertrace {

namespace {

// SQLite puts them beside the file that a link leads to.
QStringList sideFilesOf(const QString& path) {
    const QString real = QFileInfo(path).canonicalFilePath();
    return {real + "-wal", real + "-shm"};
}

} // namespace

bool isReadOnlyLog(const QString& path) {
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    return file.exists() && (!file.isWritable() || !QFileInfo(file.absolutePath()).isWritable());
}

LogFileState LogFileState::of(const QString& path) {
    const QFileInfo file(path);
    return {QFileInfo::exists(sideFilesOf(path).front()), file.size(), file.lastModified()};
}

QString LogFileState::readingUri(const QString& path) const {
    return QString::fromLatin1(QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded()) +
           (inUse ? "?mode=ro&readonly_shm=1" : "?mode=ro&immutable=1");
}

void shareSideFiles([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const uint group = QFileInfo(path).groupId();
    for (const QString& side : sideFilesOf(path)) {
        if (const QFileInfo file(side); file.exists() && file.groupId() != group && file.ownerId() == geteuid()) {
            // Fails where this user is not in that group, and may write the log for another reason.
            std::ignore = lchown(QFile::encodeName(side).constData(), static_cast<uid_t>(-1), group);
        }
    }
#endif
}

QString blockingSideFile(const QString& path) {
    for (const QString& side : sideFilesOf(path)) {
        if (const QFileInfo file(side); file.exists() && !file.isWritable()) {
            return side;
        }
    }
    return {};
}

bool isNetworkFileSystem(const QByteArray& type) {
    constexpr std::array prefixes{"nfs",    "cifs",  "smb",  "afp", "afs",    "9p",     "ceph",   "glusterfs", "davfs",
                                  "webdav", "sshfs", "gvfs", "ncp", "lustre", "vboxsf", "vmhgfs", "rclone",    "s3fs"};
    const QByteArray name = type.toLower().mid(type.startsWith("fuse.") ? 5 : 0);
    return std::ranges::any_of(prefixes, [&name](const char* prefix) { return name.startsWith(prefix); });
}

bool isOnNetworkShare(const QString& path) {
    const QStorageInfo storage(QFileInfo(path).canonicalPath());
    // Windows names the server's own file system, so there the device tells.
    return isNetworkFileSystem(storage.fileSystemType()) || storage.rootPath().startsWith("//") ||
           (storage.device().startsWith(R"(\\)") && !storage.device().startsWith(R"(\\?\)"));
}

} // namespace coppertrace
