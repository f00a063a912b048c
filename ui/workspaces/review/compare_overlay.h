#pragma once

#include "core/analysis/adjacency/audit.h"
#include "core/analysis/compare/comparison.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/appearance.h"

namespace coppertrace {

struct ComparedJobs {
    std::shared_ptr<const Job> first;
    std::shared_ptr<const Job> second;
    Comparison comparison;
    CopperCoverage shared = CopperCoverage::Complete; // the kinds of copper that both files hold
};

enum class OverlayMode : std::uint8_t { Both, First, Second };

inline constexpr QRgb onlyInFirst = 0x3f9bff;
inline constexpr QRgb onlyInSecond = 0xff9430;
inline constexpr QRgb inBothFiles = 0x66707a;

// The nearest visible layer of both files in the first one's axes. Only the kinds of copper that both hold are drawn,
// or a file without planes would differ everywhere.
[[nodiscard]] TileCache::Source compareOverlay(std::shared_ptr<const ComparedJobs> compared, OverlayMode mode,
                                               const Appearance& appearance);

} // namespace coppertrace
