#pragma once

#include <QStringList>

namespace coppertrace {

// The few names most like the wanted one, the likeliest first. Names that are not alike at all are left out.
[[nodiscard]] QStringList nearMatches(const QString& wanted, const QStringList& names);

} // namespace coppertrace
