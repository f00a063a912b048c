#include "core/formats/ipc356/writer/record_text.h"

#include "core/formats/ipc356/fields.h"

namespace coppertrace::ipc356 {

void RecordText::add(QByteArray line) {
    line.truncate(static_cast<qsizetype>(trimmedRight(viewOf(line)).size()));
    m_bytes += m_bytes.isEmpty() ? "" : "\r\n";
    m_lineStart = m_bytes.size();
    m_bytes += line;
}

void RecordText::append(const QByteArray& item, const char* continuation) {
    if (std::cmp_greater(m_bytes.size() - m_lineStart + item.size(), recordLength)) {
        add(continuation);
    }
    m_bytes += item;
}

QByteArray RecordText::position(Point point) const {
    return coordinate('X', point.x) + coordinate('Y', point.y);
}

QByteArray RecordText::coordinate(char letter, Length length) const {
    const long long steps = m_scale.steps(length);
    return letter + ((steps < 0 ? '-' : '+') + digitsField(std::abs(steps), 6));
}

QByteArray RecordText::size(char letter, Length length) {
    const long long steps = m_scale.steps(length);
    m_losses.add(LossKind::Sizes, steps > 9999 ? 1 : 0);
    return letter + digitsField(steps, 4);
}

QByteArray digitsField(long long value, int width) {
    const QByteArray digits = QByteArray::number(std::max(value, 0LL));
    return digits.size() > width ? QByteArray(width, '9') : digits.rightJustified(width, '0');
}

QByteArray asciiField(const QString& text, int width) {
    QByteArray field;
    for (const QChar c : text.left(width)) {
        field += c.unicode() >= ' ' && c.unicode() <= '~' ? c.toLatin1() : '_';
    }
    return field.leftJustified(width);
}

QByteArray clippedUtf8(const QString& text, int maxBytes) {
    QByteArray bytes = text.toUtf8();
    std::ranges::replace_if(bytes, [](char byte) { return static_cast<unsigned char>(byte) < ' '; }, ' ');
    qsizetype end = std::min<qsizetype>(bytes.size(), maxBytes);
    while (end < bytes.size() && (bytes[end] & 0xC0) == 0x80) {
        --end;
    }
    return bytes.left(end).trimmed();
}

QByteArray accessField(Access access, int layerCount) {
    const std::array codes{1, layerCount, 0, 2};
    return 'A' + digitsField(codes.at(static_cast<std::size_t>(access)), 2);
}

} // namespace coppertrace::ipc356
