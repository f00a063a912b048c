#include "core/formats/ipc2581/shape_reader.h"

#include "core/base/tr.h"
#include "core/formats/common/stray_arc.h"
#include "core/formats/ipc2581/lettering.h"
#include "core/formats/ipc2581/standard_primitives.h"
#include "core/formats/ipc2581/unread_content.h"
#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {
namespace {

constexpr std::size_t maxPiecesInAShape = 1'000'000;

std::vector<Path> edgesOf(const Shape& shape) {
    if (const auto* centre = std::get_if<Point>(&shape.core)) {
        const Point east = *centre + Point{shape.radius, {}};
        return {{Arc{east, east, *centre}}};
    }
    std::vector<Path> edges;
    std::ranges::transform(ringsOf(shape), std::back_inserter(edges), closedPathOf);
    return edges;
}

bool showsItsEdge(const FillStyle& style) {
    return style.fill != Fill::Solid && style.fill != Fill::Void;
}

} // namespace

ShapeReader::ShapeReader(XmlDocument& document, Units headerUnits, bool unitsForced) : m_document(document) {
    const std::map<Name, Dictionary*> dictionaries{
        {"DictionaryStandard", &m_standard}, {"DictionaryUser", &m_user},  {"DictionaryLineDesc", &m_lines},
        {"DictionaryFillDesc", &m_fills},    {"DictionaryFont", &m_fonts}, {"DictionaryColor", &m_colours}};
    for (const Node node : document.root().child("Content").children()) {
        const auto dictionary = dictionaries.find(tagOf(node));
        if (dictionary == dictionaries.end()) {
            continue;
        }
        const Name stated = unitsForced ? Name() : textOf(node, "units");
        if (!stated.empty() && !Units::named(stated)) {
            document.refuse(node, Tr::tr("%1 has the unknown units \"%2\".").arg(node.name(), toQString(stated)));
        }
        const Units units = Units::named(stated).value_or(headerUnits);
        for (const Node entry : node.children()) {
            const Name id = textOf(entry, "id");
            const bool fresh = dictionary->second->try_emplace(id, Entry{entry, units}).second;
            if (!fresh && dictionary->second != &m_colours) {
                document.report(
                    Severity::Warning, entry,
                    Tr::tr("%1 has a second entry named \"%2\". The first is used.").arg(node.name(), toQString(id)),
                    "entry twice");
            }
        }
    }
}

bool ShapeReader::isShape(Node node) {
    constexpr std::array<Name, 25> tags{"StandardPrimitiveRef",
                                        "Polyline",
                                        "Line",
                                        "Contour",
                                        "UserPrimitiveRef",
                                        "UserSpecial",
                                        "Arc",
                                        "Outline",
                                        "Circle",
                                        "RectCenter",
                                        "Oval",
                                        "RectRound",
                                        "RectCham",
                                        "RectCorner",
                                        "Butterfly",
                                        "Diamond",
                                        "Donut",
                                        "Ellipse",
                                        "Hexagon",
                                        "Moire",
                                        "Octagon",
                                        "Thermal",
                                        "Triangle",
                                        "Text",
                                        "Polygon"};
    return std::ranges::find(tags, tagOf(node)) != tags.end();
}

Node ShapeReader::shapeWithin(Node parent) {
    return parent.find_child(isShape);
}

const ShapeReader::Entry& ShapeReader::entryFor(Node reference, const Dictionary& dictionary) {
    const auto entry = dictionary.find(textOf(reference, "id"));
    if (entry == dictionary.end()) {
        throw BadElement(reference, Tr::tr("%1 refers to \"%2\", which is in no dictionary.")
                                        .arg(reference.name(), toQString(textOf(reference, "id"))));
    }
    return entry->second;
}

std::optional<LineStyle> ShapeReader::lineStyleOf(Node parent, Units units) const {
    if (const Node reference = parent.child("LineDescRef")) {
        const Entry& entry = entryFor(reference, m_lines);
        return LineStyle::of(entry.node.child("LineDesc"), entry.units);
    }
    const Node stated = parent.child("LineDesc");
    return stated ? std::optional(LineStyle::of(stated, units)) : std::nullopt;
}

