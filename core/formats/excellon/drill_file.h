#pragma once

#include "core/geometry/shape.h"
#include "core/model/diagnostic.h"
#include "core/model/layer.h"

namespace coppertrace::excellon {

enum class Plating : std::uint8_t { Unstated, Plated, Unplated };

// How to read a number that has no decimal point.
struct NumberFormat {
    bool metric = false;
    int wholeDigits = 2;
    int decimalDigits = 4;
    bool countsFromLeft = true; // leading zeros are kept ("LZ"), so trailing ones may be missing

    bool operator==(const NumberFormat&) const = default;
};

// A round hole is a Point, and a slot or one cut of a rout is a Segment or an Arc. The radius is the tool's, and zero
// where no file gives its size.
struct Hole {
    Shape shape;
    Plating plating = Plating::Unstated;
    std::uint32_t line = 0;
};

struct DrillFile {
    std::vector<Hole> holes;
    std::optional<LayerSpan> span; // nothing where it is not stated

    NumberFormat format; // as it was read
    // The other formats that the file allows, likeliest first. Empty where it states its own or writes decimal points.
    std::vector<NumberFormat> otherFormats;

    bool damaged = false;                // holes may be missing; the diagnostics say why
    std::vector<Diagnostic> diagnostics; // their source has the line only

    [[nodiscard]] bool formatIsStated() const { return otherFormats.empty(); }
};

// Such as "2.4 inch, leading zeros kept".
[[nodiscard]] QString describe(const NumberFormat& format);

} // namespace coppertrace::excellon
