#include "core/formats/fab/artwork_beside.h"

#include "core/base/error.h"
#include "core/formats/fab/stack.h"
#include "core/formats/gerber/gerber_reader.h"
#include "core/formats/package.h"

#include <QDir>
#include <QRegularExpression>

namespace coppertrace::fab {
namespace {

// The folder may be a user's downloads, or on a slow share.
constexpr qsizetype maxFilesLookedAt = 300;
constexpr qint64 largestArchiveLookedAt = 50 << 20;

struct FoundArtwork {
    QStringList paths;
    bool hasGerber = false;
};

bool isNamedLikeArtwork(const QString& name) {
    static const QRegularExpression words("gerber|gbr|artwork|drill|(?<![a-z])(?:cam|fab|fabrication)(?![a-z])",
                                          QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

void lookInFolder(const QDir& folder, FoundArtwork& found, const Progress& progress) {
    for (const QFileInfo& entry : folder.entryInfoList(QDir::Files, QDir::Name).mid(0, maxFilesLookedAt)) {
        progress.report(0);
        QFile file(entry.filePath());
        const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(16'384) : QByteArray();
        if (belongsToArtwork(entry.fileName(), start)) {
            found.paths << entry.absoluteFilePath();
            found.hasGerber = found.hasGerber || gerber::isGerber(start);
        }
    }
}

void lookInNamedFolders(const QDir& parent, const QDir& except, FoundArtwork& found, const Progress& progress) {
    for (const QFileInfo& entry : parent.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name)) {
        if (isNamedLikeArtwork(entry.fileName()) && QDir(entry.filePath()) != except) {
            lookInFolder(entry.filePath(), found, progress);
        }
    }
}

bool holdsArtworkFiles(const QString& archive, const Progress& progress) {
    try {
        return std::ranges::any_of(listPackage(archive, progress).files, [](const FileEntry& file) {
            return file.format && file.format->role == FormatRole::Artwork && !file.auxiliary;
        });
    } catch (const Error&) {
        return false; // nobody asked to open it
    }
}

} // namespace

QStringList artworkBeside(const QString& netlistPath, const Progress& progress) {
    const QFileInfo netlist(netlistPath);
    const QDir folder = netlist.absoluteDir();
    FoundArtwork found;
    lookInFolder(folder, found, progress);
    if (!found.hasGerber) {
        lookInNamedFolders(folder, folder, found, progress);
    }
    if (found.hasGerber) {
        return found.paths;
    }
    QFileInfoList archives = folder.entryInfoList({"*.zip", "*.7z", "*.tgz", "*.tar.gz"}, QDir::Files, QDir::Name);
    const auto hasOwnName = [&](const QFileInfo& archive) { return archive.baseName() == netlist.baseName(); };
    std::stable_partition(archives.begin(), archives.end(), hasOwnName);
    for (const QFileInfo& archive : archives) {
        if ((hasOwnName(archive) || isNamedLikeArtwork(archive.fileName())) &&
            archive.size() <= largestArchiveLookedAt && holdsArtworkFiles(archive.filePath(), progress)) {
            return {archive.absoluteFilePath()};
        }
    }
    // Altium puts each kind of output in a folder of its own.
    static const QRegularExpression netlistFolder("test ?point|netlist|ipc|356",
                                                  QRegularExpression::CaseInsensitiveOption);
    if (folder.dirName().contains(netlistFolder) || isNamedLikeArtwork(folder.dirName())) {
        lookInNamedFolders(QFileInfo(folder.absolutePath()).absoluteDir(), folder, found, progress);
    }
    return found.hasGerber ? found.paths : QStringList();
}

} // namespace coppertrace::fab
