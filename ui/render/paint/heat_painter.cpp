#include "ui/render/paint/heat_painter.h"

#include <QPainter>
#include <QRadialGradient>

#include <algorithm>
#include <cmath>

namespace coppertrace {

void paintHeat(QPainter& painter, std::span<const HeatGlow> spots, const Frame& frame, double minRadiusPixels) {
    constexpr double radiusMillimetres = 0.9;
    constexpr double widestPixels = 120;
    const double scale = std::sqrt(std::abs(frame.toPixels.determinant()));
    const double radius = std::clamp(radiusMillimetres * scale, minRadiusPixels, widestPixels);

    // One glow is made and then stamped, which is much quicker than a gradient for each of thousands of spots.
    const int side = static_cast<int>(std::ceil(2 * radius));
    QImage glow(side, side, QImage::Format_ARGB32_Premultiplied);
    glow.fill(Qt::transparent);
    QRadialGradient gradient(side / 2.0, side / 2.0, radius);
    gradient.setStops(
        {{0, withOpacity(heatInk, 0.8)}, {0.45, withOpacity(heatInk, 0.45)}, {1, withOpacity(heatInk, 0)}});
    QPainter(&glow).fillRect(glow.rect(), gradient);

    // Seen from far off, neighbours overlap so much that any strength would look like the greatest.
    const double thinning = std::clamp(radiusMillimetres * scale / radius, 0.35, 1.0);
    const QRectF reach = frame.area.adjusted(-radius, -radius, radius, radius);
    painter.save();
    for (const HeatGlow& spot : spots) {
        if (const QPointF centre = frame.toPixels.map(toScene(spot.place)); reach.contains(centre)) {
            painter.setOpacity(std::sqrt(spot.strength) * thinning);
            painter.drawImage(QPointF(std::floor(centre.x() - radius + 0.501), std::floor(centre.y() - radius + 0.501)),
                              glow);
        }
    }
    painter.restore();
}

} // namespace coppertrace
