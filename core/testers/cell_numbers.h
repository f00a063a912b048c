#pragma once

#include <QStringList>

#include <optional>

namespace coppertrace {

// The decimal mark that these cells prove, or a null character where they prove neither or both.
[[nodiscard]] QChar decimalMarkOf(const QStringList& cells);

// Takes grouped digits and exponents. With no mark given a point is one, and "1,234" is refused as ambiguous.
[[nodiscard]] std::optional<double> parseListNumber(const QString& cell, QChar decimalMark);
// Such as "0.4", "4,7 kΩ", "4k7" or "10M". A bare "m" is refused, since it may stand for milli or mega.
[[nodiscard]] std::optional<double> parseOhms(const QString& cell, QChar decimalMark);

} // namespace coppertrace
