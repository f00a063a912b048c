#pragma once

#include "core/analysis/compare/sites.h"

namespace coppertrace::compare {

// The offset, right-angle rotation and mirror under which most points match. Where a symmetric board leaves a
// choice, the one under which the nets agree best, and then the plainest.
[[nodiscard]] Alignment findAlignment(const Sites& first, const Sites& second, const Progress& progress);

} // namespace coppertrace::compare
