#pragma once

#include "core/base/progress.h"

#include <QStringList>

namespace coppertrace::fab {

// The paths of the Gerber and drill files that seem to go with a loose netlist, with their reports. It looks in the
// netlist's folder, and in folders and archives near it with names such as "Gerber" or "NC Drill". Empty where it
// finds no Gerber file.
[[nodiscard]] QStringList artworkBeside(const QString& netlistPath, const Progress& progress = {});

} // namespace coppertrace::fab
