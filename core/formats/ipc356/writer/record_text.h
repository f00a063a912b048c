#pragma once

#include "core/formats/common/file_scale.h"

#include <QByteArray>

namespace coppertrace::ipc356 {

// The lines of a file being written, and the fields that several records share.
class RecordText {
public:
    RecordText(FileScale scale, Losses& losses) : m_scale(scale), m_losses(losses) {}

    // Drops the blanks at the end.
    void add(QByteArray line);
    // Starts a continuation line with this prefix where the item would pass column 80.
    void append(const QByteArray& item, const char* continuation);
    [[nodiscard]] QByteArray bytes() const { return m_bytes + "\r\n"; }

    [[nodiscard]] FileScale scale() const { return m_scale; }
    [[nodiscard]] Losses& losses() { return m_losses; }

    // X+000000Y+000000
    [[nodiscard]] QByteArray position(Point point) const;
    // A letter, a sign and six digits.
    [[nodiscard]] QByteArray coordinate(char letter, Length length) const;
    // A letter and four digits.
    [[nodiscard]] QByteArray size(char letter, Length length);

private:
    FileScale m_scale;
    Losses& m_losses;
    QByteArray m_bytes;
    qsizetype m_lineStart = 0;
};

// With leading zeros, and at most the largest number that fits.
[[nodiscard]] QByteArray digitsField(long long value, int width);
// Cut or padded to the width, with an underscore for whatever is not printable ASCII.
[[nodiscard]] QByteArray asciiField(const QString& text, int width);
// One line of at most so many bytes of UTF-8, never cut within a character.
[[nodiscard]] QByteArray clippedUtf8(const QString& text, int maxBytes);
// A00, A01, or the bottom or an inner layer.
[[nodiscard]] QByteArray accessField(Access access, int layerCount);

} // namespace coppertrace::ipc356
