#pragma once

#include "core/formats/fab/file_guess.h"
#include "core/formats/fab/reports.h"

namespace coppertrace::fab {

// Fills in the meaning and polarity of a Gerber file, from the best evidence that there is for it alone.
void guessGerberFile(FileGuess& guess, QByteArrayView bytes, const Reports& reports,
                     std::span<const CopperLayer> netlistLayers);

// The number of the only layer of that name.
[[nodiscard]] std::optional<int> layerNamed(const QString& name, std::span<const CopperLayer> layers);

} // namespace coppertrace::fab
