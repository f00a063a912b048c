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

// "@12.5,30" is two cells where its writer forgot the quotes. Joins such cells while the row is wider than `width`.
void rejoinCoordinates(DelimitedRow& row, qsizetype width);

// For a text whose lines may end in CR or CRLF.
[[nodiscard]] QString withLineFeeds(QString text);

// The rows that hold anything, at most `limit` of them. Lines end in LF. A blank as the delimiter stands for any
// run of blanks.
[[nodiscard]] std::vector<DelimitedRow> splitRows(QStringView text, QChar delimiter, std::size_t limit = SIZE_MAX);

} // namespace coppertrace
