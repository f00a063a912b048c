#pragma once

#include "core/formats/fab/file_guess.h"
#include "core/formats/fab/reports.h"

namespace coppertrace::fab {

// Fills in what an Excellon file's start and its name say.
void guessDrillFile(FileGuess& guess, QByteArrayView bytes);

// Leaves out files that repeat others, and takes Gerber files as drills where there are no others.
void chooseDrillFiles(std::span<FileGuess> guesses);

// Gives the drill files their spans, once the copper is in order.
void findDrillSpans(std::span<FileGuess> guesses, const Reports& reports, std::span<const CopperLayer> netlistLayers,
                    Stack& stack);

} // namespace coppertrace::fab
