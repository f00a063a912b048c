#pragma once

#include "core/geometry/placement.h"
#include "core/model/layer.h"

#include <QRectF>
#include <QTransform>

namespace coppertrace {

// The scene is the panel in millimetres, with y up.
[[nodiscard]] inline QPointF toScene(Point point) {
    return {point.x.millimetres(), point.y.millimetres()};
}
[[nodiscard]] inline Point fromScene(QPointF point) {
    return {Length::fromMillimetres(point.x()), Length::fromMillimetres(point.y())};
}
[[nodiscard]] QRectF toScene(const Box& box);
[[nodiscard]] Box fromScene(const QRectF& rectangle);
[[nodiscard]] QTransform toTransform(const Placement& placement);

// How the panel is looked at. The y flip and the bottom side's mirror live here and nowhere else.
struct Viewpoint {
    QPointF centre;
    double pixelsPerMillimetre = 10;
    Side side = Side::Top;
    int quarterTurns = 0; // counter-clockwise, as seen from the top

    // From the scene to pixels, without the shift.
    [[nodiscard]] QTransform orientation() const;
    [[nodiscard]] QTransform toPixels(const QRectF& area) const;
    // With the box filling the area, less a margin.
    [[nodiscard]] Viewpoint fitted(const Box& box, QSizeF area, double marginPixels) const;
};

// One piece of a picture to be painted.
struct Frame {
    QTransform toPixels; // from the scene
    QRectF area;         // in pixels
    Side side = Side::Top;
    bool scalable = false; // for vector output, where nothing is too small to matter
};

} // namespace coppertrace
