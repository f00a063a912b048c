#include "core/formats/ipc2581/figure.h"

#include "core/base/tr.h"
#include "core/geometry/booleans.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

namespace coppertrace::ipc2581 {
namespace {

Point scaledBy(Point point, double factor) {
    return factor == 1 ? point : (Vector::of(point) * factor).rounded();
}

Shape scaledBy(const Shape& shape, double factor) {
    const auto scale = [&](Point point) { return scaledBy(point, factor); };
    const Overloaded scaledCore{
        [&](Point point) { return Shape{scale(point)}; },
        [&](const Segment& line) { return Shape{Segment{scale(line.start), scale(line.end)}}; },
        [&](const Arc& arc) { return Shape{Arc{scale(arc.start), scale(arc.end), scale(arc.centre), arc.clockwise}}; },
        [&](const Rectangle& box) { return Shape{Transform{factor}.apply(box)}; },
        [&](const Polygon& polygon) {
            std::vector<Ring> rings = polygon.rings();
            for (Ring& ring : rings) {
                std::ranges::transform(ring, ring.begin(), scale);
            }
            return Shape{Polygon(std::move(rings))};
        },
    };
    return {std::visit(scaledCore, shape.core).core, shape.radius.scaled(factor)};
}

} // namespace

Transform Transform::of(Node xform, Point location, Units units) {
    if (!xform) {
        return {.placement = {.offset = location}};
    }
    const double scale = numberOf(xform, "scale", 1);
    constexpr double largestScale = 1000;
    if (scale <= 0 || scale > largestScale) {
        throw BadElement(xform, Tr::tr("Xform has a scale of %1, which cannot be drawn.").arg(scale));
    }
    const bool mirrored = flagOf(xform, "mirror");
    const Angle rotation = Angle::fromDegrees(numberOf(xform, "rotation", 0));
    // Rotating and then mirroring equals mirroring and then rotating the other way.
    Transform transform{scale, {mirrored, mirrored ? -rotation : rotation, location}};
    transform.placement.offset =
        transform.apply(Point{units.length(xform, "xOffset", 0), units.length(xform, "yOffset", 0)});
    return transform;
}

Point Transform::apply(Point point) const {
    return placement.apply(scaledBy(point, scale));
}

Rectangle Transform::apply(const Rectangle& rectangle) const {
    return {apply(rectangle.centre), rectangle.width.scaled(scale), rectangle.height.scaled(scale),
            placement.apply(rectangle.rotation)};
}

Shape Transform::apply(const Shape& shape) const {
    if (scale != 1) {
        return scaledBy(shape, scale).placed(placement);
    }
    return placement == Placement() ? shape : shape.placed(placement);
}

Piece Piece::placed(const Transform& transform) const {
    return {transform.apply(shape), ink, penPath ? std::make_shared<const Shape>(transform.apply(*penPath)) : nullptr};
}

void Figure::fitFrame() {
    Box bounds;
    for (const Piece& piece : pieces) {
        bounds.include(piece.shape.bounds());
    }
    padShape = PadShape::Custom;
    frame = {bounds.centre(), bounds.width(), bounds.height()};
}

void Figure::transform(const Transform& transform) {
    for (Piece& piece : pieces) {
        piece = piece.placed(transform);
    }
    frame = transform.apply(frame);
}

void applyClearings(std::span<const Piece> pieces, std::span<const Clearing> clearings,
                    const std::function<void(std::size_t, const Piece&)>& keep) {
    std::vector<BoxIndex::Entry> entries;
    for (const Clearing& clearing : clearings) {
        entries.push_back({pieces[clearing.at].shape.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    const BoxIndex index(entries);
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        const Piece& piece = pieces[at];
        if (piece.clears()) {
            continue;
        }
        std::vector<Shape> removed;
        if (!clearings.empty() && !piece.isHairline()) {
            index.visit(piece.shape.bounds(), [&](std::uint32_t which) {
                const Clearing& clearing = clearings[which];
                const Piece& eraser = pieces[clearing.at];
                if (clearing.first <= at && at < clearing.at && (eraser.ink == Ink::Erase || piece.ink == Ink::Area) &&
                    touches(piece.shape, eraser.shape)) {
                    removed.push_back(eraser.shape);
                }
            });
        }
        if (removed.empty()) {
            keep(at, piece);
            continue;
        }
        for (const Polygon& rest : differenceOf({&piece.shape, 1}, removed)) {
            keep(at, {{rest}});
        }
    }
}

} // namespace coppertrace::ipc2581
