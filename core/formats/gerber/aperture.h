#pragma once

#include "core/formats/gerber/macro.h"

namespace coppertrace::gerber {

// The shape of an aperture about its own origin.
struct ApertureShape {
    std::vector<Shape> pieces; // what a flash leaves; none for an aperture with no area
    Shape pen;                 // what a draw drags: convex, and without holes
    std::size_t work = 0;      // how many vertices it took to make
};

// `kind` is C, R, O or P, and `unit` is in nanometres. These two throw an Error with the cause alone.
[[nodiscard]] ApertureShape standardAperture(char kind, std::span<const double> parameters, double unit);
[[nodiscard]] ApertureShape combinePrimitives(std::vector<Primitive> primitives);

// What a pen covers as its origin moves along a line, without turning.
[[nodiscard]] Shape dragged(const Shape& pen, const Segment& path);

[[nodiscard]] std::size_t vertexCount(const Shape& shape);

} // namespace coppertrace::gerber
