#pragma once

#include <QStringList>

#include <vector>

namespace coppertrace {

struct DelimitedRow {
    int line = 0;
    QStringList cells;       // unquoted and trimmed
    bool strayQuote = false; // a quote opens and is never closed; it was taken as text

    // Without the empty cells at its end.
    [[nodiscard]] qsizetype filledWidth() const;
};

// The rows that hold anything, at most `limit` of them. Lines end in LF. A blank as the delimiter stands for any
// run of blanks.
[[nodiscard]] std::vector<DelimitedRow> splitRows(QStringView text, QChar delimiter, std::size_t limit = SIZE_MAX);

} // namespace coppertrace
