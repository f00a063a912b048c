#include "core/formats/archive/archive_reader.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/input/text_decoding.h"

#include <QtEndian>

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

namespace coppertrace {
namespace {

constexpr QByteArrayView gzipMagic("\x1F\x8B\x08");

QString nameOfEntry(archive_entry* entry) {
    const char* name = archive_entry_pathname_utf8(entry);
    name = name != nullptr ? name : archive_entry_pathname(entry);
    QString text = QString::fromUtf8(decodeText(name).utf8).replace('\\', '/');
    return text.startsWith("./") ? text.mid(2) : text;
}

} // namespace

Packing packingOf(QByteArrayView bytes) {
    const auto has = [&](qsizetype offset, QByteArrayView magic) {
        return bytes.size() > offset && bytes.sliced(offset).startsWith(magic);
    };
    if (has(0, gzipMagic) || (has(0, "BZh") && has(4, "1AY&SY")) || has(0, "\3757zXZ")) {
        return Packing::Compressed;
    }
    const bool container = has(0, "PK\3\4") || has(0, "PK\5\6") || has(0, "PK\7\10") || has(0, "7z\xBC\xAF\x27\x1C") ||
                           has(0, "Rar!\x1A\x07") || (has(257, "ustar") && bytes.first(257).contains('\0'));
    return container ? Packing::Container : Packing::None;
}

ArchiveReader::ArchiveReader(QByteArray bytes, QString name)
    : m_bytes(std::move(bytes)), m_name(std::move(name)), m_archive(archive_read_new(), archive_read_free) {
    // Named one by one, since for some others libarchive would start a program.
    archive* const reader = m_archive.get();
    if (packingOf(m_bytes) == Packing::Compressed) {
        archive_read_support_filter_gzip(reader);
        archive_read_support_filter_bzip2(reader);
        archive_read_support_filter_xz(reader);
        archive_read_support_format_raw(reader);
        archive_read_support_format_empty(reader);
    } else {
        archive_read_support_format_zip(reader);
        archive_read_support_format_7zip(reader);
        archive_read_support_format_rar(reader);
        archive_read_support_format_rar5(reader);
        archive_read_support_format_tar(reader);
    }
    if (archive_read_open_memory(reader, m_bytes.constData(), m_bytes.size()) != ARCHIVE_OK) {
        failAsDamaged(); // libarchive 3.6 crashes when asked about passwords before it has found a format
    }
}

std::optional<ArchiveReader::Entry> ArchiveReader::next() {
    archive_entry* entry = nullptr;
    do {
        const int status = archive_read_next_header(m_archive.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return std::nullopt;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            fail();
        }
    } while (archive_entry_filetype(entry) == AE_IFDIR || archive_entry_filetype(entry) == AE_IFLNK);
    return Entry{packingOf(m_bytes) == Packing::Compressed ? QString() : nameOfEntry(entry),
                 archive_entry_size_is_set(entry) != 0 ? std::optional<qint64>(archive_entry_size(entry))
                                                       : std::nullopt};
}

bool ArchiveReader::append(QByteArray& content, qint64 most) {
    const qsizetype end = content.size() + most;
    while (content.size() < end) {
        const qsizetype before = content.size();
        content.resize(end);
        const la_ssize_t count = archive_read_data(m_archive.get(), content.data() + before, end - before);
        if (count < 0) {
            fail();
        }
        content.resize(before + count);
        if (count == 0) {
            return false;
        }
    }
    return true;
}

// The trailer gives the sum and the size of the last of the streams that may be joined in one file.
bool ArchiveReader::matchesGzipChecksum(QByteArrayView content) const {
    if (!m_bytes.startsWith(gzipMagic) || archive_filter_count(m_archive.get()) != 2) {
        return true;
    }
    const auto sum = qFromLittleEndian<quint32>(m_bytes.cend() - 8);
    const qsizetype size = qFromLittleEndian<quint32>(m_bytes.cend() - 4);
    return size == 0 || (size <= content.size() &&
                         crc32_z(0, reinterpret_cast<const Bytef*>(content.last(size).data()), size) == sum);
}

void ArchiveReader::fail() const {
    if (archive_read_has_encrypted_entries(m_archive.get()) > 0) {
        throw Error(
            Tr::tr("%1 is locked with a password. Unpack it yourself, and open the netlist inside.").arg(m_name));
    }
    failAsDamaged();
}

void ArchiveReader::failAsDamaged() const {
    const QString cause = QString::fromLocal8Bit(archive_error_string(m_archive.get())).trimmed();
    throw Error(cause.isEmpty()
                    ? Tr::tr("%1 is damaged or incomplete, and cannot be unpacked.").arg(m_name)
                    : Tr::tr("%1 is damaged or incomplete, and cannot be unpacked (%2).").arg(m_name, cause));
}

} // namespace coppertrace
