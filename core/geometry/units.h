#pragma once

#include "core/geometry/point.h"

#include <QString>

namespace coppertrace {

enum class DisplayUnit : std::uint8_t { Millimetre, Inch, Mil };

[[nodiscard]] Length sizeOf(DisplayUnit unit);
[[nodiscard]] QString symbolOf(DisplayUnit unit);

// "1.270", to about a micrometre.
[[nodiscard]] QString formatNumber(Length length, DisplayUnit unit);
// "1.270 mm"
[[nodiscard]] QString formatLength(Length length, DisplayUnit unit);
// "1.270 × 0.600 mm"
[[nodiscard]] QString formatSize(Length width, Length height, DisplayUnit unit);
// "1.270, 0.600 mm"
[[nodiscard]] QString formatPoint(Point point, DisplayUnit unit);
// With an SI prefix: 4700 and "Ω" give "4.7 kΩ".
[[nodiscard]] QString formatQuantity(double value, const QString& symbol);

} // namespace coppertrace
