#pragma once

#include <QStandardPaths>

namespace coppertrace {

// The same for both programs, whatever their names. It may not exist yet.
[[nodiscard]] inline QString userDataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/coppertrace";
}

} // namespace coppertrace
