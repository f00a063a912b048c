#include "core/formats/archive/unpacking.h"

#include "core/base/tr.h"
#include "core/formats/archive/archive_reader.h"
#include "core/input/foreign_files.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

namespace coppertrace {
namespace {

constexpr qint64 sampleSize = qint64(256) << 10;
constexpr qint64 anyExpansionSize = qint64(32) << 20;
constexpr qint64 stepSize = qint64(4) << 20;

// Unlike damage to an inner archive, this ends the whole search.
class BeyondLimit : public Error {
    using Error::Error;
};

struct FoundNetlist {
    ArchiveMember member;
    QByteArray bytes;
};

QString listOfMembers(const std::vector<ArchiveMember>& members) {
    QStringList names;
    for (const ArchiveMember& member : members) {
        names << Tr::tr("%1 (%2)").arg(member.name, titleOf(member.format));
    }
    return names.join(", ");
}

std::vector<ArchiveMember> membersOf(const std::vector<const FoundNetlist*>& netlists) {
    std::vector<ArchiveMember> members;
    std::ranges::transform(netlists, std::back_inserter(members), &FoundNetlist::member);
    return members;
}

QString withoutCompressionSuffix(QString name) {
    static const QRegularExpression suffix(R"(\.(gz|bz2|xz)$)", QRegularExpression::CaseInsensitiveOption);
    return name.remove(suffix);
}

QString fileNameOf(const QString& path) {
    return path.section('/', -1);
}

QString withoutSuffix(const QString& path) {
    return fileNameOf(path).contains('.') ? path.section('.', 0, -2) : path;
}

class NetlistSearch {
public:
    NetlistSearch(const Input& archive, const NetlistRecogniser& recognise, const Progress& progress,
                  const ArchiveLimits& limits)
        : m_name(archive.name),
          m_packedBytes(archive.bytes.size()),
          m_recognise(recognise),
          m_progress(progress),
          m_limits(limits) {
        search(archive.bytes, archive.name, 0);
        if (m_found.empty()) {
            throw Error(whyThereIsNone(archive.bytes));
        }
    }

    [[nodiscard]] UnpackedNetlists take(const QStringList& wanted) const {
        std::vector<const FoundNetlist*> chosen;
        if (m_isContainer) {
            std::ranges::transform(wanted, std::back_inserter(chosen),
                                   [&](const QString& name) { return &named(name); });
        }
        const auto isNtd = [](const FoundNetlist& one) { return one.member.format == FileFormat::Ntd; };
        if (chosen.empty()) {
            chosen = where([&](const FoundNetlist& one) { return !isNtd(one) || std::ranges::all_of(m_found, isNtd); });
            // Fabrication packages often hold one netlist twice.
            if (!std::ranges::all_of(chosen,
                                     [&](const FoundNetlist* one) { return one->bytes == chosen.front()->bytes; })) {
                throw SeveralNetlists(m_name, membersOf(chosen));
            }
            chosen.resize(1);
        }

        UnpackedNetlists unpacked{.diagnostics = m_diagnostics};
        for (const FoundNetlist* netlist : chosen) {
            unpacked.netlists.push_back({{}, netlist->member.name, netlist->bytes});
        }
        const auto ntds = where([&](const FoundNetlist& one) {
            const bool sameName = withoutSuffix(one.member.name)
                                      .compare(withoutSuffix(chosen.front()->member.name), Qt::CaseInsensitive) == 0;
            return isNtd(one) && std::ranges::count(chosen, &one) == 0 && (sameName || m_found.size() == 2);
        });
        if (!ntds.empty()) {
            unpacked.ntd = Input{{}, ntds.front()->member.name, ntds.front()->bytes};
        }
        return unpacked;
    }

private:
    [[nodiscard]] std::vector<const FoundNetlist*> where(const std::function<bool(const FoundNetlist&)>& fits) const {
        std::vector<const FoundNetlist*> fitting;
        for (const FoundNetlist& netlist : m_found) {
            if (fits(netlist)) {
                fitting.push_back(&netlist);
            }
        }
        return fitting;
    }

    [[nodiscard]] const FoundNetlist& named(const QString& name) const {
        auto fitting = where([&](const FoundNetlist& one) { return one.member.name == name; });
        if (fitting.empty()) {
            fitting = where([&](const FoundNetlist& one) {
                return fileNameOf(one.member.name).compare(name, Qt::CaseInsensitive) == 0;
            });
        }
        if (fitting.size() > 1) {
            throw SeveralNetlists(m_name, membersOf(fitting));
        }
        if (fitting.empty()) {
            throw Error(
                Tr::tr("%1 holds no netlist named %2. It holds %3.")
                    .arg(m_name, name, listOfMembers(membersOf(where([](const FoundNetlist&) { return true; })))));
        }
        return *fitting.front();
    }

    void search(const QByteArray& bytes, const QString& name, int depth) {
        if (depth >= m_limits.nesting) {
            throw BeyondLimit(
                Tr::tr("%1 has archives nested more than %2 deep.").arg(m_name, QString::number(m_limits.nesting)));
        }
        const bool container = packingOf(bytes) == Packing::Container;
        const QString folder = m_isContainer ? name + '/' : QString();
        m_isContainer |= container;
        if (container) {
            countFiles(bytes, name);
        }
        ArchiveReader reader(bytes, name);
        while (const auto entry = reader.next()) {
            inspect(reader, *entry, container ? folder + entry->name : withoutCompressionSuffix(name), depth);
        }
    }

