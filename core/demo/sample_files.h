#pragma once

#include <QStringList>

namespace coppertrace {

// Writes the demo into a folder as the files that the manual's examples use, and returns their names within it. Throws
// an Error, before it writes anything, where one of them is already there.
[[nodiscard]] QStringList writeSampleFiles(const QString& folder);

} // namespace coppertrace
