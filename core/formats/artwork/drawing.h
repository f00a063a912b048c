#pragma once

#include "core/base/progress.h"
#include "core/formats/gerber/gerber_image.h"
#include "core/geometry/box_index.h"

namespace coppertrace::artwork {

// Shapes this close count as touching, since curves are stored as chords.
inline constexpr Length touchTolerance = chordTolerance * 2;

enum class DrawnAs : std::uint8_t { Flash, Stroke, Area };

// A shape that is left on a layer once the clear objects have erased their part.
struct DrawnShape {
    Shape shape;
    DrawnAs kind = DrawnAs::Area;
    Point centre;             // of a flash
    std::uint32_t object = 0; // the shapes of one flash share it, and follow each other
    std::uint32_t line = 0;
    Id<gerber::Attributes> attributes;
    Id<Shape> penPath; // in gerber::Image::penPaths
};

using Drawing = std::vector<DrawnShape>;

// These apply the image's objects in order, and throw Cancelled. A stroke that is partly erased becomes an area.
[[nodiscard]] Drawing positiveDrawing(const gerber::Image& image, const Progress& progress);
// Starts from `extent` filled. Dark objects erase, and clear ones put copper back.
[[nodiscard]] Drawing negativeDrawing(const gerber::Image& image, const Polygon& extent, const Progress& progress);

[[nodiscard]] BoxIndex indexOf(const Drawing& drawing);
[[nodiscard]] BoxIndex indexOf(std::span<const Point> places);

// False for a line or dot drawn with a pen of no size.
[[nodiscard]] bool hasArea(const Shape& shape);
// The start, the middle and the end of a segment or an arc; nothing for any other shape.
[[nodiscard]] std::optional<std::array<Point, 3>> pathPoints(const Shape& shape);
[[nodiscard]] Length diagonalOf(const Box& box);

} // namespace coppertrace::artwork
