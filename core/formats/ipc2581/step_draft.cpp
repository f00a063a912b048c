#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

Design::Design(XmlDocument& from, Units headerUnits, bool unitsForced)
    : document(from),
      units(headerUnits),
      layers(from, headerUnits),
      shapes(from, headerUnits, unitsForced),
      prefixedNames(std::ranges::all_of(layers.copper(),
                                        [](const CopperLayer& layer) { return layer.name.startsWith("LAYER:"); })),
      copperColours(layers.copper().size()) {}

QString Design::shown(Name name) const {
    if (prefixedNames) {
        const std::size_t colon = name.find(':');
        if (colon != Name::npos &&
            isOneOf(name.substr(0, colon), {"NET", "CMP", "PIN", "LAYER", "DRILL", "BOARD", "KI", "REF"})) {
            name.remove_prefix(colon + 1);
        }
    }
    return toQString(name);
}

NetId StepDraft::netNamed(Name name) {
    if (name.empty() || name == "No Net") {
        return {};
    }
    const auto [net, fresh] = nets.try_emplace(name);
    if (fresh) {
        net->second = board.nets.add({design.shown(name)});
    }
    return net->second;
}

LayerSpan StepDraft::outerLayersAt(Point place) const {
    const auto zone = std::ranges::find_if(zones, [&](const Zone& one) { return one.area.contains(place); });
    return zone == zones.end() ? design.layers.through() : zone->outer;
}

} // namespace coppertrace::ipc2581
