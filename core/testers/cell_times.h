#pragma once

#include "core/testers/delimited/column_mapping.h"

namespace coppertrace {

// A date and time as a list writes it.
struct ClockReading {
    QDate date;
    QTime time{0, 0};
    std::optional<int> offsetSeconds; // from UTC; nothing for local time
    bool dateOnly = false;
    QStringList unknownWords; // such as a zone that is not known, or that stands for several

    // A local time that summer time skips comes just before the change, so that it keeps its order among the others.
    [[nodiscard]] QDateTime moment() const;
    bool operator==(const ClockReading&) const = default;
};

// The different ways that a cell can be read: none where it is no date, and several where it is like 01/02/2026 and no
// order is given.
[[nodiscard]] std::vector<ClockReading> clockReadingsOf(const QString& cell, std::optional<DateOrder> order);
// The same as moments.
[[nodiscard]] std::vector<QDateTime> readingsOfTime(const QString& cell, std::optional<DateOrder> order);

// The one order in which all of these cells can be read, if there is just one.
[[nodiscard]] std::optional<DateOrder> dateOrderOf(const QStringList& cells);

} // namespace coppertrace
