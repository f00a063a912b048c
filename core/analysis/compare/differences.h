#pragma once

#include "core/analysis/compare/sites.h"

namespace coppertrace::compare {

[[nodiscard]] std::vector<Difference> findDifferences(const Sites& first, const Sites& second, const Matching& matching,
                                                      const Alignment& alignment);

} // namespace coppertrace::compare
