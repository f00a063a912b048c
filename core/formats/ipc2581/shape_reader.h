#pragma once

#include "core/formats/ipc2581/strokes.h"

#include <unordered_map>

namespace coppertrace::ipc2581 {

// Turns shape elements into figures, and holds the dictionaries that they refer to. An entry is read on first
// use. What cannot be drawn throws BadElement; shapes that refer to themselves, or nest without end, throw Error.
class ShapeReader {
public:
    // What a shape takes from its surroundings.
    struct Scope {
        Units units;
        LineStyle line; // for strokes that state none
        int depth = 0;
    };

    // A dictionary without units of its own has the header's. With `unitsForced`, all have.
    ShapeReader(XmlDocument& document, Units headerUnits, bool unitsForced);

    // A reference to a shape counts as one.
    [[nodiscard]] static bool isShape(Node node);
    [[nodiscard]] static Node shapeWithin(Node parent);

    [[nodiscard]] std::shared_ptr<const Figure> figureOf(Node shape, const Scope& scope);
    // Of a Polygon, Polyline or Cutout, under its own Xform.
    [[nodiscard]] Path pathOf(Node node, Units units);
    // Of a Contour or a Profile.
    [[nodiscard]] std::vector<Polygon> areaOf(Node contour, Units units);

    // Of the step that is being read, or nothing. An arc far larger than its board is an exporter's slip.
    void setBoardDiagonal(std::optional<Length> diagonal) { m_boardDiagonal = diagonal; }

    // These three read a child of the node, stated in place or by reference.
    [[nodiscard]] std::optional<LineStyle> lineStyleOf(Node parent, Units units) const;
    [[nodiscard]] std::optional<FillStyle> fillStyleOf(Node parent, Units units) const;
    [[nodiscard]] std::optional<std::uint32_t> colourOf(Node parent) const;

private:
    struct Entry {
        Node node;
        Units units;
        std::shared_ptr<const Figure> figure;
        std::optional<BadElement> fault;
        bool beingRead = false;
    };
    using Dictionary = std::unordered_map<Name, Entry>;

    [[nodiscard]] static const Entry& entryFor(Node reference, const Dictionary& dictionary);
    [[nodiscard]] std::shared_ptr<const Figure> referredFigure(Node reference, int depth);
    [[nodiscard]] Figure drawn(Node shape, const Scope& scope);
    [[nodiscard]] Figure drawnStroke(Node shape, const Scope& scope);
    [[nodiscard]] Figure drawnContour(Node contour, const Scope& scope);
    [[nodiscard]] Figure drawnGroup(Node group, const Scope& scope);
    [[nodiscard]] Figure drawnText(Node text, const Scope& scope);
    [[nodiscard]] Figure styled(Figure solid, Node shape, const Scope& scope) const;
    [[nodiscard]] Path::value_type curveOf(Node node, Point start, Point end, Units units);
    void requireModestSize(Node shape, const Figure& figure) const;

    XmlDocument& m_document;
    std::optional<Length> m_boardDiagonal;
    Dictionary m_standard;
    Dictionary m_user;
    Dictionary m_lines;
    Dictionary m_fills;
    Dictionary m_fonts;
    Dictionary m_colours;
};

} // namespace coppertrace::ipc2581
