#pragma once

#include "core/geometry/length.h"

#include <optional>
#include <string_view>

namespace coppertrace::gerber {

// In nanometres. No place lies further from the origin, which keeps all later arithmetic within 64 bits.
inline constexpr double farthestPlace = 1e14;
// In nanometres: the largest aperture or tool.
inline constexpr double largestSize = 1e10;

[[nodiscard]] constexpr double nanometresPerUnit(bool metric) {
    return metric ? 1e6 : 25.4e6;
}

// Removes blanks, a sign, digits and a decimal point from the start of the text. Empty where there is no digit.
[[nodiscard]] std::string_view takeNumber(std::string_view& text);

// The whole text as a finite number, such as "-.5", with blanks round it or none.
[[nodiscard]] std::optional<double> parseDecimal(std::string_view text);

// A result of takeNumber(), in the file's unit. With no decimal point in it, the point goes after `wholeDigits` from
// the left or before `decimalDigits` from the right.
[[nodiscard]] double fixedPointValue(std::string_view number, int wholeDigits, int decimalDigits, bool countsFromLeft);

// These two throw an Error with the cause alone, for a value out of range.
[[nodiscard]] Length checkedPlace(double nanometres);
[[nodiscard]] Length checkedSize(double nanometres);

} // namespace coppertrace::gerber
