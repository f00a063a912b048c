#include "core/formats/ipc2581/machining.h"

#include "core/base/tr.h"
#include "core/geometry/booleans.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

namespace coppertrace::ipc2581 {
namespace {

LayerSpan spanBetween(LayerNumber one, LayerNumber other) {
    return {std::min(one, other), std::max(one, other)};
}

// The layers that each of a Spec's backdrills cuts: from its start layer up to the one that it must not cut.
std::vector<LayerSpan> backdrillSpansOf(const LayerStack& layers, Node spec) {
    std::vector<LayerNumber> starts;
    std::vector<LayerNumber> stops;
    for (const Node backdrill : spec.children("Backdrill")) {
        const Node property = backdrill.child("Property");
        const auto named = layers.copperNamed(textOf(property, "layerOrGroupRef"));
        const auto layer = named ? named : layers.copperNamed(textOf(property, "text"));
        if (layer && isOneOf(textOf(backdrill, "type"), {"START_LAYER"})) {
            starts.push_back(*layer);
        } else if (layer && isOneOf(textOf(backdrill, "type"), {"MUST_NOT_CUT_LAYER"})) {
            stops.push_back(*layer);
        }
    }
    std::vector<LayerSpan> spans;
    for (std::size_t at = 0; at < std::min(starts.size(), stops.size()); ++at) {
        if (starts[at] != stops[at]) {
            spans.push_back(spanBetween(starts[at], {stops[at].value + (starts[at] < stops[at] ? -1 : 1)}));
        }
    }
    return spans;
}

bool startsOnOneSide(LayerSpan span, LayerSpan through) {
    return (span.first == through.first) != (span.last == through.last);
}

// How far below the outer face of the first layer each layer's near face lies, going inwards. The last entry is the
// far face of the board. Empty where the stack-up does not give every thickness.
std::vector<Length> depthsFrom(const std::vector<CopperLayer>& copper, LayerNumber first, int direction) {
    std::vector<Length> depths{Length()};
    for (int layer = first.value; layer >= 1 && layer <= std::ssize(copper); layer += direction) {
        const int next = layer + direction;
        const auto dielectric = next < 1 || next > std::ssize(copper)
                                    ? Length()
                                    : copper[LayerNumber{std::min(layer, next)}.index()].dielectricBelow;
        if (!dielectric) {
            return {};
        }
        depths.push_back(depths.back() + copper[LayerNumber{layer}.index()].thickness.value_or(Length()) + *dielectric);
    }
    return depths;
}

BoxIndex indexOfRemovals(const std::vector<Removal>& removals) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(removals.size());
    for (const Removal& removal : removals) {
        entries.push_back({removal.shape.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

void shortenBarrel(TestPoint& point, const Removal& backdrill) {
    const LayerSpan cut = backdrill.span;
    const bool fromTop = cut.contains(point.span.first);
    if (fromTop == cut.contains(point.span.last)) {
        return;
    }
    if (fromTop) {
        point.span.first = {cut.last.value + 1};
    } else {
        point.span.last = {cut.first.value - 1};
    }
    const Side left = fromTop ? Side::Bottom : Side::Top;
    point.access = !point.comesOutOn(left) ? Access::Inner : fromTop ? Access::Bottom : Access::Top;
    std::erase_if(point.pads, [&](const Pad& pad) { return cut.contains(pad.layer); });
    point.backdrills.push_back({backdrill.shape.radius * 2, cut});
}

// What is left of a pad whose barrel is gone belongs to no point.
void appendRemains(const Board& board, Feature feature, const std::vector<Shape>& removed, Table<Feature>& features) {
    if (feature.point && !board.points[feature.point].span.contains(feature.layer)) {
        feature.point = {};
        feature.kind = FeatureKind::Pour;
    }
    if (removed.empty()) {
        features.push_back(std::move(feature));
        return;
    }
    const Shape whole = feature.shape;
    feature.kind = feature.point ? feature.kind : FeatureKind::Pour;
    feature.penPath = {};
    for (const Polygon& remains : differenceOf({&whole, 1}, removed)) {
        feature.shape = {remains};
        features.push_back(feature);
    }
}

} // namespace

bool readBackdrillSpecs(StepDraft& step, const DrawnHole& hole, std::initializer_list<Node> holders) {
    const LayerStack& layers = step.design.layers;
    bool isBackdrill = false;
    for (const Node holder : holders) {
        for (const Node reference : holder.children("SpecRef")) {
            const Node spec = step.design.specNamed(textOf(reference, "id"));
            if (const Node secondDrill = spec.child("SecondaryDrill")) {
                step.reportUnread(secondDrill, "SecondaryDrill");
            }
            if (!spec.child("Backdrill")) {
                continue;
            }
            std::vector<LayerSpan> spans = backdrillSpansOf(layers, spec);
            const bool partWay = hole.span && startsOnOneSide(*hole.span, layers.through());
            if (spans.empty() && partWay && !hole.hole.plated) {
                spans.push_back(*hole.span);
            } else if (spans.empty()) {
                step.reportUnread(spec.child("Backdrill"), "Backdrill");
            }
            for (const LayerSpan span : spans) {
                step.removals.push_back({hole.hole.shape, span, true});
                // A plated hole that goes on beyond the cut is the via itself, which says how it is backdrilled.
                const auto depthOf = [](LayerSpan one) { return one.last.value - one.first.value; };
                isBackdrill = isBackdrill || (partWay && depthOf(*hole.span) <= depthOf(span) + 1);
            }
            isBackdrill = isBackdrill || !hole.hole.plated;
        }
    }
    return isBackdrill;
}

void separateBackdrills(StepDraft& step) {
    const LayerSpan through = step.design.layers.through();
    const auto mayBeOne = [&](const DrawnHole& hole) {
        return !hole.hole.plated && hole.span && !hole.onOneLayer && startsOnOneSide(*hole.span, through) &&
               std::holds_alternative<Point>(hole.hole.shape.core);
    };
    if (std::ranges::none_of(step.holes, mayBeOne)) {
        return;
    }
    const Table<DrawnHole> listed = std::exchange(step.holes, {});
    const BoxIndex index = indexOfHoles(listed);
    std::vector<Id<DrawnHole>> kept;
    for (const DrawnHole& hole : listed) {
        bool isBackdrill = false;
        if (mayBeOne(hole)) {
            index.visit(Box::around(hole.position, hole.hole.diameter / 4), [&](std::uint32_t at) {
                const Hole& other = listed[Id<DrawnHole>(at)].hole;
                isBackdrill = isBackdrill || (other.plated && other.diameter <= hole.hole.diameter);
            });
        }
        if (isBackdrill) {
            step.removals.push_back({hole.hole.shape, *hole.span, true});
        }
        kept.push_back(isBackdrill ? Id<DrawnHole>() : step.holes.add(hole));
    }
    for (DrawnPad& pad : step.pads) {
        pad.hole = pad.hole ? kept[pad.hole.index()] : pad.hole;
    }
}

LayerSpan readCavityDepth(StepDraft& step, Node slot, const FileLayer& layer, const Hole& cavity) {
    const Design& design = step.design;
    const Node cut = slot.child("MaterialCut");
    const Node stated = cut ? cut : slot.child("MaterialLeft");
    const LayerSpan through = design.layers.through();
    const LayerSpan own =
        layer.use == LayerUse::Copper ? LayerSpan{layer.number, layer.number} : layer.span.value_or(through);
    const bool bottomSide = layer.side == Side::Bottom || (own.last == through.last && own.first != through.first);
    const LayerNumber start =
        design.layers.copperNamed(textOf(stated, "startCutLayer")).value_or(bottomSide ? own.last : own.first);
    const int direction = start == through.last || (bottomSide && start != through.first) ? -1 : 1;

    const std::vector<Length> depths = depthsFrom(design.layers.copper(), start, direction);
    if (depths.empty()) {
        step.lostCopper = true;
        design.document.reportOnce(Severity::Warning, stated,
                                   Tr::tr("A cavity is milled to a depth, but the file does not give the thickness of "
                                          "each layer. It was taken to reach no layer but the one that it starts on."),
                                   "cavity depth");
        return {start, start};
    }
    const Length depth = cut ? design.units.size(cut, "depth") : depths.back() - design.units.size(stated, "thickness");
    const auto layerAt = [&](int steps) { return LayerNumber{start.value + direction * steps}; };
    int reached = 0;
    while (reached + 2 < std::ssize(depths) && depths[reached + 1] <= depth + samePlace) {
        ++reached;
    }
    // A cavity that ends on a layer lays its copper bare and leaves it there.
    const Length floorThickness = design.layers.copper()[layerAt(reached).index()].thickness.value_or(Length());
    const int milled = depth > depths[reached] + floorThickness + samePlace ? reached : reached - 1;
    if (!cavity.plated && milled >= 0) {
        step.removals.push_back({cavity.shape, spanBetween(start, layerAt(milled)), false});
    }
    return spanBetween(start, layerAt(reached));
}

void applyMachining(StepDraft& step) {
    if (step.removals.empty()) {
        return;
    }
    Board& board = step.board;
    const BoxIndex index = indexOfRemovals(step.removals);
    for (TestPoint& point : board.points) {
        index.visit(Box::around(point.position), [&](std::uint32_t at) {
            const Removal& removal = step.removals[at];
            if (removal.isBackdrill && point.hasBarrel() && covers(removal.shape, point.position)) {
                shortenBarrel(point, removal);
            }
        });
    }
    Table<Feature> features;
    features.reserve(board.features.size());
    for (Feature& feature : board.features) {
        std::vector<Shape> removed;
        index.visit(feature.shape.bounds(), [&](std::uint32_t at) {
            const Removal& removal = step.removals[at];
            if (removal.span.contains(feature.layer) && touches(removal.shape, feature.shape)) {
                removed.push_back(removal.shape);
            }
        });
        appendRemains(board, std::move(feature), removed, features);
    }
    board.features = std::move(features);
    step.padFeatures.clear();
    for (NegativePlane& plane : board.negativePlanes) {
        for (const Removal& removal : step.removals) {
            if (removal.span.contains(plane.layer)) {
                plane.steps.push_back({removal.shape});
            }
        }
    }
}

} // namespace coppertrace::ipc2581
