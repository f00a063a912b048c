#pragma once

#include "core/geometry/shape.h"

#include <random>

namespace coppertrace::testing {

// Of any kind of core, in and around the square from the origin to 8 mm.
[[nodiscard]] Shape randomShape(std::mt19937& random);

} // namespace coppertrace::testing
