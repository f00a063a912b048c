#pragma once

#include "core/analysis/panel_layout.h"

namespace coppertrace {

// One measurement of a fabrication drawing. It is drawn outside the panel, along one of its edges.
struct PanelDimension {
    enum class Kind : std::uint8_t { Overall, Margin, Board, Gap, Pitch, Tooling };
    enum class Edge : std::uint8_t { Top, Bottom, Left, Right };

    Kind kind = Kind::Overall;
    Edge edge = Edge::Top;
    Point from; // where the two extension lines start
    Point to;

    [[nodiscard]] bool isHorizontal() const { return edge == Edge::Top || edge == Edge::Bottom; }
    [[nodiscard]] Length length() const { return isHorizontal() ? to.x - from.x : to.y - from.y; }
};

// The top and left edges get the panel's size, its margins, and the first board and gap of the row along them. The
// bottom and right edges get the pitch and the places of the outermost tooling holes.
[[nodiscard]] std::vector<PanelDimension> dimensionsOf(const Job& job, const PanelLayout& layout);

} // namespace coppertrace
