#include "core/formats/ipc2581/layer_content.h"

#include "core/base/memory_hints.h"
#include "core/base/tr.h"
#include "core/formats/ipc2581/holes.h"
#include "core/formats/ipc2581/layer_canvas.h"
#include "core/formats/ipc2581/machining.h"
#include "core/formats/ipc2581/unread_content.h"

#include <set>

namespace coppertrace::ipc2581 {
namespace {

// A few lines can refer to billions of shapes, so the limit follows what the file could have spelt out.
constexpr std::size_t shapesInAnyFile = 1'500'000;
constexpr std::size_t bytesForAFurtherShape = 20;

// An element that draws on one layer, with what the element round it adds.
struct Drawing {
    Node node; // a LayerFeature, a LayerPad or a PhyNetPoint
    NetId net;
    Id<DrawnHole> hole;
};

// What a Set says of all that it holds.
struct SetTraits {
    Node node;
    NetId net;
    LineStyle line;
    bool negative = false;
};

// From the leaves up, since pugixml recurses to free a node, and elements that are not read may nest without limit.
void discard(Node element) {
    const Node above = element.parent();
    for (Node node = element; node != above;) {
        if (const Node child = node.first_child()) {
            node = child;
        } else {
            Node parent = node.parent();
            parent.remove_child(std::exchange(node, parent));
        }
    }
}

class LayerReader {
public:
    LayerReader(StepDraft& step, const FileLayer& layer)
        : m_step(step), m_design(step.design), m_layer(layer), m_canvas(step, layer) {}

    void read(const std::vector<Drawing>& drawings) {
        for (const Drawing& drawing : drawings) {
            if (tagOf(drawing.node) == "LayerFeature") {
                readSets(drawing);
                continue;
            }
            m_canvas.beginSet(false);
            attempt([&] {
                readPad(drawing.node,
                        {.net = drawing.net, .hole = drawing.hole, .inPadStack = tagOf(drawing.node) == "LayerPad"},
                        {});
            });
        }
        m_canvas.finish();
    }

private:
    [[nodiscard]] bool isCopper() const { return m_layer.use == LayerUse::Copper; }
    [[nodiscard]] bool conducts() const {
        return isCopper() || m_layer.use == LayerUse::Drill || m_layer.use == LayerUse::EdgePlating;
    }

    void passOver(Node unknown) {
        if (conducts() && holdsGeometry(unknown)) {
            m_step.reportUnread(unknown, unknown.name());
        }
    }

    template <typename Read>
    void attempt(const Read& read) {
        if (!m_design.attempt(read) && conducts()) {
            m_step.lostCopper = true;
        }
    }

    // The tree is twice the size of the file. Each set goes once it is read, and the board grows in its place.
    void readSets(const Drawing& layer) {
        while (const Node child = layer.node.first_child()) {
            if (tagOf(child) == "Set") {
                attempt([&] { readSet(child, layer.net); });
            } else {
                passOver(child);
            }
            discard(child);
        }
    }

    void readSet(Node node, NetId routeNet) {
        const NetId own = conducts() ? m_step.netNamed(textOf(node, "net")) : NetId();
        const SetTraits set{node, own ? own : routeNet,
                            m_design.shapes.lineStyleOf(node, m_design.units).value_or(LineStyle()),
                            isOneOf(textOf(node, "polarity"), {"NEGATIVE"})};
        // All that a mask layer draws is an opening, so negative sets on a negative mask are openings too.
        m_canvas.beginSet(set.negative && (isCopper() || !m_layer.negative));
        for (Node child = node.first_child(); child; child = child.next_sibling()) {
            attempt([&] { readSetMember(child, set); });
        }
    }

    void readSetMember(Node member, const SetTraits& set) {
        const Name tag = tagOf(member);
        const bool drilled = m_layer.use == LayerUse::Drill;
        if (tag == "Pad" && !drilled) {
            readPad(member,
                    {.net = set.net,
                     .via = isOneOf(textOf(set.node, "padUsage"), {"VIA"}),
                     .testPoint = flagOf(set.node, "testPoint"),
                     .clearance = set.negative},
                    set.line);
        } else if (tag == "Features" && (!drilled || isOneOf(textOf(m_layer.node, "layerFunction"), {"ROUT"}))) {
            readFeatures(member, set);
        } else if ((tag == "Hole" || tag == "SlotCavity" || tag == "Slot") && (drilled || isCopper())) {
            readOpening(member, set);
        } else if (tag == "NetShort") {
            readIntendedShort(member);
        } else if (tag.ends_with("Fiducial") || tag == "BadBoardMark" || tag == "GoodPanelMark") {
            readFiducial(member, set);
        } else if (tag.starts_with("Color") && isCopper() && !set.net &&
                   !m_design.copperColours[m_layer.number.index()]) {
            m_design.copperColours[m_layer.number.index()] = m_design.shapes.colourOf(set.node);
        } else if (tag != "Pad" && tag != "Features") {
            passOver(member);
        }
    }

