#pragma once

#include "core/review/compared_jobs.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/appearance.h"

namespace coppertrace {

enum class OverlayMode : std::uint8_t { Both, First, Second };

inline constexpr QRgb onlyInFirst = 0x3f9bff;
inline constexpr QRgb onlyInSecond = 0xff9430;
inline constexpr QRgb inBothFiles = 0x98a2ac;

// The nearest visible layer of both files in the first one's axes. Only the kinds of copper that both hold are drawn,
// or a file without planes would differ everywhere.
[[nodiscard]] TileCache::Source compareOverlay(std::shared_ptr<const ComparedJobs> compared, OverlayMode mode,
                                               const Appearance& appearance);

} // namespace coppertrace
