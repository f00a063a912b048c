#pragma once

#include "core/demo/planes.h"

namespace coppertrace::demo {

// Takes each surface pad of a plane's net down to it by a via. Then joins the pins of the other nets on the outer
// layers: those in `first` in that order, and the rest from the shortest up. A net that has tracks already goes on
// from its last point.
void routeRemainingNets(Draft& draft, const std::vector<Plane>& planes, const std::vector<NetId>& first,
                        const std::vector<NetId>& supplies);

} // namespace coppertrace::demo
