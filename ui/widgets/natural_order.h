#pragma once

#include <QVariant>

#include <vector>

namespace coppertrace {

// The indexes of the values in the order that people expect: D2 before D10, and 0.25 mm before 0.3 mm. A value is a
// number or a text. Equal values keep their order, and empty ones come last in either direction.
[[nodiscard]] std::vector<int> naturalOrder(const QVariantList& values, Qt::SortOrder order);

} // namespace coppertrace
