#include "core/formats/package.h"

#include "core/base/tr.h"
#include "core/formats/format_table.h"
#include "core/input/foreign_files.h"
#include "core/input/input_file.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace coppertrace {
namespace {

constexpr qint64 memberSampleSize = qint64(256) << 10;

QString withoutCompressionSuffix(QString name) {
    static const QRegularExpression suffix(R"(\.(gz|bz2|xz)$)", QRegularExpression::CaseInsensitiveOption);
    return name.remove(suffix);
}

class PackageLister {
public:
    PackageLister(const QString& name, qint64 size, const Progress& progress, const ArchiveLimits& limits,
                  FileRecogniser recognise)
        : m_package{.name = name, .kind = Package::Kind::CompressedFile},
          m_budget(name, size, limits),
          m_recognise(std::move(recognise)),
          m_progress(progress) {}

    [[nodiscard]] Package listArchive(const QByteArray& bytes) {
        search(bytes, m_package.name, 0);
        return finish(bytes);
    }

    [[nodiscard]] Package listFolder(const QDir& folder) {
        m_package.kind = Package::Kind::Folder;
        searchFolder(folder, {}, 0);
        return finish({});
    }

private:
    [[nodiscard]] bool holdsOneFile() const { return m_package.kind == Package::Kind::CompressedFile; }

    // One file that cannot be read does not cost the others.
    void attempt(const std::function<void()>& read) {
        try {
            read();
        } catch (const BeyondLimit&) {
            throw;
        } catch (const Error& error) {
            if (holdsOneFile()) {
                throw;
            }
            m_package.diagnostics.push_back({Severity::Warning, {}, error.message()});
        }
    }

    void searchFolder(const QDir& folder, const QString& prefix, int depth) {
        constexpr int deepestFolder = 8;
        for (const QFileInfo& file :
             folder.entryInfoList(QDir::Files | QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name | QDir::DirsLast)) {
            m_progress.report(0);
            m_budget.countFile(0);
            if (!file.isDir()) {
                attempt([&] { inspectFile(file, prefix + file.fileName()); });
            } else if (!file.isSymLink() && depth < deepestFolder) {
                searchFolder(QDir(file.filePath()), prefix + file.fileName() + '/', depth + 1);
            }
        }
    }

    void inspectFile(const QFileInfo& file, const QString& name) {
        const QByteArray start = readStartOfFile(file.filePath(), memberSampleSize);
        if (packingOf(start) != Packing::None) {
            // Each archive in a folder has limits of its own.
            const UnpackingBudget folderBudget = std::exchange(m_budget, {name, file.size()});
            try {
                search(readWholeFile(file.filePath()), name, 0);
            } catch (const Error& error) {
                m_package.diagnostics.push_back({Severity::Warning, {}, error.message()});
            }
            m_budget = folderBudget;
        } else if (FileEntry entry{file.absoluteFilePath(), name, file.size()}; recognise(entry, start)) {
            add(std::move(entry));
        }
    }

    void search(const QByteArray& bytes, const QString& name, int depth) {
        m_budget.requireDepth(depth);
        const bool container = packingOf(bytes) == Packing::Container;
        const QString folder = holdsOneFile() ? QString() : name + '/';
        if (container) {
            m_package.kind = holdsOneFile() ? Package::Kind::Archive : m_package.kind;
            countFiles(bytes, name);
        }
        ArchiveReader reader(bytes, name);
        for (int index = 0; const auto entry = reader.next(); ++index) {
            FileEntry file{.name = container ? folder + entry->name : withoutCompressionSuffix(name),
                           .size = entry->size.value_or(0),
                           .member = FileEntry::Member{bytes, name, index}};
            attempt([&] { inspectMember(reader, *entry, std::move(file), depth); });
        }
    }

    // From the list alone, before anything is unpacked.
    void countFiles(const QByteArray& bytes, const QString& name) {
        ArchiveReader reader(bytes, name);
        while (const auto entry = reader.next()) {
            m_budget.countFile(entry->size.value_or(0));
            m_progress.report(0);
        }
    }

