#pragma once

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>

struct archive;

namespace coppertrace {

class GzipStream;

enum class Packing : std::uint8_t {
    None,
    Compressed, // one nameless file: gzip, bzip2 or xz
    Container,  // zip, 7z, rar or tar
};

// By content.
[[nodiscard]] Packing packingOf(QByteArrayView bytes);

// Goes through the files of one archive in memory. Throws Error where it is damaged or locked. After append() has
// thrown for one member, next() may still give the others.
class ArchiveReader {
public:
    struct Entry {
        QString name; // empty for a compressed file
        std::optional<qint64> size;
    };

    ArchiveReader(QByteArray bytes, QString name);
    ~ArchiveReader();

    // Skips folders and links.
    [[nodiscard]] std::optional<Entry> next();
    // Appends up to so many more bytes of the current file. False once it has ended.
    bool append(QByteArray& content, qint64 most);

private:
    [[nodiscard]] qsizetype read(char* into, qsizetype most);
    [[nodiscard]] QString libraryMessage() const;
    [[noreturn]] void failForArchive() const;
    [[noreturn]] void failForMember() const;

    QByteArray m_bytes;
    QString m_name;
    std::unique_ptr<archive, int (*)(archive*)> m_archive;
    std::unique_ptr<GzipStream> m_gzip; // libarchive leaves gzip's checksums unchecked
    std::optional<Entry> m_entry;
    bool m_entryIsLocked = false;
    bool m_entryHasEnded = false;
};

} // namespace coppertrace
