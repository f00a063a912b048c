#include "core/formats/archive/archive_reader.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/archive/gzip_stream.h"
#include "core/input/text_decoding.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace coppertrace {
namespace {

// libarchive converts names to the locale's encoding, and drops those that do not fit it. So while it reads a header,
// this thread's locale is UTF-8, whatever the user's is.
class ScopedUtf8Locale {
public:
#ifdef Q_OS_LINUX
    ScopedUtf8Locale() {
        static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        m_previous = uselocale(utf8);
    }
    ~ScopedUtf8Locale() { uselocale(m_previous); }
    Q_DISABLE_COPY_MOVE(ScopedUtf8Locale)

private:
    locale_t m_previous;
#endif
};

QString nameOfEntry(archive_entry* entry) {
    const char* name = archive_entry_pathname(entry);
    name = name != nullptr ? name : archive_entry_pathname_utf8(entry);
    const QString text = decodeFileName(name).replace('\\', '/');
    return text.startsWith("./") ? text.mid(2) : text;
}

} // namespace

Packing packingOf(QByteArrayView bytes) {
    const auto has = [&](qsizetype offset, QByteArrayView magic) {
        return bytes.size() > offset && bytes.sliced(offset).startsWith(magic);
    };
    if (has(0, GzipStream::magic) || (has(0, "BZh") && has(4, "1AY&SY")) || has(0, "\3757zXZ")) {
        return Packing::Compressed;
    }
    const bool container = has(0, "PK\3\4") || has(0, "PK\5\6") || has(0, "PK\7\10") || has(0, "7z\xBC\xAF\x27\x1C") ||
                           has(0, "Rar!\x1A\x07") || (has(257, "ustar") && bytes.first(257).contains('\0'));
    return container ? Packing::Container : Packing::None;
}

ArchiveReader::ArchiveReader(QByteArray bytes, QString name)
    : m_bytes(std::move(bytes)), m_name(std::move(name)), m_archive(archive_read_new(), archive_read_free) {
    if (m_bytes.startsWith(GzipStream::magic)) {
        m_gzip = std::make_unique<GzipStream>(m_bytes, m_name);
        return;
    }
    // Named one by one, since for some others libarchive would start a program.
    archive* const reader = m_archive.get();
    if (packingOf(m_bytes) == Packing::Compressed) {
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
        failForArchive();
    }
}

ArchiveReader::~ArchiveReader() = default;

std::optional<ArchiveReader::Entry> ArchiveReader::next() {
    m_entryHasEnded = false;
    if (m_gzip) {
        return std::exchange(m_entry, Entry()) ? std::nullopt : m_entry;
    }
    [[maybe_unused]] const ScopedUtf8Locale utf8;
    archive_entry* entry = nullptr;
    do {
        const int status = archive_read_next_header(m_archive.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return std::nullopt;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            // Not asked sooner, since libarchive 3.6 crashes on this question before it has found a format.
            m_entryIsLocked = archive_read_has_encrypted_entries(m_archive.get()) > 0;
            failForArchive();
        }
    } while (archive_entry_filetype(entry) == AE_IFDIR || archive_entry_filetype(entry) == AE_IFLNK);
    m_entryIsLocked = archive_entry_is_encrypted(entry) != 0;
    m_entry = {packingOf(m_bytes) == Packing::Compressed ? QString() : nameOfEntry(entry),
               archive_entry_size_is_set(entry) != 0 ? std::optional<qint64>(archive_entry_size(entry)) : std::nullopt};
    return m_entry;
}

bool ArchiveReader::append(QByteArray& content, qint64 most) {
    qsizetype filled = content.size();
    content.resize(filled + most);
    while (!m_entryHasEnded && filled < content.size()) {
        const qsizetype count = read(content.data() + filled, content.size() - filled);
        filled += count;
        m_entryHasEnded = count == 0;
    }
    content.resize(filled);
    return !m_entryHasEnded;
}

qsizetype ArchiveReader::read(char* into, qsizetype most) {
    if (m_gzip) {
        return m_gzip->read(into, most);
    }
    const la_ssize_t count = archive_read_data(m_archive.get(), into, most);
    if (count < 0) {
        failForMember();
    }
    return count;
}

QString ArchiveReader::libraryMessage() const {
    return QString::fromLocal8Bit(archive_error_string(m_archive.get())).trimmed();
}

void ArchiveReader::failForArchive() const {
    if (m_entryIsLocked) {
        throw Error(
            Tr::tr("%1 is locked with a password. Unpack it yourself, and open the netlist inside.").arg(m_name));
    }
    const QString cause = libraryMessage();
    throw Error(cause.isEmpty()
                    ? Tr::tr("%1 is damaged or incomplete, and cannot be unpacked.").arg(m_name)
                    : Tr::tr("%1 is damaged or incomplete, and cannot be unpacked (%2).").arg(m_name, cause));
}

void ArchiveReader::failForMember() const {
    if (!m_entry || m_entry->name.isEmpty()) {
        failForArchive();
    }
    const QString cause = libraryMessage();
    const QString message =
        m_entryIsLocked ? Tr::tr("%1 in %2 is locked with a password, and was not read. If you need it, unpack it "
                                 "yourself.")
        : cause.contains("unsupported", Qt::CaseInsensitive)
            ? Tr::tr("%1 in %2 is compressed by a method that is not supported, and was not read. If you need it, "
                     "unpack it yourself.")
            : Tr::tr("%1 in %2 is damaged or incomplete, and was not read.");
    throw Error(message.arg(m_entry->name, m_name));
}

} // namespace coppertrace
