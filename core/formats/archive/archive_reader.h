#pragma once

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>

struct archive;

namespace coppertrace {

enum class Packing : std::uint8_t {
    None,
    Compressed, // one nameless file: gzip, bzip2 or xz
    Container,  // zip, 7z, rar or tar
};

// By content.
[[nodiscard]] Packing packingOf(QByteArrayView bytes);

// Goes through the files of one archive in memory, with libarchive. Throws Error where it is damaged or locked.
class ArchiveReader {
public:
    struct Entry {
        QString name; // empty for a compressed file
        std::optional<qint64> size;
    };

    ArchiveReader(QByteArray bytes, QString name);

    // Skips folders and links.
    [[nodiscard]] std::optional<Entry> next();
    // Appends up to so many more bytes of the current file. False once it has ended.
    bool append(QByteArray& content, qint64 most);
    // libarchive leaves this sum unchecked.
    [[nodiscard]] bool matchesGzipChecksum(QByteArrayView content) const;

private:
    [[noreturn]] void fail() const;
    [[noreturn]] void failAsDamaged() const;

    QByteArray m_bytes;
    QString m_name;
    std::unique_ptr<archive, int (*)(archive*)> m_archive;
};

} // namespace coppertrace