    // From the list alone, before anything is unpacked.
    void countFiles(const QByteArray& bytes, const QString& name) {
        ArchiveReader reader(bytes, name);
        while (const auto entry = reader.next()) {
            m_listedBytes += std::clamp<qint64>(entry->size.value_or(0), 0, m_limits.listedBytes + 1);
            if (++m_files > m_limits.files) {
                throw BeyondLimit(
                    Tr::tr("%1 holds more than %2 files.").arg(m_name, QLocale().toString(m_limits.files)));
            }
            requireWithin(m_listedBytes, m_limits.listedBytes);
            m_progress.report(0);
        }
    }

    void inspect(ArchiveReader& reader, const ArchiveReader::Entry& entry, const QString& name, int depth) {
        m_progress.report(0);
        QByteArray content;
        bool more = reader.append(content, std::clamp<qint64>(entry.size.value_or(sampleSize), 0, sampleSize) + 1);
        const bool packed = packingOf(content) != Packing::None;
        const std::optional<FileFormat> format = packed ? std::nullopt : m_recognise(content);
        if (!packed && !format) {
            noteForeignFile(content, name);
            return;
        }

        requireRoomFor(entry.size.value_or(0));
        content.reserve(entry.size.value_or(0) + (more ? stepSize : 0));
        while (more) {
            more = reader.append(content, stepSize);
            requireRoomFor(content.size());
            m_progress.report(0);
        }
        m_unpackedBytes += content.size();
        if (!reader.matchesGzipChecksum(content)) {
            throw Error(Tr::tr("%1 is damaged: what it unpacks to does not match its gzip checksum.")
                            .arg(m_isContainer ? name : m_name));
        }
        if (format) {
            add(std::move(content), name, *format);
        } else {
            searchInner(content, name, depth + 1);
        }
    }

    void searchInner(const QByteArray& bytes, const QString& name, int depth) {
        try {
            search(bytes, name, depth);
        } catch (const BeyondLimit&) {
            throw;
        } catch (const Error& error) {
            m_diagnostics.push_back({Severity::Warning, {}, error.message()});
        }
    }

    void add(QByteArray bytes, const QString& name, FileFormat format) {
        const int copy = ++m_copiesByName[name];
        const QString unique = copy == 1 ? name : QString("%1 (%2)").arg(name, QString::number(copy));
        m_found.push_back({{unique, format, bytes.size()}, std::move(bytes)});
    }

    void requireRoomFor(qint64 bytes) const {
        const qint64 total = m_unpackedBytes + std::min(bytes, m_limits.unpackedBytes + 1);
        requireWithin(total, m_limits.unpackedBytes);
        if (total > anyExpansionSize && total / m_limits.expansion > m_packedBytes) {
            throw BeyondLimit(Tr::tr("%1 unpacks to more than %2 times its size, which is the limit. Unpack the "
                                     "netlist yourself, and open that.")
                                  .arg(m_name, QLocale().toString(m_limits.expansion)));
        }
    }

    void requireWithin(qint64 bytes, qint64 limit) const {
        if (bytes > limit) {
            throw BeyondLimit(
                Tr::tr("%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.")
                    .arg(m_name, QLocale().formattedDataSize(limit, 0)));
        }
    }

    // Keeps what best explains a package without a netlist. Some other kind of netlist says more than a Gerber file.
    void noteForeignFile(QByteArrayView start, const QString& name) {
        constexpr std::array telling{ForeignKind::OdbPlusPlus, ForeignKind::GenCad, ForeignKind::SchematicNetlist,
                                     ForeignKind::BoardDesign, ForeignKind::Gerber};
        const auto kind = m_foreignRank == 0 ? std::nullopt : identifyForeignFile(start);
        const auto rank = std::ranges::find(telling, kind.value_or(ForeignKind::Binary)) - telling.begin();
        if (rank < m_foreignRank && (rank < std::ssize(telling) || !m_isContainer)) {
            m_foreignRank = rank;
            m_foreignFile = whyNotANetlist(start, name);
        }
    }

    [[nodiscard]] QString whyThereIsNone(QByteArrayView archive) const {
        if (!m_diagnostics.empty()) {
            return Tr::tr("No netlist could be unpacked from %1. %2").arg(m_name, m_diagnostics.front().message);
        }
        const auto kind = identifyForeignFile(archive);
        if (kind == ForeignKind::Spreadsheet || kind == ForeignKind::OfficeDocument ||
            kind == ForeignKind::OdbPlusPlus) {
            return whyNotANetlist(archive, m_name);
        }
        return Tr::tr("%1 holds no IPC-D-356, NTD, IPC-2581 or R 50-64-88 file. %2")
            .arg(m_name, m_foreignFile)
            .trimmed();
    }

    QString m_name;
    qint64 m_packedBytes;
    const NetlistRecogniser& m_recognise;
    const Progress& m_progress;
    ArchiveLimits m_limits;
    bool m_isContainer = false; // rather than one compressed file
    int m_files = 0;
    qint64 m_listedBytes = 0;
    qint64 m_unpackedBytes = 0;
    std::vector<FoundNetlist> m_found;
    QHash<QString, int> m_copiesByName;
    std::vector<Diagnostic> m_diagnostics;
    std::ptrdiff_t m_foreignRank = PTRDIFF_MAX;
    QString m_foreignFile;
};

} // namespace

SeveralNetlists::SeveralNetlists(const QString& archiveName, std::vector<ArchiveMember> members)
    : Error(Tr::tr("%1 holds several netlists. Choose one (--member on the command line): %2.")
                .arg(archiveName, listOfMembers(members))),
      m_members(std::move(members)) {}

UnpackedNetlists unpackNetlists(const Input& archive, const NetlistRecogniser& recognise, const QStringList& wanted,
                                const Progress& progress, const ArchiveLimits& limits) {
    return NetlistSearch(archive, recognise, progress, limits).take(wanted);
}

} // namespace coppertrace
