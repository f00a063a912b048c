#include "core/geometry/units.h"

#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace coppertrace {

Length sizeOf(DisplayUnit unit) {
    constexpr std::array sizes{1_mm, Length::fromInches(1), Length::fromInches(0.001)};
    return sizes.at(static_cast<std::size_t>(unit));
}

QString symbolOf(DisplayUnit unit) {
    const std::array symbols{Tr::tr("mm"), Tr::tr("in", "inch"), Tr::tr("mil")};
    return symbols.at(static_cast<std::size_t>(unit));
}

QString formatNumber(Length length, DisplayUnit unit) {
    constexpr std::array decimals{3, 4, 1};
    return QString::number(length.real() / sizeOf(unit).real(), 'f', decimals.at(static_cast<std::size_t>(unit)));
}

QString formatLength(Length length, DisplayUnit unit) {
    return formatNumber(length, unit) + u' ' + symbolOf(unit);
}

QString formatSize(Length width, Length height, DisplayUnit unit) {
    return formatNumber(width, unit) + QStringLiteral(" × ") + formatLength(height, unit);
}

QString formatPoint(Point point, DisplayUnit unit) {
    return formatNumber(point.x, unit) + QStringLiteral(", ") + formatLength(point.y, unit);
}

QString formatQuantity(double value, const QString& symbol) {
    constexpr std::array prefixes{u"p", u"n", u"µ", u"m", u"", u"k", u"M", u"G"};
    constexpr int plain = 4;
    const int thousands = value == 0 ? 0 : static_cast<int>(std::floor(std::log10(std::abs(value)) / 3 + 1e-9));
    const int step = std::clamp(thousands, -plain, 3);
    return QString::number(value / std::pow(1000, step), 'g', 4) + u' ' +
           QString::fromUtf16(prefixes.at(step + plain)) + symbol;
}

} // namespace coppertrace
