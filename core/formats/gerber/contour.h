#pragma once

#include "core/geometry/shape.h"

namespace coppertrace::gerber {

// What one closed contour fills by the even-odd rule, with the seams of its cut-ins removed. That is usually one
// polygon, and none where it has no area.
[[nodiscard]] std::vector<Shape> areasOfContour(Ring contour);

} // namespace coppertrace::gerber
