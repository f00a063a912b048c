#pragma once

#include "core/geometry/units.h"
#include "ui/render/paint/annotation.h"

namespace coppertrace {

// Measures between two clicks. Until the second, the far end follows the pointer.
class Ruler {
public:
    void click(Point place);
    void hover(std::optional<Point> place) { m_hovered = place; }

    [[nodiscard]] std::vector<Annotation> annotations(DisplayUnit unit) const;

private:
    std::optional<Point> m_start;
    std::optional<Point> m_end;
    std::optional<Point> m_hovered;
};

} // namespace coppertrace
