#pragma once

#include "core/model/job.h"

namespace coppertrace {

using EmbeddedPartId = Id<EmbeddedPart>;
using MarkerId = Id<Marker>;
using OutlineId = Id<Outline>;

// One thing in one image, as a user points at it. A FeatureId is one of the board's CopperMap.
struct BoardItem {
    int image = 1;
    std::variant<NetId, PointId, FeatureId, PartId, EmbeddedPartId, MarkerId, OutlineId> thing;

    bool operator==(const BoardItem&) const = default;
};

[[nodiscard]] const Board& boardOf(const Job& job, const BoardItem& boardItem);
// None for isolated copper, and for things that are not copper.
[[nodiscard]] NetId netOf(const Job& job, const BoardItem& boardItem);
// Its net where it has one, and otherwise itself: what a click on it lights.
[[nodiscard]] BoardItem wholeOf(const Job& job, const BoardItem& boardItem);
// In its board's coordinates.
[[nodiscard]] std::vector<Shape> shapesOf(const Job& job, const BoardItem& boardItem);
// On the panel.
[[nodiscard]] Box boundsOf(const Job& job, const BoardItem& boardItem);
// The one side of the panel that it can be seen from, if there is just one.
[[nodiscard]] std::optional<Side> sideOf(const Job& job, const BoardItem& boardItem);

[[nodiscard]] Shape shapeOf(const Marker::Site& site);
// Its body or, where the file gives none, the line between its terminals.
[[nodiscard]] Shape shapeOf(const EmbeddedPart& part);

} // namespace coppertrace
