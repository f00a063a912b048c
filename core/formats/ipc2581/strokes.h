#pragma once

#include "core/formats/ipc2581/figure.h"

namespace coppertrace::ipc2581 {

// Lines and arcs, each starting where the one before it ends.
using Path = std::vector<std::variant<Segment, Arc>>;

enum class LineEnd : std::uint8_t { Round, Square, Flat };
enum class LinePattern : std::uint8_t { Solid, Dotted, Dashed, Centre, Phantom, Erase };

struct LineStyle {
    Length width;
    LineEnd end = LineEnd::Round;
    LinePattern pattern = LinePattern::Solid;

    [[nodiscard]] static LineStyle of(Node lineDesc, Units units);
};

enum class Fill : std::uint8_t { Solid, Hollow, Hatch, Mesh, Void };

struct FillStyle {
    Fill fill = Fill::Solid;
    Length lineWidth;
    std::array<Length, 2> pitches;
    std::array<Angle, 2> angles;

    [[nodiscard]] static FillStyle of(Node fillDesc, Units units);
};

[[nodiscard]] Ring cornersOf(const Box& box);
[[nodiscard]] Path closedPathOf(const Ring& ring);
// With chords for the arcs.
[[nodiscard]] std::vector<Point> verticesOf(const Path& path);
[[nodiscard]] Ring ringOf(const Path& path);

// A pattern too fine to draw is drawn solid.
void appendStroke(const Path& path, const LineStyle& style, std::vector<Piece>& pieces);
// The inside of a closed shape.
void appendFill(const Shape& shape, const FillStyle& style, std::vector<Piece>& pieces);

} // namespace coppertrace::ipc2581
