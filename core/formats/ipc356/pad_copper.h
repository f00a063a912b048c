#pragma once

#include "core/model/board.h"

namespace coppertrace::ipc356 {

// A surface pad with the access code 00 is shown on both sides, but proves copper on neither.
enum class PadSides : std::uint8_t { Stated, Unknown };

// Adds the features of a point: its pads and, on the other layers of a plated hole, assumed ones.
void addPadCopper(Board& board, PointId id, PadSides sides = PadSides::Stated);

// For a board whose netlist showed fewer layers than it has. The bottom stays the bottom.
void growLayerCount(Board& board, int layerCount);

} // namespace coppertrace::ipc356
