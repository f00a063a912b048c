#pragma once

#include "core/model/test_point.h"

namespace coppertrace {

// As scripts see them.
[[nodiscard]] inline QString keyOf(Access access) {
    constexpr std::array keys{"top", "bottom", "both", "inner"};
    return QLatin1String(keys.at(static_cast<std::size_t>(access)));
}

[[nodiscard]] inline QString keyOf(PadShape shape) {
    constexpr std::array keys{"round", "rectangle", "oval", "custom", "unknown"};
    return QLatin1String(keys.at(static_cast<std::size_t>(shape)));
}

} // namespace coppertrace