std::optional<FillStyle> ShapeReader::fillStyleOf(Node parent, Units units) const {
    if (const Node reference = parent.child("FillDescRef")) {
        const Entry& entry = entryFor(reference, m_fills);
        return FillStyle::of(entry.node.child("FillDesc"), entry.units);
    }
    const Node stated = parent.child("FillDesc");
    return stated ? std::optional(FillStyle::of(stated, units)) : std::nullopt;
}

std::optional<std::uint32_t> ShapeReader::colourOf(Node parent) const {
    const Node reference = parent.child("ColorRef");
    const auto entry = reference ? m_colours.find(textOf(reference, "id")) : m_colours.end();
    const Node colour = (entry == m_colours.end() ? parent : entry->second.node).child("Color");
    const auto channel = [&](const char* name) { return std::min(colour.attribute(name).as_uint(), 255U); };
    return colour ? std::optional(channel("r") << 16 | channel("g") << 8 | channel("b")) : std::nullopt;
}

std::shared_ptr<const Figure> ShapeReader::figureOf(Node shape, const Scope& scope) {
    if (scope.depth > deepestNesting) {
        m_document.refuse(shape, Tr::tr("Shapes are nested more than %1 deep.").arg(deepestNesting));
    }
    if (tagOf(shape).ends_with("PrimitiveRef")) {
        return referredFigure(shape, scope.depth);
    }
    Figure figure = drawn(shape, scope);
    if (const Node xform = shape.child("Xform"); xform && tagOf(shape) != "Polygon" && tagOf(shape) != "Polyline") {
        figure.transform(Transform::of(xform, {}, scope.units));
    }
    requireModestSize(shape, figure);
    return std::make_shared<const Figure>(std::move(figure));
}

void ShapeReader::requireModestSize(Node shape, const Figure& figure) const {
    if (figure.pieces.size() > maxPiecesInAShape) {
        m_document.refuse(shape, Tr::tr("One shape has more than %L1 parts.").arg(maxPiecesInAShape));
    }
    const Box reach = Box::around(figure.frame.centre, std::max(figure.frame.width, figure.frame.height) / 2);
    if (!Box::around({}, farthestCoordinate * 2).contains(reach)) {
        throw BadElement(shape, Tr::tr("%1 is scaled to more than 100 metres.").arg(shape.name()));
    }
}

std::shared_ptr<const Figure> ShapeReader::referredFigure(Node reference, int depth) {
    Dictionary& dictionary = tagOf(reference) == "UserPrimitiveRef" ? m_user : m_standard;
    const Name id = textOf(reference, "id");
    const auto found = dictionary.find(id);
    if (found != dictionary.end() && found->second.figure) {
        return found->second.figure;
    }
    std::ignore = entryFor(reference, dictionary);
    Entry& entry = found->second;
    if (entry.beingRead) {
        m_document.refuse(reference, Tr::tr("The dictionary entry \"%1\" refers to itself, directly or through "
                                            "other entries.")
                                         .arg(toQString(id)));
    }
    if (!entry.fault) {
        entry.beingRead = true;
        try {
            const Node shape = shapeWithin(entry.node);
            if (!shape) {
                throw BadElement(entry.node,
                                 Tr::tr("The dictionary entry \"%1\" holds no known shape.").arg(toQString(id)));
            }
            entry.figure = figureOf(shape, {entry.units, {}, depth + 1});
        } catch (const BadElement& bad) {
            entry.fault = bad;
        }
        entry.beingRead = false;
    }
    if (entry.fault) {
        throw BadElement(*entry.fault);
    }
    return entry.figure;
}

Figure ShapeReader::drawn(Node shape, const Scope& scope) {
    const Name tag = tagOf(shape);
    if (tag == "Polyline" || tag == "Line" || tag == "Arc" || tag == "Outline") {
        return drawnStroke(shape, scope);
    }
    if (tag == "Contour" || tag == "Polygon") {
        return drawnContour(shape, scope);
    }
    if (tag == "UserSpecial") {
        return drawnGroup(shape, scope);
    }
    if (tag == "Text") {
        return drawnText(shape, scope);
    }
    return styled(standardPrimitive(shape, scope.units).value(), shape, scope);
}

