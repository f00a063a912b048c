#pragma once

#include <QIcon>

namespace coppertrace {

// resources/icons/NAME.svg. Its "currentColor" becomes the given colour or, by default, the theme's text colour.
[[nodiscard]] QIcon namedIcon(const QString& name, const QColor& colour = {});
[[nodiscard]] QIcon swatchIcon(const QColor& colour);

} // namespace coppertrace
