#pragma once

#include "core/testers/delimited/column_mapping.h"

namespace coppertrace {

// The different moments that a cell can be read as: none where it is no date, and several where it is like
// 01/02/2026 and no order is given. A time with no zone is local.
[[nodiscard]] std::vector<QDateTime> readingsOfTime(const QString& cell, std::optional<DateOrder> order);

// The one order in which all of these cells can be read, if there is just one.
[[nodiscard]] std::optional<DateOrder> dateOrderOf(const QStringList& cells);

} // namespace coppertrace
