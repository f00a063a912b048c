#include "core/analysis/meter/meter_advice.h"

namespace coppertrace {

QString keyOf(MeterStatus status) {
    constexpr std::array keys{"narrowing", "done", "contradiction", "no-copper"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(status)));
}

QString keyOf(MeterMode mode) {
    return mode == MeterMode::Ohms ? QStringLiteral("ohms") : QStringLiteral("volts");
}

} // namespace coppertrace
