#pragma once

#include "core/analysis/adjacency/copper_view.h"
#include "core/base/progress.h"
#include "core/geometry/distance.h"

namespace coppertrace {

struct GapScan {
    static constexpr std::uint32_t ignored = UINT32_MAX;

    Length limit;
    // The group of each feature of the CopperMap, or `ignored`.
    std::vector<std::uint32_t> groups;
    // Measures to the next layer down, as if the two lay in one plane.
    bool toLayerBelow = false;
};

// `first` is in the lower group.
struct FeatureGap {
    FeatureId first;
    FeatureId second;
    Gap gap;
};

// The narrowest gap between each two groups that come within the limit, in order of groups. Copper of one net is
// never measured against itself. Uses every core, and gives the same result with any number. Throws Cancelled.
[[nodiscard]] std::vector<FeatureGap> scanGaps(const CopperView& copper, const GapScan& scan,
                                               const Progress& progress = {});

} // namespace coppertrace
