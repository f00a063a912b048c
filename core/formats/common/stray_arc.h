#pragma once

#include "core/geometry/shape.h"

#include <cmath>
#include <numbers>
#include <optional>

namespace coppertrace {

// Whether an arc stands for its chord. KiCad writes a tiny, nearly straight arc with its centre metres away and
// either direction, so that it may read as a circle far larger than the board.
[[nodiscard]] inline bool isStrayArc(const Arc& arc, std::optional<Length> boardDiagonal) {
    const Length diagonal = boardDiagonal.value_or(1500_mm);
    const Length chord = distance(arc.start, arc.end);
    // A true circle round the whole board, as on a drawing, is no slip.
    if (arc.radius() * (chord.isZero() ? 1 : 2) <= diagonal) {
        return false;
    }
    return chord <= 0.01_mm || (chord <= arc.radius() / 100 && std::abs(arc.sweep()) > std::numbers::pi);
}

} // namespace coppertrace
