#pragma once

#include "core/statistics/heat_map.h"
#include "ui/canvas/tile_cache.h"

#include <QIcon>

namespace coppertrace {

// A confirmed place is a warm disc, and a suspected one a broken blue ring. Both grow with their count.
[[nodiscard]] TileCache::Source heatOverlay(std::vector<HeatSpot> spots);
// For the legend.
[[nodiscard]] QIcon heatIcon(bool confirmed);

} // namespace coppertrace
