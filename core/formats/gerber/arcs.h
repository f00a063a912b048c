#pragma once

#include "core/geometry/curve.h"

#include <optional>

namespace coppertrace::gerber {

enum class QuadrantMode : std::uint8_t { Unstated, Single, Multiple };

// The arc of a draw whose I and J are `offset`, with both ends exact. Nothing where it is as good as its chord.
[[nodiscard]] std::optional<Arc> arcOfDraw(const Segment& chord, Point offset, bool clockwise, QuadrantMode mode);

} // namespace coppertrace::gerber
