#pragma once

#include <QString>

#include <vector>

namespace coppertrace {

// The clear space that a scanner needs on either side of the bars, in modules.
inline constexpr int code128QuietModules = 10;

// The widths, in modules, of the bars and spaces of a Code 128 symbol, starting with a bar. Empty where the text is
// empty or has anything but printable ASCII.
[[nodiscard]] std::vector<int> code128Widths(const QString& text);

} // namespace coppertrace