Path::value_type ShapeReader::curveOf(Node node, Point start, Point end, Units units) {
    if (!node.attribute("clockwise")) {
        m_document.reportOnce(Severity::Warning, node,
                              Tr::tr("Some arcs have no direction, and the standard does not define one clearly. They "
                                     "were read as clockwise, as its schema says."),
                              "arc direction");
    }
    const Arc arc{start, end, units.point(node, "centerX", "centerY"), flagOf(node, "clockwise", true)};
    if (!isStrayArc(arc, m_boardDiagonal)) {
        return arc;
    }
    m_document.reportOnce(Severity::Note, node,
                          Tr::tr("Some arcs have ends that nearly meet and a centre far outside the board. They were "
                                 "read as straight lines."),
                          "stray arc");
    return Segment{start, end};
}

Path ShapeReader::pathOf(Node node, Units units) {
    Path path;
    std::optional<Point> pen;
    Node xform;
    for (Node step = node.first_child(); step; step = step.next_sibling()) {
        const Name tag = tagOf(step);
        if (tag == "PolyBegin") {
            pen = units.point(step);
        } else if (pen && tag == "PolyStepSegment") {
            pen = std::get<Segment>(path.emplace_back(Segment{*pen, units.point(step)})).end;
        } else if (pen && tag == "PolyStepCurve") {
            path.push_back(curveOf(step, *pen, units.point(step), units));
            pen = units.point(step);
        } else if (tag.starts_with("PolyStep")) {
            throw BadElement(node, Tr::tr("%1 does not start with a PolyBegin.").arg(node.name()));
        } else if (tag == "Xform") {
            xform = step;
        }
    }
    if (xform) {
        const Transform transform = Transform::of(xform, {}, units);
        for (auto& part : path) {
            std::visit(
                [&]<typename Curve>(Curve& curve) { curve = std::get<Curve>(transform.apply(Shape{curve}).core); },
                part);
        }
    }
    return path;
}

std::vector<Polygon> ShapeReader::areaOf(Node contour, Units units) {
    Ring outer = ringOf(pathOf(tagOf(contour) == "Polygon" ? contour : contour.child("Polygon"), units));
    if (outer.size() < 3) {
        return {};
    }
    std::vector<Ring> cutouts;
    for (const Node cutout : contour.children("Cutout")) {
        const Node wrapped = cutout.child("Polygon");
        cutouts.push_back(ringOf(pathOf(wrapped ? wrapped : cutout, units)));
    }
    return withCutouts(std::move(outer), std::move(cutouts));
}

Figure ShapeReader::drawnStroke(Node shape, const Scope& scope) {
    const Name tag = tagOf(shape);
    std::optional<LineStyle> line = lineStyleOf(shape, scope.units);
    Figure figure;
    Path path;
    if (tag == "Outline") {
        const Node polygon = shape.child("Polygon");
        path = pathOf(polygon, scope.units);
        line = line ? line : lineStyleOf(polygon, scope.units);
        if (const auto fill = fillStyleOf(polygon, scope.units)) {
            for (const Polygon& area : areaOf(polygon, scope.units)) {
                appendFill({area}, *fill, figure.pieces);
            }
        }
    } else if (tag == "Polyline") {
        path = pathOf(shape, scope.units);
    } else {
        const Point start = scope.units.point(shape, "startX", "startY");
        const Point end = scope.units.point(shape, "endX", "endY");
        path.push_back(tag == "Arc" ? curveOf(shape, start, end, scope.units) : Segment{start, end});
    }
    appendStroke(path, line.value_or(scope.line), figure.pieces);
    figure.fitFrame();
    return figure;
}

