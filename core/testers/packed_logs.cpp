#include "core/testers/packed_logs.h"

#include "core/base/tr.h"
#include "core/formats/archive/archive_reader.h"
#include "core/input/foreign_files.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// Not QCollator, whose order follows the user's locale: stations must agree on the order of tests.
QString withPaddedNumbers(const QString& name) {
    static const QRegularExpression piece(R"((\d+)|\D+)");
    QString padded;
    for (const QRegularExpressionMatch& match : piece.globalMatch(name)) {
        padded += match.captured(1).isEmpty() ? match.captured() : match.captured().rightJustified(20, '0');
    }
    return padded;
}

class LogUnpacker {
public:
    explicit LogUnpacker(const FaultFile& archive) : m_archive(archive) {}

    UnpackedFiles unpack() {
        try {
            unpackInto(m_archive.bytes, m_archive.name, 0);
        } catch (const Error& error) {
            if (m_result.files.empty() || m_bytesLeft < 0) {
                throw;
            }
            m_result.damage = error.message();
        }
        std::multimap<QString, FaultFile> byName;
        for (FaultFile& file : m_result.files) {
            QString key = withPaddedNumbers(file.name);
            byName.emplace(std::move(key), std::move(file));
        }
        std::ranges::transform(byName, m_result.files.begin(), [](const auto& entry) { return entry.second; });
        return std::move(m_result);
    }

private:
    void unpackInto(const QByteArray& bytes, const QString& name, int depth) {
        constexpr int deepest = 3;
        constexpr qint64 chunk = 1 << 16;
        constexpr qint64 minCost = 1024; // of a file, so that their number has a limit too
        ArchiveReader reader(bytes, name);
        while (const std::optional<ArchiveReader::Entry> entry = reader.next()) {
            QByteArray content;
            for (bool hasMore = true; hasMore;) {
                hasMore = reader.append(content, chunk);
                if (content.size() + minCost > m_bytesLeft) {
                    m_bytesLeft = -1;
                    throw Error(Tr::tr("%1 is larger than the %2 MB that a fault list may be.")
                                    .arg(m_archive.name, QString::number(largestListMegabytes)));
                }
            }
            content.squeeze();
            m_bytesLeft -= content.size() + minCost;
            const QString member = entry->name.isEmpty()                 ? name
                                   : depth > 0 && name != m_archive.name ? name + '/' + entry->name
                                                                         : entry->name;
            if (depth < deepest && isPacked(content)) {
                unpackInto(content, member, depth + 1);
            } else if (!member.startsWith("__MACOSX/")) {
                m_result.files.push_back({m_archive.path, member, std::move(content), m_archive.modified});
            }
        }
    }

    const FaultFile& m_archive;
    qint64 m_bytesLeft = largestListMegabytes << 20;
    UnpackedFiles m_result;
};

} // namespace

bool isPacked(QByteArrayView bytes) {
    if (packingOf(bytes) == Packing::None) {
        return false;
    }
    // These are zips too, and are better refused as what they are.
    const std::optional<ForeignKind> kind = identifyForeignFile(bytes);
    return kind != ForeignKind::Spreadsheet && kind != ForeignKind::OfficeDocument;
}

UnpackedFiles unpackFiles(const FaultFile& archive) {
    return LogUnpacker(archive).unpack();
}

FaultFile unpackedFile(const FaultFile& file) {
    if (!isPacked(file.bytes)) {
        return file;
    }
    const UnpackedFiles unpacked = unpackFiles(file);
    if (!unpacked.damage.isEmpty()) {
        throw Error(unpacked.damage);
    }
    return unpacked.files.size() == 1 ? FaultFile{file.path, file.name, unpacked.files.front().bytes, file.modified}
                                      : file;
}

} // namespace coppertrace
