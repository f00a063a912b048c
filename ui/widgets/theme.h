#pragma once

#include "core/model/diagnostic.h"

#include <QIcon>

namespace coppertrace {

enum class Theme : std::uint8_t { Dark, Light };

// For the whole application. The canvas has DisplayOptions::setInks. Widgets hear of it by QEvent::PaletteChange.
void applyTheme(Theme theme);
[[nodiscard]] Theme savedTheme();

// Touch has targets for fingers. Station has those and large type.
enum class Sizing : std::uint8_t { Desk, Touch, Station };

void applySizing(Sizing sizing);
// Unless the user has chosen, Touch where there is a touch screen.
[[nodiscard]] Sizing savedSizing();
// Relative to the application's font, also after that changes with the sizing.
void scaleFont(QWidget& widget, double scale);

// These read on both themes, and each has a shape of its own.
[[nodiscard]] QColor colourOf(Severity severity);
[[nodiscard]] QIcon iconOf(Severity severity);

} // namespace coppertrace
