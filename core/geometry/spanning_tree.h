#pragma once

#include "core/geometry/curve.h"

#include <vector>

namespace coppertrace {

// The shortest tree of straight lines through these places. A place given twice counts once.
[[nodiscard]] std::vector<Segment> shortestTree(const std::vector<Point>& places);

} // namespace coppertrace