Figure ShapeReader::drawnContour(Node contour, const Scope& scope) {
    const Node polygon = tagOf(contour) == "Polygon" ? contour : contour.child("Polygon");
    std::optional<FillStyle> stated = fillStyleOf(polygon, scope.units);
    const FillStyle fill = (stated ? stated : fillStyleOf(contour, scope.units)).value_or(FillStyle());
    Figure figure;
    if (fill.fill != Fill::Hollow) {
        for (const Polygon& area : areaOf(contour, scope.units)) {
            appendFill({area}, fill, figure.pieces);
        }
    }
    if (showsItsEdge(fill)) {
        const LineStyle line =
            lineStyleOf(polygon, scope.units).value_or(lineStyleOf(contour, scope.units).value_or(scope.line));
        appendStroke(pathOf(polygon, scope.units), line, figure.pieces);
        for (const Node cutout : contour.children("Cutout")) {
            appendStroke(pathOf(cutout, scope.units), line, figure.pieces);
        }
    }
    figure.fitFrame();
    return figure;
}

Figure ShapeReader::styled(Figure solid, Node shape, const Scope& scope) const {
    const FillStyle fill = fillStyleOf(shape, scope.units).value_or(FillStyle());
    if (fill.fill == Fill::Solid) {
        return solid;
    }
    Figure figure;
    for (const Piece& piece : solid.pieces) {
        appendFill(piece.shape, fill, figure.pieces);
        if (showsItsEdge(fill)) {
            for (const Path& edge : edgesOf(piece.shape)) {
                appendStroke(edge, lineStyleOf(shape, scope.units).value_or(scope.line), figure.pieces);
            }
        }
    }
    figure.fitFrame();
    return figure;
}

Figure ShapeReader::drawnGroup(Node group, const Scope& scope) {
    Figure all;
    std::vector<Clearing> clearings;
    int members = 0;
    for (const Node member : group.children()) {
        if (!isShape(member) && tagOf(member) != "Location" && holdsGeometry(member)) {
            throw BadElement(member, Tr::tr("%1 holds no known shape.").arg(member.name()));
        }
        if (!isShape(member)) {
            continue;
        }
        const auto figure = figureOf(member, {scope.units, scope.line, scope.depth + 1});
        for (const Piece& piece : figure->pieces) {
            if (piece.clears()) {
                clearings.push_back({0, all.pieces.size()});
            }
            all.pieces.push_back(piece);
        }
        all.padShape = figure->padShape;
        all.frame = figure->frame;
        ++members;
        requireModestSize(group, all);
    }
    // A group of nothing but voids is itself a void, for the Set that holds it.
    if (!clearings.empty() && clearings.size() < all.pieces.size()) {
        std::vector<Piece> left;
        applyClearings(all.pieces, clearings, [&](std::size_t, const Piece& piece) { left.push_back(piece); });
        all.pieces = std::move(left);
    }
    if (members != 1) {
        all.fitFrame();
    }
    return all;
}

Figure ShapeReader::drawnText(Node text, const Scope& scope) {
    const Node bounds = text.child("BoundingBox");
    if (!bounds) {
        throw BadElement(text, Tr::tr("%1 has no %2.").arg(text.name(), "BoundingBox"));
    }
    const Box box = Box::spanning(scope.units.point(bounds, "lowerLeftX", "lowerLeftY"),
                                  scope.units.point(bounds, "upperRightX", "upperRightY"));
    const auto entry = m_fonts.find(textOf(text.child("FontRef"), "id"));
    if (const Node font = entry == m_fonts.end() ? Node() : entry->second.node.child("FontDefEmbedded")) {
        const Units units = entry->second.units;
        return lettered(toQString(textOf(text, "textString")), box, font,
                        {units, lineStyleOf(font, units).value_or(LineStyle()), scope.depth + 1}, *this);
    }
    m_document.reportOnce(Severity::Note, text,
                          Tr::tr("Some text is in a font that the file does not hold. Only its box is drawn."), "font");
    Figure figure;
    appendStroke(closedPathOf(cornersOf(box)), {}, figure.pieces);
    figure.fitFrame();
    return figure;
}

} // namespace coppertrace::ipc2581
