#include "core/formats/ipc2581/step_draft.h"
#include "core/base/tr.h"
#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {

namespace {

// KiCad 8 writes "NET:" in revision C and "NET_" in revision B. Other exporters may have layers named LAYER_1 and a
// net named NET_5, so an underscore counts only where the board and its parts have their prefixes too.
char prefixSeparatorOf(Node root, const LayerStack& layers) {
    const auto layersStartWith = [&](const char* prefix) {
        return std::ranges::all_of(layers.copper(),
                                   [&](const CopperLayer& layer) { return layer.name.startsWith(prefix); });
    };
    if (layersStartWith("LAYER:")) {
        return ':';
    }
    const Node step = root.child("Ecad").child("CadData").child("Step");
    if (!layersStartWith("LAYER_") || !textOf(step, "name").starts_with("BOARD_")) {
        return 0;
    }
    const Node pinRef = step.find_node([](Node node) { return tagOf(node) == "PinRef"; });
    return textOf(pinRef, "componentRef").starts_with("CMP_") ? '_' : 0;
}

bool anyContains(const std::vector<Polygon>& areas, Point place) {
    return std::ranges::any_of(areas, [&](const Polygon& area) { return area.contains(place); });
}

} // namespace

Design::Design(XmlDocument& from, Units headerUnits, bool unitsForced)
    : document(from),
      units(headerUnits),
      layers(from, headerUnits),
      shapes(from, headerUnits, unitsForced),
      prefixSeparator(prefixSeparatorOf(from.root(), layers)),
      layerProfiles(layers.copper().size()),
      copperColours(layers.copper().size()) {
    for (const Node spec : from.root().child("Ecad").child("CadHeader").children("Spec")) {
        specs.emplace(textOf(spec, "name"), spec);
    }
    for (const FileLayer& layer : layers.all()) {
        for (const Node profile : layer.node.children("Profile")) {
            if (layer.use == LayerUse::Copper) {
                attempt([&] {
                    std::ranges::move(shapes.areaOf(profile, units),
                                      std::back_inserter(layerProfiles[layer.number.index()]));
                });
            }
        }
    }
}

QString Design::shown(Name name) const {
    const std::size_t separator = prefixSeparator != 0 ? name.find(prefixSeparator) : Name::npos;
    if (separator != Name::npos &&
        isOneOf(name.substr(0, separator), {"NET", "CMP", "PIN", "LAYER", "DRILL", "BOARD", "KI", "REF"})) {
        name.remove_prefix(separator + 1);
    }
    return toQString(name);
}

Node Design::specNamed(Name name) const {
    const auto found = specs.find(name);
    return found != specs.end() ? found->second : Node();
}

BoxIndex indexOfHoles(const Table<DrawnHole>& holes) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(holes.size());
    for (const DrawnHole& hole : holes) {
        entries.push_back({Box::around(hole.position), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

NetId StepDraft::netNamed(Name name) {
    if (name.empty() || name == "No Net") {
        return {};
    }
    const auto [net, fresh] = nets.try_emplace(name);
    if (fresh) {
        net->second = board.nets.add({design.shown(name)});
        if (Net& added = board.nets[net->second]; design.prefixSeparator != 0 && added.name != toQString(name)) {
            added.aliases.push_back(toQString(name));
        }
    }
    return net->second;
}

LayerSpan StepDraft::outerLayersAt(Point place) const {
    const auto zone = std::ranges::find_if(zones, [&](const Zone& one) { return one.area.contains(place); });
    if (zone != zones.end()) {
        return zone->outer;
    }
    const auto isAbsent = [&](LayerNumber layer) {
        const std::vector<Polygon>& own = design.layerProfiles[layer.index()];
        return !own.empty() && !anyContains(own, place);
    };
    LayerSpan outer = design.layers.through();
    while (outer.first < outer.last && isAbsent(outer.first)) {
        ++outer.first.value;
    }
    while (outer.first < outer.last && isAbsent(outer.last)) {
        --outer.last.value;
    }
    return isAbsent(outer.first) ? design.layers.through() : outer;
}

std::vector<Polygon> StepDraft::extentOf(LayerNumber layer) const {
    if (const std::vector<Polygon>& own = design.layerProfiles[layer.index()]; !own.empty()) {
        return profile.empty() ? unionOf(shapesOf(own)) : intersectionOf(shapesOf(own), shapesOf(profile));
    }
    // A zone within another has its own stackup, so only the smaller zones can put the layer back.
    std::vector<Shape> absent;
    std::vector<Shape> present;
    for (const Zone& zone : zones) {
        const std::vector<Shape> area{Shape{zone.area}};
        std::ranges::copy(zone.outer.contains(layer) ? area : shapesOf(differenceOf(area, present)),
                          std::back_inserter(zone.outer.contains(layer) ? present : absent));
    }
    return absent.empty() ? profile : differenceOf(shapesOf(profile), absent);
}

void StepDraft::reportUnread(SourceLine line, const QString& what) {
    lostCopper = true;
    if (!unread.contains(what)) {
        unread << what;
        design.document.report(Severity::Warning, line,
                               Tr::tr("%1 is not read in full, and may change copper, holes or connections. A net that "
                                      "seems open may be whole.")
                                   .arg(what),
                               "unread");
    }
}

} // namespace coppertrace::ipc2581
