#include "core/geometry/placement.h"

namespace coppertrace {

Box Placement::apply(const Box& box) const {
    Box result;
    if (!box.isEmpty()) {
        for (const Point corner : {box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}}) {
            result.include(apply(corner));
        }
    }
    return result;
}

Placement Placement::inverse() const {
    Placement result{mirrored, mirrored ? rotation : -rotation, {}};
    result.offset = -result.apply(offset);
    return result;
}

Placement Placement::then(const Placement& outer) const {
    return {mirrored != outer.mirrored, outer.apply(rotation), outer.apply(offset)};
}

} // namespace coppertrace
