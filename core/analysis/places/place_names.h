#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/geometry/units.h"
#include "core/model/job.h"

namespace coppertrace {

// Places are named by what a person can see on the board. "Left" and "above" are as seen when looking at the side
// of the board that is nearer to the place, so they match a picture of that side.
struct PlaceWording {
    DisplayUnit unit = DisplayUnit::Millimetre;
    Placement placement; // how the board lies in the picture: its image's placement, and any rotation of the view
};

// "between U102-31 and U102-32", "at J4-2", "via 3 mm left of C111", "2 mm above U7-12" or, far from any part, the
// way from a corner of the board. The layer and position are the board's own. Where `nets` is given, only their
// pins and vias are said to be at the place; those of any net serve as landmarks.
[[nodiscard]] QString nameOfPlace(const Board& board, LayerNumber layer, Point position,
                                  std::span<const NetOrPad> nets = {}, const PlaceWording& wording = {});

// The small part or the pin that a distance and direction are counted from.
struct Landmark {
    QString name;
    Point position;
    PointId pin; // none for a whole part
};

// That of nameOfPlace(). Nothing where the place is at or between pins, or far from any part.
[[nodiscard]] std::optional<Landmark> landmarkOfPlace(const Board& board, LayerNumber layer, Point position,
                                                      std::span<const NetOrPad> nets = {});

// A pin's own name, such as "U3-7". A via or another nameless point is named by its place on that side.
[[nodiscard]] QString nameOfPoint(const Board& board, PointId point, Side side, const PlaceWording& wording = {});

// "top side", "bottom side" or "inner layer 3", for a layer of the panel. It never says "L3", since a file may give
// that name to another layer.
[[nodiscard]] QString nameOfLayer(const Job& job, LayerNumber layer);
// The same, with the file's own name for an inner layer: "inner layer 3 (L10 in the file)".
[[nodiscard]] QString fullNameOfLayer(const Job& job, LayerNumber layer);

// The side from which a layer is best looked at. The middle layer counts as nearer to the top.
[[nodiscard]] Side sideNearest(LayerNumber layer, int layerCount);

// No finer than the eye can judge: "0.5 mm", "3 mm", "120 mil".
[[nodiscard]] QString formatRoughLength(Length length, DisplayUnit unit);

} // namespace coppertrace
