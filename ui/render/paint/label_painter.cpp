#include "ui/render/paint/label_painter.h"

#include "core/analysis/picking.h"
#include "core/base/readable_name.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/render/paint/text_painter.h"

#include <algorithm>

namespace coppertrace {
namespace {

constexpr int smallestTextPixels = 8;
// Any sooner, and labels would hide the copper that they name.
constexpr double minPadPixelsForLabel = 12;
constexpr double minDrilledPadPixels = 22;
constexpr double minPartPixels = 13;
// The reference of a two-pin part says more than "1" and "2", so those wait until there is room for all three.
constexpr double minPassivePadPixels = 34;
constexpr double slantedLabelRoom = 1.1; // of the pad's width

// The largest style in which the text fits a box of this size, if any does.
std::optional<TextStyle> fittedStyle(const QString& text, QSizeF room, TextStyle style) {
    style.upwards = room.height() > room.width() * 1.3;
    if (style.upwards) {
        room.transpose();
    }
    style.pixels = std::min(style.pixels, static_cast<int>(room.height() * 0.9));
    if (text.isEmpty() || style.pixels < smallestTextPixels || room.width() < 3.5 * static_cast<double>(text.size())) {
        return std::nullopt;
    }
    style.pixels = std::min(style.pixels, static_cast<int>(style.pixels * room.width() * 0.9 / textWidth(text, style)));
    return style.pixels >= smallestTextPixels ? std::optional(style) : std::nullopt;
}

void paintPadLabel(ShapePainter& shapes, const QRectF& box, const TestPoint& point, const QString& net, bool onCopper) {
    TextStyle style{.pixels = 15, .colour = onCopper ? QColor(0x14, 0x10, 0x0c) : QColor(Qt::white)};
    if (!onCopper) {
        style.halo = Qt::black; // it crosses the hole and the ring, or a hollow pad
    }
    const QString pin = point.via ? QString() : point.pin;
    const QString both = pin.isEmpty() || net.isEmpty() ? pin + net : pin + u' ' + net;
    const bool squat = std::max(box.width(), box.height()) < 1.6 * std::min(box.width(), box.height());
    if (squat && !pin.isEmpty() &&
        box.height() >= (point.hole ? 3 * minDrilledPadPixels : 2.5 * minPadPixelsForLabel)) {
        const QSizeF half(box.width() * 0.9, box.height() * 0.4);
        const std::optional<TextStyle> pinStyle = fittedStyle(pin, half, style);
        if (const std::optional<TextStyle> netStyle = fittedStyle(net, half, style); pinStyle && netStyle) {
            paintText(shapes.painter(), box.center() - QPointF(0, pinStyle->pixels * 0.6), pin, *pinStyle);
            paintText(shapes.painter(), box.center() + QPointF(0, netStyle->pixels * 0.7), net, *netStyle);
            return;
        }
    }
    for (const QString& text : {squat && !pin.isEmpty() ? QString() : both, pin}) {
        if (const std::optional<TextStyle> fitted = fittedStyle(text, box.size() * (squat ? 0.8 : 1), style)) {
            return paintText(shapes.painter(), box.center(), text, *fitted);
        }
    }
}

bool hasRoomForLabel(const Board& board, const TestPoint& point, const QRectF& pad) {
    const bool isPassive = point.part && !point.hole && board.derived<PointMap>().ofPart(point.part).size() == 2;
    const double least = point.hole ? minDrilledPadPixels : isPassive ? minPassivePadPixels : minPadPixelsForLabel;
    return std::min(pad.width(), pad.height()) >= least;
}

bool coversPinLabel(const ShapePainter& shapes, const Board& board, PartId part, const QRectF& label) {
    const auto& copper = board.derived<CopperMap>();
    return std::ranges::any_of(board.derived<PointMap>().ofPart(part), [&](PointId id) {
        const std::span<const FeatureId> pads = copper.ofPoint(id);
        const QRectF pad = pads.empty() ? QRectF() : shapes.map(copper[pads.front()].shape.bounds());
        return pad.intersects(label) && hasRoomForLabel(board, board.points[id], pad);
    });
}

} // namespace

bool mayHaveLabel(const ShapePainter& shapes, const Box& pad) {
    return shapes.pixels(std::min(pad.width(), pad.height())) * slantedLabelRoom >= minPadPixelsForLabel;
}

void paintPinLabels(ShapePainter& shapes, const Board& board, std::span<const PointId> points, LayerNumber layer) {
    const auto& copper = board.derived<CopperMap>();
    const Box window = shapes.window(160);
    for (const PointId id : points) {
        const TestPoint& point = board.points[id];
        if (!point.span.contains(layer) || !window.contains(point.position)) {
            continue;
        }
        const std::span<const FeatureId> own = copper.ofPoint(id);
        const auto pad = std::ranges::find(own, layer, [&](FeatureId feature) { return copper[feature].layer; });
        if (pad == own.end() || isExpanse(copper[*pad])) {
            continue;
        }
        const Feature& feature = copper[*pad];
        QRectF box = shapes.map(feature.shape.bounds());
        if (!point.pads.empty() && !point.pads.front().rotation.quarterTurns()) {
            // A slanted pad's box is mostly empty.
            const double across = shapes.pixels(std::min(point.pads.front().width, point.pads.front().height));
            box = QRectF(box.center() - QPointF(across, across) * slantedLabelRoom / 2,
                         QSizeF(across, across) * slantedLabelRoom);
        }
        if (hasRoomForLabel(board, point, box)) {
            paintPadLabel(shapes, box, point, point.net ? readableName(board.nets[point.net].name) : QString(),
                          !point.hole && feature.certainty != Certainty::Assumed);
        }
    }
}

void paintPartLabels(ShapePainter& shapes, const Board& board, Side side, const Inks& inks, std::size_t most) {
    std::vector<std::pair<std::uint32_t, QRectF>> large;
    for (const std::uint32_t index : valuesIn(board.derived<DrawingIndex>().parts, shapes.window(60))) {
        if (const Part& part = board.parts[PartId(index)]; part.side == side || part.sideAssumed) {
            const QRectF box = shapes.map(boundsOfRing(part.outline));
            if (std::min(box.width(), box.height()) >= minPartPixels) {
                large.emplace_back(index, box);
            }
        }
        if (large.size() > most) {
            return;
        }
    }
    for (const auto& [index, box] : large) {
        const Part& part = board.parts[PartId(index)];
        const double across = std::min(box.width(), box.height());
        const TextStyle wanted{
            .pixels = std::clamp(static_cast<int>(across / 3), 10, 16), .colour = inks.text, .halo = inks.background};
        if (const std::optional<TextStyle> style = fittedStyle(part.ref, box.size() * 1.1, wanted)) {
            const QSizeF size(textWidth(part.ref, *style), style->pixels);
            QRectF label({}, style->upwards ? size.transposed() : size);
            label.moveCenter(box.center());
            // Inside the body if it can be, since outside it may land on a neighbour.
            const QPointF aside = style->upwards ? QPointF(-box.width() * 0.22, 0) : QPointF(0, -box.height() * 0.22);
            if (coversPinLabel(shapes, board, PartId(index), label)) {
                label.translate(aside);
            }
            if (coversPinLabel(shapes, board, PartId(index), label)) {
                style->upwards ? label.moveRight(box.left() - 2) : label.moveBottom(box.top() - 2);
            }
            paintText(shapes.painter(), label.center(), part.ref, *style);
        }
    }
}

} // namespace coppertrace
