#include "core/base/csv.h"

#include <algorithm>

namespace coppertrace {

CsvWriter& CsvWriter::text(const QString& cell) {
    const QString visible = cell.trimmed();
    const bool isFormula = !visible.isEmpty() && QStringView(u"=+-@").contains(visible.front());
    QByteArray bytes = (isFormula ? "'" : "") + cell.toUtf8();
    // A spreadsheet set up for another country splits at semicolons or tabs.
    const bool needsQuotes =
        std::ranges::any_of(bytes, [](char c) { return QByteArrayView(",;\t\"\r\n").contains(c); });
    return append(needsQuotes ? '"' + bytes.replace('"', "\"\"") + '"' : bytes);
}

CsvWriter& CsvWriter::number(double cell, int maxDecimals) {
    QByteArray digits = QByteArray::number(cell, 'f', maxDecimals);
    while (digits.contains('.') && (digits.endsWith('0') || digits.endsWith('.'))) {
        digits.chop(1);
    }
    return append(digits == "-0" ? "0" : digits);
}

void CsvWriter::endRow() {
    m_bytes += "\r\n";
    m_rowHasBegun = false;
}

void CsvWriter::textRow(const QStringList& cells) {
    for (const QString& cell : cells) {
        text(cell);
    }
    endRow();
}

QByteArray CsvWriter::bytes() const {
    const bool isAscii = std::ranges::all_of(m_bytes, [](char byte) { return (byte & 0x80) == 0; });
    return isAscii ? m_bytes : "\xEF\xBB\xBF" + m_bytes;
}

CsvWriter& CsvWriter::append(const QByteArray& cell) {
    m_bytes += m_rowHasBegun ? ',' + cell : cell;
    m_rowHasBegun = true;
    return *this;
}

} // namespace coppertrace
