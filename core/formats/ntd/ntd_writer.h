#pragma once

#include "core/formats/writing/file_scale.h"

namespace coppertrace {

// The tracks of a sheet, under the names that its nets have in the netlist that goes with it.
[[nodiscard]] QByteArray writeNtd(const Board& sheet, const std::vector<QByteArray>& netNames,
                                  const std::vector<CopperLayer>& layers, FileScale scale, Losses& losses);

} // namespace coppertrace
