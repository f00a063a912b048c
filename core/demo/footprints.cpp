#include "core/demo/footprints.h"

namespace coppertrace::demo {
namespace {

constexpr int circleSteps = 32;

// From a table, since the sine of one platform is not quite that of another.
Point onCircle(Length radius, int step) {
    constexpr std::array sines{0.0, 0.19509, 0.38268, 0.55557, 0.70711, 0.83147, 0.92388, 0.98079, 1.0};
    const int quarter = step / 8;
    const auto within = static_cast<std::size_t>(step % 8);
    return rotated({radius.scaled(sines[8 - within]), radius.scaled(sines[within])}, Angle::fromDegrees(90 * quarter));
}

Ring body(Point size) {
    const auto corners = Rectangle{{}, size.x, size.y}.corners();
    return {corners.begin(), corners.end()};
}

// The cut corner marks pin 1.
Ring keyedBody(Point size) {
    const Length x = size.x / 2;
    const Length y = size.y / 2;
    const Length cut = std::min(1_mm, x / 3);
    return {{-x, -y}, {x, -y}, {x, y}, {cut - x, y}, {-x, y - cut}};
}

void addRows(Footprint& footprint, int sides, int pins, Length pitch, Length reach) {
    const int perSide = pins / sides;
    const Length length = reach < 2_mm ? 1_mm : 1.5_mm;
    const Length width = std::min(0.6_mm, pitch.scaled(0.56));
    for (int side = 0; side < sides; ++side) {
        const Angle turn = Angle::fromDegrees(360.0 * side / sides);
        const bool upright = sides == 4 && side % 2 == 1;
        for (int pin = 0; pin < perSide; ++pin) {
            footprint.lands.push_back({.centre = rotated({-reach, pitch * (perSide - 1 - 2 * pin) / 2}, turn),
                                       .width = upright ? width : length,
                                       .height = upright ? length : width,
                                       .escape = sides == 4 ? rotated(place(-2, 0), turn) : Point{}});
        }
    }
}

Land throughHole(Point centre, Length size, Length drill, bool first) {
    return {centre, size, size, first ? PadShape::Rectangle : PadShape::Round, drill};
}

} // namespace

Footprint chip(ChipSize size) {
    struct Row {
        const char* package;
        Length reach;
        Point land;
    };
    constexpr std::array rows{Row{"0402", 0.5_mm, place(0.55, 0.6)}, Row{"0603", 0.75_mm, place(0.8, 0.9)},
                              Row{"0805", 1_mm, place(1, 1.4)}, Row{"1206", 1.5_mm, place(1.15, 1.8)}};
    const Row& row = rows[static_cast<std::size_t>(size)];
    return {QString::fromLatin1(row.package),
            {{{-row.reach, {}}, row.land.x, row.land.y}, {{row.reach, {}}, row.land.x, row.land.y}},
            body({row.reach * 2 + row.land.x + 0.3_mm, row.land.y + 0.3_mm})};
}

Footprint smallOutline(const QString& package, int pins, Length pitch, Length reach) {
    const Length width = std::max(1.6_mm, reach * 2 - 1.5_mm);
    Footprint footprint{package, {}, keyedBody({width, pitch * (pins / 2) + 0.4_mm})};
    addRows(footprint, 2, pins, pitch, reach);
    return footprint;
}

Footprint quadFlatPack(const QString& package, int pins, Length pitch, Length reach) {
    const Length side = reach * 2 - 1.5_mm;
    Footprint footprint{package, {}, keyedBody({side, side})};
    addRows(footprint, 4, pins, pitch, reach);
    return footprint;
}

Footprint fourCorners(const QString& package, Point corner, Point landSize, Point bodySize) {
    Footprint footprint{package, {}, body(bodySize)};
    for (const Point centre : {Point{-corner.x, corner.y}, -corner, Point{corner.x, -corner.y}, corner}) {
        footprint.lands.push_back({centre, landSize.x, landSize.y});
    }
    return footprint;
}

Footprint pinHeader(int rows, int columns) {
    constexpr Length pitch = 2.54_mm;
    Footprint footprint{QStringLiteral("HDR-%1x%2").arg(rows).arg(columns), {}, body({pitch * columns, pitch * rows})};
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < rows; ++row) {
            const Point centre{pitch * (2 * column + 1 - columns) / 2, pitch * (2 * row + 1 - rows) / 2};
            footprint.lands.push_back(throughHole(centre, 1.6_mm, 1_mm, footprint.lands.empty()));
        }
    }
    return footprint;
}

Footprint terminalBlock() {
    Footprint footprint{QStringLiteral("TB-3.5-3"), {}, body(place(11, 6.5))};
    for (const double x : {-3.5, 0.0, 3.5}) {
        footprint.lands.push_back(throughHole(place(x, 0), 2.3_mm, 1.2_mm, footprint.lands.empty()));
    }
    return footprint;
}

Footprint microUsb() {
    Footprint footprint{QStringLiteral("USB-MICRO-B"), {}, body(place(5.6, 8.8))};
    for (int pin = 0; pin < 5; ++pin) {
        footprint.lands.push_back({{2.25_mm, 0.65_mm * (2 - pin)}, 1.35_mm, 0.4_mm});
    }
    for (const double side : {1.0, -1.0}) {
        footprint.lands.push_back({place(2, 2.75 * side), 1.5_mm, 1.2_mm, PadShape::Oval, 0.7_mm});
        footprint.lands.push_back({place(-0.75, 3.5 * side), 1.9_mm, 1.3_mm, PadShape::Oval, 0.8_mm});
        footprint.lands.push_back({place(-0.5, 1.1 * side), 1.9_mm, 1.5_mm});
    }
    return footprint;
}

Footprint sot223() {
    Footprint footprint{QStringLiteral("SOT-223"), {}, body(place(3.6, 6.6))};
    for (const double y : {2.3, 0.0, -2.3}) {
        footprint.lands.push_back({place(-3, y), 2_mm, 1.3_mm});
    }
    footprint.lands.push_back({place(3, 0), 2_mm, 3.6_mm});
    return footprint;
}

Footprint coinCellHolder() {
    return {QStringLiteral("CR1220"),
            {{place(-7.5, 0), 2.5_mm, 3.5_mm}, {{}, 5_mm, 5_mm, PadShape::Round}, {place(7.5, 0), 2.5_mm, 3.5_mm}},
            regularPolygon({}, 6.5_mm, circleSteps)};
}

Footprint testPad() {
    return {QStringLiteral("TP-1.2"), {{{}, 1.2_mm, 1.2_mm, PadShape::Round}}, regularPolygon({}, 0.85_mm, 16)};
}

Footprint mountingHole() {
    return {QStringLiteral("M2.5"), {throughHole({}, 4.6_mm, 2.7_mm, false)}, regularPolygon({}, 2.6_mm, circleSteps)};
}

Ring regularPolygon(Point centre, Length radius, int sides) {
    Ring ring;
    for (int step = 0; step < circleSteps; step += circleSteps / sides) {
        ring.push_back(centre + onCircle(radius, step));
    }
    return ring;
}

Ring roundedRectangle(const Box& box, Length radius) {
    const Box inner = box.grown(-radius);
    Ring ring;
    int first = 0;
    for (const Point corner :
         {inner.max, Point{inner.min.x, inner.max.y}, inner.min, Point{inner.max.x, inner.min.y}}) {
        for (int step = first; step <= first + circleSteps / 4; ++step) {
            ring.push_back(corner + onCircle(radius, step));
        }
        first += circleSteps / 4;
    }
    return ring;
}

} // namespace coppertrace::demo
