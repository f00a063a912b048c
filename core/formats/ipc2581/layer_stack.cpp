#include "core/formats/ipc2581/layer_stack.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <set>

namespace coppertrace::ipc2581 {
namespace {

constexpr int maxCopperLayers = 1000;

std::optional<Side> sideOfLayer(Node layer) {
    const Name side = textOf(layer, "side");
    if (isOneOf(side, {"TOP", "BOTTOM"})) {
        return isOneOf(side, {"TOP"}) ? Side::Top : Side::Bottom;
    }
    const bool top = containsAnyCase(textOf(layer, "name"), "top");
    const bool bottom = containsAnyCase(textOf(layer, "name"), "bot");
    return top == bottom ? std::nullopt : std::optional(top ? Side::Top : Side::Bottom);
}

// Allegro and Altium file some drawings as plain documents, so there the name decides.
std::optional<ArtworkKind> artworkKindOf(Name function, Name name) {
    const bool document = isOneOf(function, {"DOCUMENT"});
    if (isOneOf(function, {"SOLDERMASK"})) {
        return ArtworkKind::MaskOpening;
    }
    if (isOneOf(function, {"SILKSCREEN", "LEGEND"}) ||
        (document && (startsWithAnyCase(name, "SS_") || containsAnyCase(name, "silk")))) {
        return ArtworkKind::Silkscreen;
    }
    if (isOneOf(function, {"ASSEMBLY"}) ||
        (document && (startsWithAnyCase(name, "ASM_") || containsAnyCase(name, "assembly")))) {
        return ArtworkKind::Assembly;
    }
    return std::nullopt;
}

FileLayer classified(Node node) {
    FileLayer layer{
        .node = node, .negative = isOneOf(textOf(node, "polarity"), {"NEGATIVE"}), .side = sideOfLayer(node)};
    const Name function = textOf(node, "layerFunction");
    if (isOneOf(function, {"CONDUCTOR", "SIGNAL", "PLANE", "MIXED", "MIXED_MATERIAL", "CONDFOIL", "CONDFILM"})) {
        layer.use = LayerUse::Copper;
    } else if (isOneOf(function, {"DRILL", "ROUT"})) {
        layer.use = LayerUse::Drill;
    } else if (isOneOf(function, {"EDGE_PLATING"})) {
        layer.use = LayerUse::EdgePlating;
    } else if (isOneOf(function, {"BOARD_OUTLINE"})) {
        layer.use = LayerUse::BoardEdge;
    } else if (isOneOf(function, {"V_CUT"})) {
        layer.use = LayerUse::ScoreLines;
    } else if (const auto kind = artworkKindOf(function, textOf(node, "name")); kind && layer.side) {
        layer.use = LayerUse::Artwork;
        layer.artwork = *kind;
    }
    return layer;
}

// With groups in place of their names, and each group once.
void appendStackupEntries(Node group, std::map<Name, Node>& unusedGroups, int depth, std::vector<Node>& entries) {
    std::vector<Node> own(group.children("StackupLayer").begin(), group.children("StackupLayer").end());
    if (std::ranges::all_of(own, [](Node entry) { return !entry.attribute("sequence").empty(); })) {
        std::ranges::stable_sort(own, {}, [](Node entry) { return entry.attribute("sequence").as_int(); });
    }
    for (const Node entry : own) {
        const auto inner = unusedGroups.extract(textOf(entry, "layerOrGroupRef"));
        if (inner && depth < deepestNesting) {
            appendStackupEntries(inner.mapped(), unusedGroups, depth + 1, entries);
        } else {
            entries.push_back(entry);
        }
    }
}

bool holdsOnlyPads(Node cadData, Name layer) {
    for (const Node step : cadData.children("Step")) {
        for (const Node features : step.children("LayerFeature")) {
            if (textOf(features, "layerRef") == layer && features.find_child([](Node set) {
                    return set.child("Features") || set.child("Pad").child("PinRef");
                })) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

LayerStack::LayerStack(XmlDocument& document, Units units) {
    const Node cadData = document.root().child("Ecad").child("CadData");
    for (const Node node : cadData.children("Layer")) {
        if (m_byName.try_emplace(textOf(node, "name"), m_layers.size()).second) {
            m_layers.push_back(classified(node));
        }
    }
    if (std::ranges::count(m_layers, LayerUse::Copper, &FileLayer::use) > maxCopperLayers) {
        document.refuse(cadData, Tr::tr("There are more than %1 copper layers.").arg(maxCopperLayers));
    }
    readStackups(document, cadData, units);
    dropDummyLayers(cadData);
    numberCopper(document);
    for (FileLayer& layer : m_layers) {
        if (layer.use == LayerUse::Drill || layer.use == LayerUse::EdgePlating) {
            const Node span = layer.node.child("Span");
            const auto named = spanInName(textOf(layer.node, "name"));
            layer.span = spanOf(span) ? spanOf(span) : named;
            m_lacksLayers |= span && !(find(textOf(span, "fromLayer")) && find(textOf(span, "toLayer")));
        }
    }
}

const FileLayer* LayerStack::find(Name name) const {
    const auto found = m_byName.find(name);
    return found == m_byName.end() ? nullptr : &m_layers[found->second];
}

std::optional<LayerNumber> LayerStack::copperNamed(Name name) const {
    const FileLayer* layer = find(name);
    return layer && layer->use == LayerUse::Copper ? std::optional(layer->number) : std::nullopt;
}

void LayerStack::readStackups(XmlDocument& document, Node cadData, Units units) {
    for (const Node stackup : cadData.children("Stackup")) {
        std::map<Name, Node> groups;
        std::set<Name> referred;
        for (const Node group : stackup.children("StackupGroup")) {
            if (!find(textOf(group, "name"))) {
                groups.emplace(textOf(group, "name"), group);
            }
            for (const Node entry : group.children("StackupLayer")) {
                referred.insert(textOf(entry, "layerOrGroupRef"));
            }
        }
        std::vector<Node> entries;
        for (const Node group : stackup.children("StackupGroup")) {
            if (!referred.contains(textOf(group, "name")) || find(textOf(group, "name"))) {
                appendStackupEntries(group, groups, 0, entries);
            }
        }

        std::vector<Ply>& plies = m_stackups.emplace_back(textOf(stackup, "name"), std::vector<Ply>()).second;
        std::set<Name> listed;
        for (const Node entry : entries) {
            const Name layer = textOf(entry, "layerOrGroupRef");
            if (copperNamed(layer) && !listed.insert(layer).second) {
                continue;
            }
            plies.push_back({layer});
            try {
                if (entry.attribute("thickness")) {
                    plies.back().thickness = units.size(entry, "thickness");
                }
            } catch (const BadElement& bad) {
                document.report(Severity::Warning, bad.node, bad.message, "thickness");
            }
        }
    }
}

const std::vector<LayerStack::Ply>& LayerStack::fullStackup() const {
    static const std::vector<Ply> none;
    const auto copperLayers = std::ranges::count(m_layers, LayerUse::Copper, &FileLayer::use);
    for (const auto& [name, plies] : m_stackups) {
        if (std::ranges::count_if(plies, [&](const Ply& ply) { return copperNamed(ply.layer).has_value(); }) ==
            copperLayers) {
            return plies;
        }
    }
    return none;
}

// Ansys puts a layer of no thickness, with nothing but via pads, in the middle of the stack.
void LayerStack::dropDummyLayers(Node cadData) {
    std::vector<Ply> copper;
    std::ranges::copy_if(fullStackup(), std::back_inserter(copper),
                         [&](const Ply& ply) { return copperNamed(ply.layer).has_value(); });
    const auto hasThickness = [](const Ply& ply) { return ply.thickness > Length(); };
    for (std::size_t at = 1; at + 1 < copper.size(); ++at) {
        FileLayer& layer = m_layers[m_byName.at(copper[at].layer)];
        if (copper[at].thickness == Length() && hasThickness(copper[at - 1]) && hasThickness(copper[at + 1]) &&
            !layer.negative && holdsOnlyPads(cadData, copper[at].layer)) {
            layer.use = LayerUse::Ignored;
            layer.isDummy = true;
        }
    }
}

// Several layers of a rigid-flex board may face one way, so a side decides only where one layer alone claims it.
void LayerStack::putOuterLayersOutside(XmlDocument& document, std::vector<Ply>& plies) const {
    const auto isCopper = [&](const Ply& ply) { return copperNamed(ply.layer).has_value(); };
    for (const Name side : {"TOP", "BOTTOM"}) {
        const auto claimsSide = [&](const Ply& ply) {
            return isCopper(ply) && isOneOf(textOf(find(ply.layer)->node, "side"), {side});
        };
        const auto outer = std::ranges::find_if(plies, claimsSide);
        if (std::ranges::count_if(plies, claimsSide) == 1 && std::any_of(plies.begin(), outer, isCopper)) {
            document.reportOnce(Severity::Warning, find(outer->layer)->node,
                                Tr::tr("The copper layers are not listed in order. The top layer was put first and the "
                                       "bottom layer last. Check the order of the inner layers."),
                                "layer order");
            std::rotate(plies.begin(), outer, outer + 1);
        }
        std::ranges::reverse(plies);
    }
}

void LayerStack::numberCopper(XmlDocument& document) {
    std::vector<Ply> plies = fullStackup();
    const bool measured = !plies.empty();
    std::vector<const FileLayer*> copper;
    for (const FileLayer& layer : m_layers) {
        if (!measured && layer.use == LayerUse::Copper) {
            plies.push_back({textOf(layer.node, "name")});
        }
    }
    for (const Ply& ply : plies) {
        if (copperNamed(ply.layer)) {
            copper.push_back(find(ply.layer));
        }
    }
    if (!copper.empty() && isOneOf(textOf(copper.front()->node, "side"), {"BOTTOM"}) &&
        isOneOf(textOf(copper.back()->node, "side"), {"TOP"})) {
        std::ranges::reverse(plies);
    }
    putOuterLayersOutside(document, plies);

    for (const Ply& ply : plies) {
        if (copperNamed(ply.layer)) {
            FileLayer& layer = m_layers[m_byName.at(ply.layer)];
            const bool plane = isOneOf(textOf(layer.node, "layerFunction"), {"PLANE"});
            m_copper.push_back({.name = toQString(ply.layer),
                                .role = plane ? LayerRole::Plane : LayerRole::Signal,
                                .negative = layer.negative,
                                .thickness = ply.thickness});
            layer.number = {copperCount()};
        } else if (!m_copper.empty() && m_copper.size() < copper.size() && ply.thickness) {
            m_copper.back().dielectricBelow = m_copper.back().dielectricBelow.value_or(Length()) + *ply.thickness;
        }
    }
}

std::optional<LayerSpan> LayerStack::spanOf(Node span) const {
    const auto from = copperNamed(textOf(span, "fromLayer"));
    const auto to = copperNamed(textOf(span, "toLayer"));
    return span && from && to ? std::optional(LayerSpan{std::min(*from, *to), std::max(*from, *to)}) : std::nullopt;
}

// Altium writes "Drill Guide (Top - Bottom)", and Allegro "DRILL_1-6".
std::optional<LayerSpan> LayerStack::spanInName(Name name) {
    for (std::size_t open = name.find('('); name.ends_with(')') && open != Name::npos;
         open = name.find('(', open + 1)) {
        const Name pair = name.substr(open + 1, name.size() - open - 2);
        for (std::size_t dash = pair.find(" - "); dash != Name::npos; dash = pair.find(" - ", dash + 1)) {
            const auto from = copperNamed(pair.substr(0, dash));
            const auto to = copperNamed(pair.substr(dash + 3));
            if (from && to) {
                return LayerSpan{std::min(*from, *to), std::max(*from, *to)};
            }
        }
    }
    static const QRegularExpression numbered(R"(DRILL_(\d+)-(\d+)$)", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = numbered.match(toQString(name));
    const auto [first, last] = std::minmax({match.captured(1).toInt(), match.captured(2).toInt()});
    m_lacksLayers |= last > copperCount();
    return first >= 1 && last <= copperCount() ? std::optional(LayerSpan{{first}, {last}}) : std::nullopt;
}

std::optional<LayerSpan> LayerStack::outerLayersOf(Name stackup) const {
    const auto found = std::ranges::find(m_stackups, stackup, [](const auto& one) { return one.first; });
    std::optional<LayerSpan> outer;
    for (std::size_t at = 0; found != m_stackups.end() && at < found->second.size(); ++at) {
        if (const auto layer = copperNamed(found->second[at].layer)) {
            outer = outer ? LayerSpan{std::min(outer->first, *layer), std::max(outer->last, *layer)}
                          : LayerSpan{*layer, *layer};
        }
    }
    return outer;
}

} // namespace coppertrace::ipc2581
