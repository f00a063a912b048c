#pragma once

#include "core/model/board_item.h"

namespace coppertrace {

// A place on the panel, as someone looking at one side of it points.
struct PickQuery {
    Point position;
    Length reach;
    Side side = Side::Top;
    std::vector<bool> visibleLayers; // by the panel's layers; empty for all
};

// What the user most likely means first: what lies right under the pointer before what is only near it,
// pads before tracks before pours, the near side before the far one, and small before large.
[[nodiscard]] std::vector<BoardItem> thingsAt(const Job& job, const PickQuery& query);

// The nearest centre, track end or outline corner within reach or, failing those, the nearest edge.
[[nodiscard]] std::optional<Point> snapPlace(const Job& job, const PickQuery& query);

// The board that lies here, or else the panel's own image, or null.
[[nodiscard]] const Image* imageAt(const Job& job, Point position);

// A pad as large as a pour. It must neither hide the rest nor take every click.
[[nodiscard]] bool isExpanse(const Feature& feature);

} // namespace coppertrace
