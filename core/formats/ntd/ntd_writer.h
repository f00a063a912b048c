#pragma once

#include "core/formats/common/file_scale.h"

namespace coppertrace {

// The tracks of a sheet, under the names that its nets have in the netlist that goes with it.
[[nodiscard]] QByteArray writeNtd(const Board& exported, const std::vector<QByteArray>& netNames,
                                  const std::vector<CopperLayer>& layers, FileScale scale, Losses& losses);

} // namespace coppertrace
