#pragma once

#include <QString>

namespace coppertrace {

// A net's name as the designer typed it. KiCad exports "/" as "{slash}", and some other characters likewise. This is
// only for display: files, scripts and the repair log keep the exported name.
[[nodiscard]] QString readableName(QString name);

} // namespace coppertrace
