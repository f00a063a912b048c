#pragma once

#include "core/model/board.h"

#include <QByteArray>

namespace coppertrace::demo {

// Just enough of Gerber and Excellon to write the demo board as a fabrication package.

[[nodiscard]] QByteArray copperGerber(const Board& board, LayerNumber layer);
[[nodiscard]] QByteArray outlineGerber(const Board& board);
// Of the round holes that go through the whole board.
[[nodiscard]] QByteArray drillFile(const Board& board, bool plated);

} // namespace coppertrace::demo