    void inspectMember(ArchiveReader& reader, const ArchiveReader::Entry& entry, FileEntry file, int depth) {
        m_progress.report(0);
        QByteArray content;
        reader.append(content, std::clamp<qint64>(entry.size.value_or(memberSampleSize), 0, memberSampleSize) + 1);
        if (packingOf(content) != Packing::None) {
            m_budget.unpackRest(reader, entry, content, m_progress);
            search(content, file.name, depth + 1);
            return;
        }
        if (!recognise(file, content)) {
            return;
        }
        if (file.format->role != FormatRole::Artwork) {
            m_budget.unpackRest(reader, entry, content, m_progress);
            file.size = content.size();
            file.bytes = std::move(content);
            file.member.reset();
        }
        add(std::move(file));
    }

    [[nodiscard]] bool recognise(FileEntry& file, QByteArrayView start) {
        m_recognise(file, start);
        if (!file.format || file.format->role == FormatRole::Artwork) {
            noteForeignFile(start, file.name);
        }
        return file.format.has_value();
    }

    void add(FileEntry file) {
        if (const int copy = ++m_copiesByName[file.name]; copy > 1) {
            file.name = QString("%1 (%2)").arg(file.name, QString::number(copy));
        }
        m_package.files.push_back(std::move(file));
    }

    // Keeps what best explains a package without a netlist. Some other kind of netlist says more than a Gerber file.
    void noteForeignFile(QByteArrayView start, const QString& name) {
        constexpr std::array telling{ForeignKind::OdbPlusPlus, ForeignKind::GenCad, ForeignKind::SchematicNetlist,
                                     ForeignKind::BoardDesign, ForeignKind::Gerber};
        const auto kind = m_foreignRank == 0 ? std::nullopt : identifyForeignFile(start);
        const auto rank = std::ranges::find(telling, kind.value_or(ForeignKind::Binary)) - telling.begin();
        if (rank < m_foreignRank && (rank < std::ssize(telling) || holdsOneFile())) {
            m_foreignRank = rank;
            m_foreignFile = whyNotANetlist(start, name, listOfFormatTitles());
        }
    }

    [[nodiscard]] QString whyNothingToOpen(QByteArrayView archive) const {
        if (!m_package.diagnostics.empty()) {
            return Tr::tr("No netlist could be unpacked from %1. %2")
                .arg(m_package.name, m_package.diagnostics.front().message);
        }
        const auto kind = m_package.files.empty() ? identifyForeignFile(archive) : std::nullopt;
        if (kind == ForeignKind::Spreadsheet || kind == ForeignKind::OfficeDocument ||
            kind == ForeignKind::OdbPlusPlus) {
            return whyNotANetlist(archive, m_package.name, listOfFormatTitles());
        }
        const QString formats =
            listOfFormatTitles(m_package.files.empty() ? ArtworkFormats::Included : ArtworkFormats::LeftOut);
        return Tr::tr("%1 holds no %2 file. %3").arg(m_package.name, formats, m_foreignFile).trimmed();
    }

    [[nodiscard]] Package finish(QByteArrayView archive) {
        m_package.whyNothingToOpen = whyNothingToOpen(archive);
        return std::move(m_package);
    }

    Package m_package;
    UnpackingBudget m_budget;
    FileRecogniser m_recognise;
    const Progress& m_progress;
    QHash<QString, int> m_copiesByName;
    std::ptrdiff_t m_foreignRank = PTRDIFF_MAX;
    QString m_foreignFile;
};

} // namespace

Package listPackage(const QString& path, const Progress& progress) {
    const QFileInfo file(path);
    if (file.isDir()) {
        const QDir folder(QDir::cleanPath(file.absoluteFilePath()));
        return PackageLister(folder.dirName(), 0, progress, {}, recogniseFile).listFolder(folder);
    }
    return listPackage(Input{file.absoluteFilePath(), file.fileName(), readWholeFile(path)}, progress);
}

Package listPackage(Input input, const Progress& progress, const ArchiveLimits& limits,
                    const FileRecogniser& recognise) {
    const FileRecogniser recogniser = recognise ? recognise : FileRecogniser(recogniseFile);
    if (packingOf(input.bytes) != Packing::None) {
        return PackageLister(input.name, input.bytes.size(), progress, limits, recogniser).listArchive(input.bytes);
    }
    Package package{.name = input.name};
    FileEntry& file = package.files.emplace_back(FileEntry{input.path, input.name, input.bytes.size()});
    recogniser(file, input.bytes);
    if (!file.format || file.format->role == FormatRole::Artwork) {
        package.whyNothingToOpen = whyNotANetlist(input.bytes, input.name, listOfFormatTitles());
    }
    file.bytes = std::move(input.bytes);
    return package;
}

} // namespace coppertrace
