#include "core/formats/ipc2581/unread_content.h"

namespace coppertrace::ipc2581 {
namespace {

// The functions in the schemas of revisions A to C whose shapes carry no current.
bool isKnownInsulator(Name function) {
    return startsWithAnyCase(function, "DIEL") || startsWithAnyCase(function, "COMPONENT") ||
           isOneOf(function, {"ASSEMBLY",
                              "BOARDFAB",
                              "COATINGNONCOND",
                              "COURTYARD",
                              "DOCUMENT",
                              "EDGE_CHAMFER",
                              "EMBEDDED_COMPONENT",
                              "FIXTURE",
                              "GLUE",
                              "GRAPHIC",
                              "HOLEFILL",
                              "LANDPATTERN",
                              "LEGEND",
                              "PASTEMASK",
                              "PIN",
                              "PROBE",
                              "SILKSCREEN",
                              "SOLDERBUMP",
                              "SOLDERMASK",
                              "SOLDERPASTE",
                              "STACKUP_COMPOSITE",
                              "STIFFENER",
                              "THIEVING_KEEP_INOUT"});
}

Node openingIn(Node set) {
    return set.find_child([](Node member) { return isOneOf(tagOf(member), {"Hole", "Slot", "SlotCavity"}); });
}

bool mayConduct(const Design& design, Name function, Node set) {
    if (const Node opening = openingIn(set)) {
        return !isOneOf(function, {"DOCUMENT", "HOLEFILL"}) &&
               !isOneOf(textOf(opening, "platingStatus"), {"NONPLATED"});
    }
    if (isOneOf(function, {"RESISTIVE", "CAPACITIVE", "CONDUCTIVE_ADHESIVE"})) {
        return set.child("Features") || set.child("Pad");
    }
    // A finish such as gold lies on pads that are there already. Carbon or silver ink is drawn as tracks.
    if (isOneOf(function, {"COATINGCOND"})) {
        const auto isTrack = [&](Node shape) {
            return isOneOf(tagOf(shape), {"Line", "Arc", "Polyline"}) &&
                   !design.shapes.lineStyleOf(shape, design.units).value_or(LineStyle()).width.isZero();
        };
        return set.child("Features") && (set.attribute("net") || set.find_node(isTrack));
    }
    return !isKnownInsulator(function) && set.attribute("net") && set.child("Features");
}

// A plated rout, or a drill layer that draws its holes as shapes.
Node unreadSetOnDrillLayer(Name function, Node features) {
    if (isOneOf(function, {"ROUT"})) {
        return features.find_child([](Node set) { return flagOf(set, "plate") && set.child("Features"); });
    }
    return features.find_child(openingIn) ? Node() : features.find_child([](Node set) {
        return set.child("Pad") || (set.attribute("net") && set.child("Features"));
    });
}

} // namespace

bool holdsGeometry(Node element) {
    const auto isGeometry = [](Node node) {
        return ShapeReader::isShape(node) || node.attribute("x") || node.attribute("startX");
    };
    return isGeometry(element) || element.find_node(isGeometry);
}

void reportUnreadLayers(StepDraft& step) {
    for (const Node features : step.node.children("LayerFeature")) {
        const FileLayer* layer = step.design.layers.find(textOf(features, "layerRef"));
        const Name function = layer != nullptr ? textOf(layer->node, "layerFunction") : Name();
        step.design.attempt([&] {
            Node unread;
            if (layer != nullptr && layer->use == LayerUse::Ignored && !layer->isDummy) {
                unread = features.find_child([&](Node set) { return mayConduct(step.design, function, set); });
            } else if (layer != nullptr && layer->use == LayerUse::Drill) {
                unread = unreadSetOnDrillLayer(function, features);
            }
            if (unread) {
                step.reportUnread(unread,
                                  QString("%1 (%2)").arg(toQString(textOf(layer->node, "name")), toQString(function)));
            }
        });
    }
    for (const Node port : step.node.children("Port")) {
        if (const Node bond = port.child("WireBond")) {
            step.reportUnread(bond, "WireBond");
        }
    }
}

void reportUnusedSpecs(StepDraft& step) {
    if (step.board.nets.empty()) {
        return;
    }
    const bool backdrilled = std::ranges::any_of(step.removals, &Removal::isBackdrill);
    for (const auto& [name, spec] : step.design.specs) {
        if (const Node backdrill = spec.child("Backdrill"); backdrill && !backdrilled) {
            step.reportUnread(backdrill, "Backdrill");
        }
        if (const Node plating = spec.child("EdgePlating"); plating && step.platedEdges.empty()) {
            step.reportUnread(plating, "EdgePlating");
        }
    }
}

} // namespace coppertrace::ipc2581
