#pragma once

#include "core/geometry/shape.h"

#include <span>
#include <string>

namespace coppertrace::gerber {

// The words of an aperture macro after its name.
using Macro = std::vector<std::string>;

// A part of an aperture, which adds to the parts before it or cuts from them.
struct Primitive {
    Shape shape;
    bool adds = true;
};

// `unit` is in nanometres. These two throw an Error with the cause alone.
[[nodiscard]] std::vector<Primitive> evaluateMacro(const Macro& macro, std::span<const double> parameters, double unit);
// With a corner on the positive x axis.
[[nodiscard]] Shape regularPolygon(Point centre, Length diameter, double corners);

} // namespace coppertrace::gerber
