#include "core/formats/archive/unpacking.h"

#include "core/base/tr.h"

#include <QLocale>

#include <algorithm>

namespace coppertrace {

void UnpackingBudget::countFile(qint64 size) {
    m_listedBytes += std::clamp<qint64>(size, 0, m_limits.listedBytes + 1);
    if (++m_files > m_limits.files) {
        throw BeyondLimit(Tr::tr("%1 holds more than %2 files.").arg(m_name, QLocale().toString(m_limits.files)));
    }
    requireWithin(m_listedBytes, m_limits.listedBytes);
}

void UnpackingBudget::requireDepth(int depth) const {
    if (depth >= m_limits.nesting) {
        throw BeyondLimit(
            Tr::tr("%1 has archives nested more than %2 deep.").arg(m_name, QString::number(m_limits.nesting)));
    }
}

void UnpackingBudget::unpackRest(ArchiveReader& reader, const ArchiveReader::Entry& entry, QByteArray& content,
                                 const Progress& progress) {
    constexpr qint64 largestStep = qint64(4) << 20;
    const qint64 statedSize = std::max<qint64>(entry.size.value_or(0), 0);
    requireRoomFor(statedSize);
    const qint64 step = entry.size ? std::clamp<qint64>(statedSize, 4096, largestStep) : largestStep;
    content.reserve(statedSize + step);
    for (bool more = true; more;) {
        more = reader.append(content, step);
        requireRoomFor(content.size());
        progress.report(0);
    }
    content.squeeze();
    m_unpackedBytes += content.size();
}

void UnpackingBudget::requireRoomFor(qint64 bytes) const {
    constexpr qint64 anyExpansionSize = qint64(32) << 20;
    const qint64 total = m_unpackedBytes + std::min(bytes, m_limits.unpackedBytes + 1);
    requireWithin(total, m_limits.unpackedBytes);
    if (total > anyExpansionSize && total / m_limits.expansion > m_packedBytes) {
        throw BeyondLimit(Tr::tr("%1 unpacks to more than %2 times its size, which is the limit. Unpack the "
                                 "netlist yourself, and open that.")
                              .arg(m_name, QLocale().toString(m_limits.expansion)));
    }
}

void UnpackingBudget::requireWithin(qint64 bytes, qint64 limit) const {
    if (bytes > limit) {
        throw BeyondLimit(
            Tr::tr("%1 unpacks to more than %2, which is the limit. Unpack the netlist yourself, and open that.")
                .arg(m_name, QLocale().formattedDataSize(limit, 0)));
    }
}

} // namespace coppertrace
