#include "core/repair/intake/folder_scanner.h"

#include "core/base/tr.h"
#include "core/testers/importers.h"
#include "core/testers/packed_logs.h"

#include <QDir>

namespace coppertrace {

namespace {

// What copying programs and editors call a file until it is whole.
bool isScratchFile(const QFileInfo& file) {
    static const QStringList suffixes{"tmp", "part", "partial", "filepart", "crdownload", "lock", "swp"};
    return file.fileName().startsWith('~') || file.fileName().endsWith('~') ||
           suffixes.contains(file.suffix(), Qt::CaseInsensitive);
}

// The bytes up to the last line end, in UTF-16 too.
qsizetype lengthOfWholeLines(const QByteArray& bytes) {
    const qsizetype length = std::max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
    return length < bytes.size() && length % 2 == 1 && bytes[length] == '\0' ? length + 1 : length;
}

} // namespace

std::vector<FolderScanner::SettledFile> FolderScanner::scan(Clock::time_point now) {
    const QDir folder(m_folder);
    if (m_folder.isEmpty() || !folder.exists() || !folder.isReadable()) {
        throw Error(Tr::tr("The watched folder %1 cannot be reached.").arg(QDir::toNativeSeparators(m_folder)));
    }
    std::map<QString, Seen> present;
    std::vector<SettledFile> settled;
    for (const QFileInfo& file : folder.entryInfoList(QDir::Files, QDir::Time | QDir::Reversed)) {
        if (file.size() == 0 || isScratchFile(file)) {
            continue;
        }
        const QString path = file.absoluteFilePath();
        if (const QString twin = betterTwinOf(path); !twin.isEmpty() && QFileInfo::exists(twin)) {
            continue;
        }
        Seen seen = m_files[path];
        if (seen.size != file.size() || seen.modified != file.lastModified()) {
            seen = {file.size(), file.lastModified(), now};
        }
        const bool isFinal = now - seen.since >= m_timing.lastLine;
        const bool isDue = seen.done ? seen.lastLineWithheld && isFinal : now - seen.since >= m_timing.settle;
        if (isDue && now >= seen.postponedUntil) {
            settled.push_back({path, isFinal});
        }
        present[path] = seen;
    }
    m_files = std::move(present);
    return settled;
}

std::optional<FaultFile> FolderScanner::load(const SettledFile& file) {
    Seen& seen = m_files[file.path];
    FaultFile loaded = loadFaultFile(file.path);
    if (loaded.bytes.size() != seen.size || loaded.modified != seen.modified) {
        return std::nullopt;
    }
    // An importer can tell a record that is cut short, but in a delimited list a cut row looks like a whole one.
    const qsizetype whole = lengthOfWholeLines(loaded.bytes);
    if (!file.isFinal && whole < loaded.bytes.size() && importerFor(loaded.bytes) == nullptr &&
        !isPacked(loaded.bytes)) {
        loaded.bytes.truncate(whole);
        seen.lastLineWithheld = true;
    }
    return loaded.bytes.isEmpty() ? std::nullopt : std::optional(std::move(loaded));
}

void FolderScanner::postpone(const SettledFile& file, Clock::time_point now) {
    m_files[file.path].postponedUntil = now + m_timing.retry;
}

void FolderScanner::markDone(const SettledFile& file) {
    Seen& seen = m_files[file.path];
    seen.done = true;
    seen.lastLineWithheld = seen.lastLineWithheld && !file.isFinal;
}

} // namespace coppertrace
