#include "ui/render/paint/viewpoint.h"

namespace coppertrace {

QRectF toScene(const Box& box) {
    return box.isEmpty() ? QRectF() : QRectF(toScene(box.min), toScene(box.max));
}

Box fromScene(const QRectF& rectangle) {
    return Box::spanning(fromScene(rectangle.topLeft()), fromScene(rectangle.bottomRight()));
}

QTransform toTransform(const Placement& placement) {
    const QPointF offset = toScene(placement.offset);
    return QTransform::fromTranslate(offset.x(), offset.y())
        .rotate(placement.rotation.degrees())
        .scale(placement.mirrored ? -1 : 1, 1);
}

QTransform Viewpoint::orientation() const {
    const double mirror = side == Side::Bottom ? -1 : 1;
    return QTransform::fromScale(mirror * pixelsPerMillimetre, -pixelsPerMillimetre).rotate(90.0 * quarterTurns);
}

QTransform Viewpoint::toPixels(const QRectF& area) const {
    const QPointF shift = area.center() - orientation().map(centre);
    return orientation() * QTransform::fromTranslate(shift.x(), shift.y());
}

Viewpoint Viewpoint::fitted(const Box& box, QSizeF area, double marginPixels) const {
    const QSizeF upright = toScene(box).size().expandedTo({0.1, 0.1});
    const QSizeF size = quarterTurns % 2 == 0 ? upright : upright.transposed();
    const QSizeF room = (area - QSizeF(2 * marginPixels, 2 * marginPixels)).expandedTo(area / 2).expandedTo({1, 1});
    return {toScene(box.centre()), std::min(room.width() / size.width(), room.height() / size.height()), side,
            quarterTurns};
}

} // namespace coppertrace
