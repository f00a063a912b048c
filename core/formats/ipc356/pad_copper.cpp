#include "core/formats/ipc356/pad_copper.h"

namespace coppertrace::ipc356 {
namespace {

// Small enough to stay clear of the neighbours at a 0.4 mm pitch, and large enough to see.
constexpr Length sizelessPad = 0.3_mm;

Shape shapeOfPad(const Pad& pad) {
    return pad.shape == PadShape::Round ? Shape::circle(pad.centre, pad.width)
                                        : Shape::rectangle({pad.centre, pad.width, pad.height, pad.rotation});
}

Shape estimatedPad(const TestPoint& point, Point centre) {
    if (!point.hole || point.hole->diameter.isZero()) {
        return Shape::circle(centre, sizelessPad);
    }
    const Length drill = point.hole->diameter;
    return Shape::circle(centre, drill + std::clamp(drill / 2, 0.15_mm, 0.5_mm));
}

// The smallest pad on the hole. A surface pad with a via in it says nothing of the via's own lands.
Shape assumedLand(const TestPoint& point) {
    const Point centre = point.hole->shape.anchor();
    const Pad* smallest = nullptr;
    const auto area = [](const Pad& pad) { return pad.width.real() * pad.height.real(); };
    for (const Pad& pad : point.pads) {
        if (pad.shape == PadShape::Unknown) {
            return estimatedPad(point, centre);
        }
        if (pad.centre == centre && (smallest == nullptr || area(pad) < area(*smallest))) {
            smallest = &pad;
        }
    }
    const bool isBlindUnderPad = smallest != nullptr && point.via && smallest->shape != PadShape::Round;
    return smallest == nullptr || isBlindUnderPad ? estimatedPad(point, centre) : shapeOfPad(*smallest);
}

} // namespace

void addPadCopper(Board& board, PointId id, PadSides sides) {
    const TestPoint& point = board.points[id];
    const auto add = [&](Shape shape, LayerNumber layer, Certainty certainty) {
        board.features.push_back({.shape = std::move(shape),
                                  .layer = layer,
                                  .kind = FeatureKind::Pad,
                                  .certainty = sides == PadSides::Stated ? certainty : Certainty::Assumed,
                                  .net = point.net,
                                  .point = id,
                                  .source = point.source});
    };
    for (const Pad& pad : point.pads) {
        if (pad.shape == PadShape::Unknown) {
            add(estimatedPad(point, pad.centre), pad.layer, Certainty::Assumed);
        } else {
            add(shapeOfPad(pad), pad.layer, pad.shape == PadShape::Round ? Certainty::Stated : Certainty::Bounding);
        }
    }
    if (!point.hasBarrel()) {
        return;
    }
    const Shape land = assumedLand(point);
    for (LayerNumber layer = point.span.first; layer <= point.span.last; ++layer.value) {
        if (std::ranges::find(point.pads, layer, &Pad::layer) == point.pads.end()) {
            add(land, layer, Certainty::Assumed);
        }
    }
}

void growLayerCount(Board& board, int layerCount) {
    const auto move = [from = board.layerCount, layerCount](LayerNumber& layer) {
        layer.value = layer.value == from ? layerCount : layer.value;
    };
    const auto moveIfAny = [&move](std::optional<LayerNumber>& layer) {
        if (layer) {
            move(*layer);
        }
    };
    board.layerCount = layerCount;
    std::vector<PadSides> sides(board.points.size(), PadSides::Unknown);
    for (const Feature& feature : board.features) {
        if (feature.point && feature.certainty != Certainty::Assumed) {
            sides[feature.point.index()] = PadSides::Stated;
        }
    }
    std::erase_if(board.features, [](const Feature& feature) { return feature.kind == FeatureKind::Pad; });
    std::ranges::for_each(board.features, move, &Feature::layer);
    for (const PointId id : board.points.ids()) {
        TestPoint& point = board.points[id];
        move(point.span.first);
        move(point.span.last);
        std::ranges::for_each(point.pads, move, &Pad::layer);
        std::ranges::for_each(point.maskClearances, move, &Pad::layer);
        addPadCopper(board, id, sides[id.index()]);
    }
    std::ranges::for_each(board.embeddedParts, moveIfAny, &EmbeddedPart::layer);
    for (Marker& marker : board.markers) {
        moveIfAny(marker.site.layer);
        std::ranges::for_each(marker.references, moveIfAny, &Marker::Site::layer);
    }
}

} // namespace coppertrace::ipc356
