#pragma once

#include "core/analysis/probing/meter_setup.h"

#include <QString>

namespace coppertrace {

// A resistance of this much or more means that the meter showed no contact.
inline constexpr double overRangeOhms = 1e9;

// Reads what a technician types, such as "41.2m", "0,0412", "41m2", "-350 uV" or "3A", as ohms, volts or amperes. A
// number with no prefix is in the whole unit. Nothing for any other text, for another kind's unit, for a resistance
// below zero and for a current that is not above zero. "OL", as a meter shows no contact, gives overRangeOhms.
[[nodiscard]] std::optional<double> parseReading(const QString& text, ReadingKind kind);

// Such as "41.2 mΩ", "-350 µV" or "3 A". parseReading() reads it back.
[[nodiscard]] QString readingText(double value, ReadingKind kind);

} // namespace coppertrace
