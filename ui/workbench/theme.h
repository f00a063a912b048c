#pragma once

#include "core/model/diagnostic.h"

#include <QIcon>

namespace coppertrace {

enum class Theme : std::uint8_t { Dark, Light };

// For the whole application. The canvas is dark in both. Widgets hear of it by QEvent::PaletteChange.
void applyTheme(Theme theme);
[[nodiscard]] Theme savedTheme();

// These read on both themes, and each has a shape of its own.
[[nodiscard]] QColor colourOf(Severity severity);
[[nodiscard]] QIcon iconOf(Severity severity);

} // namespace coppertrace
