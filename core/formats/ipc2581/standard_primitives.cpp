#include "core/formats/ipc2581/standard_primitives.h"

#include "core/base/tr.h"
#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {
namespace {

Figure customFigure(const std::vector<Shape>& shapes) {
    Figure figure;
    for (const Shape& shape : shapes) {
        figure.pieces.push_back({shape});
    }
    figure.fitFrame();
    return figure;
}

Figure polygonFigure(Ring ring) {
    return customFigure({{Polygon({std::move(ring)})}});
}

Figure plainFigure(PadShape padShape, const Rectangle& frame, const Shape& shape) {
    return {{{shape}}, padShape, frame};
}

Rectangle frameOf(Node node, Units units) {
    return {{}, units.size(node, "width"), units.size(node, "height")};
}

// With a corner pointing north.
Shape regularPolygon(int corners, Length acrossCorners) {
    Ring ring;
    for (int corner = 0; corner < corners; ++corner) {
        ring.push_back(rotated({{}, acrossCorners / 2}, Angle::fromDegrees(360.0 * corner / corners)));
    }
    return {Polygon({ring})};
}

Shape namedShape(Node node, Length size) {
    const Name name = textOf(node, "shape");
    if (isOneOf(name, {"ROUND"})) {
        return Shape::circle({}, size);
    }
    if (isOneOf(name, {"SQUARE"})) {
        return {Rectangle{{}, size, size}};
    }
    if (isOneOf(name, {"HEXAGON", "OCTAGON"})) {
        return regularPolygon(isOneOf(name, {"HEXAGON"}) ? 6 : 8, size);
    }
    throw BadElement(node, Tr::tr("%1 has the unknown shape \"%2\".").arg(node.name(), toQString(name)));
}

Figure figureLess(const Shape& whole, const std::vector<Shape>& removed) {
    return customFigure(shapesOf(differenceOf({&whole, 1}, removed)));
}

Figure butterflyFigure(Node node, Units units) {
    const Length size = units.size(node, isOneOf(textOf(node, "shape"), {"SQUARE"}) ? "side" : "diameter");
    const Point corner{size / 2, size / 2};
    return figureLess(namedShape(node, size), {{Rectangle{corner, size, size}}, {Rectangle{-corner, size, size}}});
}

Figure circleFigure(Node node, Units units) {
    const Length diameter = units.size(node, "diameter");
    return plainFigure(PadShape::Round, {{}, diameter, diameter}, Shape::circle({}, diameter));
}

Figure diamondFigure(Node node, Units units) {
    const Rectangle frame = frameOf(node, units);
    const Point east{frame.width / 2, {}};
    const Point north{{}, frame.height / 2};
    return polygonFigure({east, north, -east, -north});
}

Figure donutFigure(Node node, Units units) {
    return figureLess(namedShape(node, units.size(node, "outerDiameter")),
                      {namedShape(node, units.size(node, "innerDiameter"))});
}

Figure ellipseFigure(Node node, Units units) {
    const Rectangle frame = frameOf(node, units);
    const double longer = std::max({frame.width.real(), frame.height.real(), 1.0});
    const Point east{Length::rounded(longer / 2), {}};
    Ring ring;
    for (int quarter = 0; quarter < 4; ++quarter) {
        appendChords(
            {rotated(east, Angle::fromDegrees(90 * quarter)), rotated(east, Angle::fromDegrees(90 * quarter + 90))},
            ring);
    }
    for (Point& vertex : ring) {
        vertex = {vertex.x.scaled(frame.width.real() / longer), vertex.y.scaled(frame.height.real() / longer)};
    }
    return polygonFigure(ring);
}

template <int Corners>
Figure regularFigure(Node node, Units units) {
    return customFigure({regularPolygon(Corners, units.size(node, "length"))});
}

Figure moireFigure(Node node, Units units) {
    const Length ringWidth = units.size(node, "ringWidth");
    const Length gap = units.size(node, "ringGap");
    std::vector<Shape> shapes;
    Length radius = units.size(node, "diameter") / 2;
    for (int ring = countOf(node, "ringNumber", 1, 1000); ring > 0 && radius > Length(); --ring, radius -= gap) {
        shapes.push_back({Arc{{radius, {}}, {radius, {}}}, ringWidth / 2});
    }
    const Length lineWidth = units.size(node, "lineWidth", 0);
    const Length lineLength = units.size(node, "lineLength", 0);
    if (!lineWidth.isZero() && !lineLength.isZero()) {
        const Angle angle = Angle::fromDegrees(numberOf(node, "lineAngle", 0));
        shapes.push_back({Rectangle{{}, lineLength, lineWidth, angle}});
        shapes.push_back({Rectangle{{}, lineWidth, lineLength, angle}});
    }
    return customFigure(shapes);
}

Figure ovalFigure(Node node, Units units) {
    const Rectangle frame = frameOf(node, units);
    return plainFigure(frame.width == frame.height ? PadShape::Round : PadShape::Oval, frame, Shape::oval(frame));
}

Figure centredRectangleFigure(Node node, Units units) {
    const Rectangle frame = frameOf(node, units);
    return plainFigure(PadShape::Rectangle, frame, {frame});
}

Figure corneredRectangleFigure(Node node, Units units) {
    const Box box =
        Box::spanning(units.point(node, "lowerLeftX", "lowerLeftY"), units.point(node, "upperRightX", "upperRightY"));
    const Rectangle frame{box.centre(), box.width(), box.height()};
    return plainFigure(PadShape::Rectangle, frame, {frame});
}

Figure trimmedRectangleFigure(Node node, Units units) {
    const bool rounded = tagOf(node) == "RectRound";
    const Rectangle frame = frameOf(node, units);
    const Length trim = std::min({units.size(node, rounded ? "radius" : "chamfer"), frame.width / 2, frame.height / 2});
    const std::array trimmed{flagOf(node, "upperRight"), flagOf(node, "upperLeft"), flagOf(node, "lowerLeft"),
                             flagOf(node, "lowerRight")};
    const auto count = trim.isZero() ? 0 : std::ranges::count(trimmed, true);
    if (count == 0 || (count == 4 && rounded)) {
        return plainFigure(PadShape::Rectangle, frame, Shape::rectangle(frame, count == 0 ? Length() : trim));
    }

    Ring ring;
    for (int quarter = 0; quarter < 4; ++quarter) {
        const Angle turn = Angle::fromDegrees(90 * quarter);
        const Point outwards = rotated({trim, trim}, turn);
        const Point corner{frame.width / (outwards.x > Length() ? 2 : -2),
                           frame.height / (outwards.y > Length() ? 2 : -2)};
        const Point centre = corner - outwards;
        const Arc arc{centre + rotated({trim, {}}, turn), centre + rotated({{}, trim}, turn), centre};
        ring.push_back(trimmed[quarter] ? arc.start : corner);
        if (trimmed[quarter] && rounded) {
            appendChords(arc, ring);
        } else if (trimmed[quarter]) {
            ring.push_back(arc.end);
        }
    }
    return polygonFigure(ring);
}

// The ring that is left between the spokes. On a negative plane that is the clearance.
Figure thermalFigure(Node node, Units units) {
    const Length outer = units.size(node, "outerDiameter");
    const Length inner = units.size(node, "innerDiameter");
    const char* const widthAttribute = node.attribute("spokeWidth") ? "spokeWidth" : "gap";
    const Length width = node.attribute(widthAttribute) ? units.size(node, widthAttribute) : (outer - inner).abs();
    const int spokes = countOf(node, "spokeCount", isOneOf(textOf(node, "shape"), {"HEXAGON"}) ? 3 : 4, 100);
    const double firstAngle = numberOf(node, "spokeStartAngle", 45);
    std::vector<Shape> removed{namedShape(node, inner)};
    for (int spoke = 0; spoke < spokes; ++spoke) {
        const Angle angle = Angle::fromDegrees(firstAngle + 360.0 * spoke / spokes);
        removed.push_back({Rectangle{rotated({outer / 2, {}}, angle), outer, width, angle}});
    }
    return figureLess(namedShape(node, outer), removed);
}

Figure triangleFigure(Node node, Units units) {
    const Length halfBase = units.size(node, "base") / 2;
    const Length halfHeight = units.size(node, "height") / 2;
    return polygonFigure({{-halfBase, -halfHeight}, {halfBase, -halfHeight}, {{}, halfHeight}});
}

} // namespace

std::optional<Figure> standardPrimitive(Node node, Units units) {
    static const std::map<Name, Figure (*)(Node, Units)> makers{
        {"Butterfly", butterflyFigure},
        {"Circle", circleFigure},
        {"Diamond", diamondFigure},
        {"Donut", donutFigure},
        {"Ellipse", ellipseFigure},
        {"Hexagon", regularFigure<6>},
        {"Moire", moireFigure},
        {"Octagon", regularFigure<8>},
        {"Oval", ovalFigure},
        {"RectCenter", centredRectangleFigure},
        {"RectCham", trimmedRectangleFigure},
        {"RectCorner", corneredRectangleFigure},
        {"RectRound", trimmedRectangleFigure},
        {"Thermal", thermalFigure},
        {"Triangle", triangleFigure},
    };
    const auto maker = makers.find(tagOf(node));
    return maker == makers.end() ? std::nullopt : std::optional(maker->second(node, units));
}

} // namespace coppertrace::ipc2581
