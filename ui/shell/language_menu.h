#pragma once

#include <QString>

#include <functional>

class QMenu;

namespace coppertrace {

// The one chosen in the menu, or else the system's.
[[nodiscard]] QString savedLanguage();

// Saves a choice, and then calls back if the window is in another language.
void addLanguageMenu(QMenu& parent, const std::function<void()>& onChange);

} // namespace coppertrace
