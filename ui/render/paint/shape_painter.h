#pragma once

#include "core/geometry/shape.h"
#include "ui/render/paint/raster.h"
#include "ui/render/paint/viewpoint.h"

#include <QPainterPath>
#include <QPen>

#include <span>

class QPainter;

namespace coppertrace {

// Draws the shapes of one placed board. The painter stays in pixels, so that text is never mirrored.
class ShapePainter {
public:
    ShapePainter(QPainter& painter, const Frame& frame, const Placement& placement = {});

    [[nodiscard]] QPainter& painter() const { return m_painter; }
    [[nodiscard]] QPointF map(Point point) const { return m_toPixels.map(toScene(point)); }
    [[nodiscard]] QRectF map(const Box& box) const { return m_toPixels.mapRect(toScene(box)); }
    [[nodiscard]] double pixels(Length length) const { return length.millimetres() * m_scale; }
    // The frame's area in the board's coordinates, with a margin for things drawn larger than they are.
    [[nodiscard]] const Box& window() const { return m_window; }
    [[nodiscard]] Box window(double marginPixels) const;

    // Shapes narrower than `minPixels` are drawn that wide.
    void fill(const Shape& shape, const QColor& colour, double minPixels = 0);
    // For a plane, whose holes lie mostly out of sight: with the box of each of its rings.
    void fillPour(const Shape& shape, const QColor& colour, std::span<const Box> ringBounds);
    void outline(const Shape& shape, const QPen& pen);
    void polyline(std::span<const Point> vertices, const QPen& pen);

private:
    void fillCircle(QPointF centre, double diameter, const QColor& colour);
    void fillLine(const QLineF& line, double width, const QColor& colour);
    void fillDot(const QRectF& box, const QColor& colour);
    [[nodiscard]] QPainterPath pathOf(const Shape& shape) const;
    [[nodiscard]] QPainterPath pathOf(const Polygon& polygon, Length margin) const;
    [[nodiscard]] QPainterPath pathOf(const Arc& arc) const;
    [[nodiscard]] QPainterPath roundedBox(Point centre, QSizeF core, Angle rotation, Length radius) const;

    QPainter& m_painter;
    QTransform m_toPixels;
    QRectF m_area;
    double m_scale;
    bool m_scalable;
    Box m_window;
    std::optional<Raster> m_raster;
};

} // namespace coppertrace
