#pragma once

#include <QByteArray>
#include <QStringList>

namespace coppertrace {

// Builds a comma-separated table that a spreadsheet shows as it was meant.
class CsvWriter {
public:
    // Text that a spreadsheet would run as a formula, such as "=A1" or "+5V", gets an apostrophe before it.
    CsvWriter& text(const QString& cell);
    // With a decimal point and no trailing zeros.
    CsvWriter& number(double cell, int maxDecimals = 0);
    void endRow();
    void textRow(const QStringList& cells);

    // UTF-8, with the byte-order mark that Excel needs where there is anything but ASCII.
    [[nodiscard]] QByteArray bytes() const;

private:
    CsvWriter& append(const QByteArray& cell);

    QByteArray m_bytes;
    bool m_rowHasBegun = false;
};

} // namespace coppertrace
