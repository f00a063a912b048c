#pragma once

#include "core/demo/draft.h"

namespace coppertrace::demo {

// The area given to a net on an inner layer.
struct Plane {
    NetId net;
    LayerNumber layer;
    Polygon area;
};

// Fills the area, clear of other nets' holes. Its own vias join it solidly, and its own pins by thermal spokes.
void pour(Board& board, const Plane& plane);

} // namespace coppertrace::demo
