#pragma once

#include "core/formats/fab/file_guess.h"

namespace coppertrace::fab {

// Gives each copper file its layer, and the stack its layer count and any doubts about them. `statedCount` is that of
// the netlist or the job file, or 0. A file that already has a layer keeps it.
void orderCopper(std::span<FileGuess> guesses, int statedCount, Stack& stack);

inline constexpr int maxLayers = 99;

} // namespace coppertrace::fab
