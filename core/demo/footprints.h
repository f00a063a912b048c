#pragma once

#include "core/model/test_point.h"

namespace coppertrace::demo {

// The demo is drawn in millimetres.
[[nodiscard]] constexpr Point place(double x, double y) {
    return {Length::fromMillimetres(x), Length::fromMillimetres(y)};
}

struct Land {
    Point centre;
    Length width;
    Length height;
    PadShape shape = PadShape::Rectangle;
    Length drill;
    Point escape; // from the centre, along the way out that a fine-pitch pin needs kept clear
};

// As seen from the side that the part is on. The lands are pins 1, 2, 3 and so on.
struct Footprint {
    QString package;
    std::vector<Land> lands;
    Ring outline;
};

enum class ChipSize : std::uint8_t { Inch0402, Inch0603, Inch0805, Inch1206 };

// Two terminals, pin 1 on the left.
[[nodiscard]] Footprint chip(ChipSize size);
// These three count down the left side from the top, and on counter-clockwise. `reach` is from the middle to a row.
[[nodiscard]] Footprint smallOutline(const QString& package, int pins, Length pitch, Length reach);
[[nodiscard]] Footprint quadFlatPack(const QString& package, int pins, Length pitch, Length reach);
[[nodiscard]] Footprint fourCorners(const QString& package, Point corner, Point landSize, Point bodySize);
// Along x, with pin 1 at the lower left.
[[nodiscard]] Footprint pinHeader(int rows, int columns);
[[nodiscard]] Footprint terminalBlock();
[[nodiscard]] Footprint microUsb();
[[nodiscard]] Footprint sot223();
[[nodiscard]] Footprint coinCellHolder();
[[nodiscard]] Footprint testPad();
[[nodiscard]] Footprint mountingHole();

// Counter-clockwise, from the point on its right. The number of sides divides 32.
[[nodiscard]] Ring regularPolygon(Point centre, Length radius, int sides);
[[nodiscard]] Ring roundedRectangle(const Box& box, Length radius);

} // namespace coppertrace::demo