    void draw(Node at, const Figure& figure, const Transform& transform, const LayerCanvas::Owner& owner) {
        const std::size_t most = shapesInAnyFile + m_design.document.size() / bytesForAFurtherShape;
        m_design.shapeCount += figure.pieces.size();
        if (m_design.shapeCount > most) {
            m_design.document.refuse(
                at, Tr::tr("The file draws more than %L1 shapes, which is the limit for one of its size.").arg(most));
        }
        m_canvas.draw(figure, transform, owner);
    }

    [[nodiscard]] static Node requiredShape(Node parent) {
        const Node shape = ShapeReader::shapeWithin(parent);
        if (!shape) {
            throw BadElement(parent, Tr::tr("%1 holds no known shape.").arg(parent.name()));
        }
        return shape;
    }

    void readPad(Node node, DrawnPad pad, const LineStyle& line) {
        const Units units = m_design.units;
        const bool listedPoint = tagOf(node) == "PhyNetPoint";
        const Node location = listedPoint ? node : node.child("Location");
        if (!location) {
            throw BadElement(node, Tr::tr("%1 has no %2.").arg(node.name(), "Location"));
        }
        pad.location = units.point(location);
        pad.source = m_design.document.lineOf(node);
        const Transform transform = Transform::of(node.child("Xform"), pad.location, units);

        // A pad whose shape is lost still says which pin is on which net.
        std::shared_ptr<const Figure> figure;
        if (!listedPoint || ShapeReader::shapeWithin(node)) {
            attempt([&] { figure = m_design.shapes.figureOf(requiredShape(node), {units, line}); });
        }
        Id<DrawnPad> id;
        if (isCopper() && (m_layer.negative || !pad.clearance)) {
            const Rectangle frame = transform.apply(figure ? figure->frame : Rectangle());
            pad.pad = {m_layer.number, figure ? figure->padShape : PadShape::Unknown,
                       frame.centre,   frame.width,
                       frame.height,   frame.rotation};
            if (const Node pinRef = node.child("PinRef")) {
                pad.pinRef = {textOf(pinRef, "componentRef"), textOf(pinRef, "pin")};
            }
            pad.padStack = textOf(node, "padstackDefRef");
            pad.via = listedPoint ? flagOf(node, "via") : pad.via;
            pad.clearance = m_layer.negative;
            id = m_step.pads.add(pad);
        }
        if (figure) {
            draw(node, *figure, transform, {pad.net, id, pad.source});
        }
    }

    void readFeatures(Node features, const SetTraits& set) {
        const Units units = m_design.units;
        const Node xform = features.child("Xform");
        for (Node shape = requiredShape(features); shape; shape = shape.next_sibling()) {
            if (!ShapeReader::isShape(shape)) {
                passOver(tagOf(shape) == "Location" ? Node() : shape);
                continue;
            }
            Node location = features.child("Location");
            do {
                drawMembers(shape, Transform::of(xform, units.location(location), units), set);
                location = location.next_sibling("Location");
            } while (location);
        }
    }

    // Altium and KiCad put all of a net's tracks in one group. Read singly, each keeps its line, and a bad one
    // costs only itself.
    void drawMembers(Node shape, const Transform& transform, const SetTraits& set) {
        const auto drawOne = [&](Node one) {
            draw(one, *m_design.shapes.figureOf(one, {m_design.units, set.line}), transform,
                 {set.net, {}, m_design.document.lineOf(one)});
        };
        const auto isPlainStroke = [](Node member) {
            const Name tag = tagOf(member);
            return (tag == "Line" || tag == "Arc" || tag == "Polyline") &&
                   !isOneOf(textOf(member.child("LineDesc"), "lineProperty"), {"ERASE"});
        };
        if (tagOf(shape) != "UserSpecial" || !std::ranges::all_of(shape.children(), isPlainStroke)) {
            drawOne(shape);
            return;
        }
        for (const Node member : shape.children()) {
            attempt([&] { drawOne(member); });
        }
    }

    void readOpening(Node node, const SetTraits& set) {
        const bool round = tagOf(node) == "Hole";
        DrawnHole hole = round ? readHole(m_design, node) : DrawnHole();
        hole.span = isCopper() ? LayerSpan{m_layer.number, m_layer.number} : m_layer.span;
        hole.onOneLayer = isCopper();
        hole.net = set.net;
        hole.padStack = textOf(set.node, "geometry");
        hole.component = textOf(set.node, "componentRef");
        hole.testPoint = flagOf(set.node, "testPoint");
        if (!round) {
            readSlot(m_step, node, m_layer, hole);
        } else if (!readBackdrillSpecs(m_step, hole, {node, set.node, m_layer.node})) {
            m_step.holes.push_back(hole);
        }
    }

    void readIntendedShort(Node node) {
        IntendedShort join;
        for (const Node net : node.children("NetRef")) {
            if (const NetId id = m_step.netNamed(textOf(net, "name"))) {
                join.nets.push_back(id);
            }
        }
        if (const Node location = node.child("Location")) {
            join.position = m_design.units.point(location);
        }
        for (const Node layer : node.children("LayerRef")) {
            if (const auto number = m_design.layers.copperNamed(textOf(layer, "name"))) {
                join.layers.push_back(*number);
            }
        }
        if (join.layers.empty() && isCopper()) {
            join.layers.push_back(m_layer.number);
        }
        m_step.board.intendedShorts.push_back(std::move(join));
    }

