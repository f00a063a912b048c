#pragma once

#include "core/model/board_item.h"

namespace coppertrace {

// The words that users see for the things of a job, translated.

// "CLK", "U3-7", "Via", "Track".
[[nodiscard]] QString nameOf(const Job& job, const BoardItem& boardItem);
// "U3-7 · CLK · L1", with the panel's layers.
[[nodiscard]] QString summaryOf(const Job& job, const BoardItem& boardItem);

// "L1", or "L1–L4".
[[nodiscard]] QString titleOf(LayerSpan span);
// "L1 · Top", or with the file's own name for it.
[[nodiscard]] QString layerTitle(const Job& job, LayerNumber layer);
[[nodiscard]] QString titleOf(Side side);
[[nodiscard]] QString titleOf(Access access);

} // namespace coppertrace
