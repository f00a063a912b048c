#include "core/formats/ipc2581/holes.h"

#include "core/base/tr.h"
#include "core/formats/ipc2581/machining.h"
#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {
namespace {

bool isPlated(Node hole) {
    const Name status = textOf(hole, "platingStatus");
    if (!isOneOf(status, {"PLATED", "NONPLATED", "VIA", "VIA_CAPPED"})) {
        throw BadElement(
            hole, Tr::tr("%1 has the unknown platingStatus \"%2\".").arg(hole.name(), excerptForMessage(status)));
    }
    return !isOneOf(status, {"NONPLATED"});
}

// The smallest breadth across the axes or across the longest side.
Length slotWidth(const Shape& slot) {
    if (std::holds_alternative<Segment>(slot.core) || std::holds_alternative<Arc>(slot.core)) {
        return slot.radius * 2;
    }
    Vector longest{1, 0};
    for (const Ring& ring : ringsOf(slot)) {
        for (std::size_t at = 0; at < ring.size(); ++at) {
            const Vector side = Vector::of(ring[(at + 1) % ring.size()] - ring[at]);
            longest = side.length() > longest.length() ? side : longest;
        }
    }
    const Box turned = slot.placed({.rotation = Angle::fromRadians(-std::atan2(longest.y, longest.x))}).bounds();
    return std::min({turned.height(), slot.bounds().width(), slot.bounds().height()});
}

// Closed outlines stand for what they enclose. Revision A and B slots may also be a chain of hairlines.
std::vector<Shape> slotAreas(Design& design, Node slot) {
    std::vector<Shape> areas;
    Path hairlines;
    for (const Node child : slot.children()) {
        if (!ShapeReader::isShape(child)) {
            continue;
        }
        if (tagOf(child) == "Outline") {
            std::ranges::move(shapesOf(design.shapes.areaOf(child, design.units)), std::back_inserter(areas));
            continue;
        }
        const auto figure = design.shapes.figureOf(child, {design.units});
        for (const Piece& piece : figure->pieces) {
            if (!piece.isHairline()) {
                areas.push_back(piece.shape);
            } else if (const auto* arc = std::get_if<Arc>(&piece.shape.core)) {
                hairlines.emplace_back(*arc);
            } else {
                hairlines.emplace_back(std::get<Segment>(piece.shape.core));
            }
        }
    }
    if (Ring ring = ringOf(hairlines); areas.empty() && ring.size() >= 3) {
        areas.push_back({Polygon({std::move(ring)})});
    }
    return areas.size() > 1 ? shapesOf(unionOf(areas)) : areas;
}

} // namespace

DrawnHole readHole(Design& design, Node hole) {
    const Point position = design.units.point(hole);
    const Length diameter = design.units.size(hole, "diameter");
    const Shape shape = isOneOf(textOf(hole, "type"), {"SQUARE"})
                            ? Shape{Rectangle{position, diameter, diameter,
                                              Transform::of(hole.child("Xform"), {}, design.units).placement.rotation}}
                            : Shape::circle(position, diameter);
    return {.hole = {shape, diameter, isPlated(hole)},
            .position = position,
            .source = design.document.lineOf(hole),
            .via = startsWithAnyCase(textOf(hole, "platingStatus"), "VIA")};
}

void readSlot(StepDraft& step, Node slot, const FileLayer& layer, DrawnHole pattern) {
    Design& design = step.design;
    const Transform transform =
        Transform::of(slot.child("Xform"), design.units.location(slot.child("Location")), design.units);
    const std::vector<Shape> areas = slotAreas(design, slot);
    if (areas.empty()) {
        throw BadElement(slot, Tr::tr("%1 holds no known shape.").arg(slot.name()));
    }
    const bool plated = isPlated(slot);
    const bool cavity = slot.child("MaterialCut") || slot.child("MaterialLeft");
    // What fills it may be a copper coin.
    if (const Node fill = slot.child("Fill"); fill && !plated) {
        step.reportUnread(fill, "SlotCavity/Fill");
    }
    pattern.source = design.document.lineOf(slot);
    for (const Shape& area : areas) {
        const Shape shape = transform.apply(area);
        pattern.hole = {shape, slotWidth(shape), plated, cavity ? HoleKind::Cavity : HoleKind::Drilled};
        if (cavity) {
            pattern.span = readCavityDepth(step, slot, layer, pattern.hole);
        }
        if (plated || !cavity) {
            pattern.position = shape.bounds().centre();
            step.holes.push_back(pattern);
            continue;
        }
        for (Ring& ring : ringsOf(shape)) {
            ring.push_back(ring.front());
            step.board.outlines.push_back({OutlineKind::OtherFabrication, std::move(ring), {}, false, pattern.source});
        }
    }
}

void addHolesFromPadStackDefinitions(StepDraft& step) {
    std::unordered_map<Name, DrawnHole> definitions;
    for (const Node definition : step.node.children("PadStackDef")) {
        if (const Node hole = definition.child("PadstackHoleDef")) {
            step.design.attempt([&] { definitions.emplace(textOf(definition, "name"), readHole(step.design, hole)); });
        }
    }
    for (const DrawnPad& pad : step.pads) {
        const auto definition = definitions.find(pad.padStack);
        if (definition != definitions.end() && !definition->second.hole.diameter.isZero()) {
            DrawnHole& hole = step.holes.emplace_back(definition->second);
            hole.hole.shape = Shape::circle(pad.location, hole.hole.diameter);
            hole.position = pad.location;
            hole.span = {pad.pad.layer, pad.pad.layer};
            hole.padStack = pad.padStack;
            hole.source = pad.source;
            hole.onOneLayer = true;
        }
    }
    if (!step.holes.empty()) {
        step.design.document.report(Severity::Warning, step.node,
                                    Tr::tr("The export has no drill data. Holes were taken from the pad stack "
                                           "definitions, and assumed to run from each stack's first pad to its last."));
    }
}

} // namespace coppertrace::ipc2581