    void readFiducial(Node node, const SetTraits& set) {
        const Units units = m_design.units;
        const Transform transform = Transform::of(node.child("Xform"), units.location(node.child("Location")), units);
        const auto figure = m_design.shapes.figureOf(requiredShape(node), {units, set.line});
        const SourceLine source = m_design.document.lineOf(node);
        draw(node, *figure, transform, {set.net, {}, source});
        if (isCopper()) {
            const Rectangle frame = transform.apply(figure->frame);
            const Length height = figure->padShape == PadShape::Round ? Length() : frame.height;
            m_step.board.markers.push_back(
                {.type = node.name(), .site = {frame.centre, frame.width, height, m_layer.number}, .source = source});
        }
    }

    StepDraft& m_step;
    Design& m_design;
    const FileLayer& m_layer;
    LayerCanvas m_canvas;
};

// Sorts a step's drawing elements by layer.
class DrawingSorter {
public:
    explicit DrawingSorter(StepDraft& step) : m_step(step), m_byLayer(step.design.layers.all().size()) {
        for (const Node features : step.node.children("LayerFeature")) {
            add({features});
        }
        for (const Node route : step.node.children("Route")) {
            for (const Node features : route.children("LayerFeature")) {
                add({features, step.netNamed(textOf(route, "net"))});
            }
        }
        for (const Node padStack : step.node.children("PadStack")) {
            addPadStack(padStack);
        }
        if (!hasCopperPads()) {
            addListedPoints();
        }
    }

    [[nodiscard]] const std::vector<Drawing>& on(std::size_t layer) const { return m_byLayer[layer]; }

private:
    void add(const Drawing& drawing) {
        const LayerStack& layers = m_step.design.layers;
        const Name name = textOf(drawing.node, "layerRef");
        if (const FileLayer* layer = layers.find(name)) {
            m_byLayer[layer - layers.all().data()].push_back(drawing);
        } else if (m_unknownLayers.insert(name).second) {
            m_step.design.document.report(
                Severity::Warning, drawing.node,
                Tr::tr("There is no layer named \"%1\", so what is drawn on it was left out.").arg(toQString(name)),
                "no such layer");
            m_step.lostCopper |= drawing.net || drawing.node.find_child([](Node set) { return set.attribute("net"); });
        }
    }

    void addPadStack(Node padStack) {
        Design& design = m_step.design;
        const NetId net = m_step.netNamed(textOf(padStack, "net"));
        Id<DrawnHole> id;
        for (const Node node : padStack.children("LayerHole")) {
            m_step.lostCopper |= !design.attempt([&] {
                DrawnHole hole = readHole(design, node);
                hole.span = design.layers.spanOf(node.child("Span"));
                hole.net = net;
                hole.inPadStack = true;
                id = hole.hole.diameter.isZero() ? id : m_step.holes.add(hole);
            });
        }
        for (const Node pad : padStack.children("LayerPad")) {
            add({pad, net, id});
        }
    }

    [[nodiscard]] bool hasCopperPads() const {
        const auto isOrHoldsPad = [](const Drawing& drawing) {
            return tagOf(drawing.node) == "LayerPad" ||
                   drawing.node.find_child([](Node set) { return set.child("Pad"); });
        };
        for (std::size_t layer = 0; layer < m_byLayer.size(); ++layer) {
            if (m_step.design.layers.all()[layer].use == LayerUse::Copper &&
                std::ranges::any_of(m_byLayer[layer], isOrHoldsPad)) {
                return true;
            }
        }
        return false;
    }

    // A bare test export has only its physical netlist to show where the pads are.
    void addListedPoints() {
        for (const Node group : m_step.node.children("PhyNetGroup")) {
            for (const Node net : group.children("PhyNet")) {
                for (const Node point : net.children("PhyNetPoint")) {
                    add({point, m_step.netNamed(textOf(net, "name"))});
                }
            }
        }
    }

    StepDraft& m_step;
    std::vector<std::vector<Drawing>> m_byLayer;
    std::set<Name> m_unknownLayers;
};

} // namespace

void readLayerContent(StepDraft& step, const Progress& progress) {
    const DrawingSorter drawings(step);
    const std::vector<FileLayer>& layers = step.design.layers.all();
    constexpr std::size_t shapesBetweenReleases = 25'000;
    std::size_t countAtRelease = step.design.shapeCount;
    for (std::size_t at = 0; at < layers.size(); ++at) {
        progress.report(static_cast<double>(at) / static_cast<double>(layers.size()));
        const LayerUse use = layers[at].use;
        if (use != LayerUse::Ignored && (use != LayerUse::BoardEdge || step.profile.empty())) {
            LayerReader(step, layers[at]).read(drawings.on(at));
        }
        if (step.design.shapeCount - countAtRelease > shapesBetweenReleases) {
            countAtRelease = step.design.shapeCount;
            releaseFreedMemory();
        }
    }
}

} // namespace coppertrace::ipc2581
