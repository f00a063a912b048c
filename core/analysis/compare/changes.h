#pragma once

#include "core/analysis/compare/sites.h"

namespace coppertrace::compare {

// There is a change other than a renaming exactly where findDifferences finds a difference other than one.
[[nodiscard]] std::vector<DesignChange> findChanges(const Sites& first, const Sites& second, const Matching& matching,
                                                    const Alignment& alignment);

} // namespace coppertrace::compare
