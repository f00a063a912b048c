#pragma once

#include "core/geometry/box.h"

namespace coppertrace {

// Mirror (x becomes -x), then rotate counter-clockwise about the origin, then offset.
struct Placement {
    bool mirrored = false;
    Angle rotation;
    Point offset;

    [[nodiscard]] Point apply(Point point) const {
        return rotated(mirrored ? Point{-point.x, point.y} : point, rotation) + offset;
    }
    // The rotation of a shape that is symmetric about its own y axis, such as a pad.
    [[nodiscard]] Angle apply(Angle angle) const { return (mirrored ? -angle : angle) + rotation; }
    [[nodiscard]] Box apply(const Box& box) const;

    [[nodiscard]] Placement inverse() const;
    // This placement first, and the outer one after it.
    [[nodiscard]] Placement then(const Placement& outer) const;

    bool operator==(const Placement&) const = default;
};

} // namespace coppertrace
