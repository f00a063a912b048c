#pragma once

#include "core/formats/fab/file_guess.h"

namespace coppertrace::fab {

// Where several files claim one place in the stack, keeps the likeliest and leaves the others unused. A package may
// hold two exports of a board, or a board and its panel.
void settleRivals(std::span<FileGuess> guesses, std::span<const Input> files, Stack& stack);

} // namespace coppertrace::fab
