#include "ui/workspaces/statistics/heat_overlay.h"

#include "ui/render/paint/appearance.h"

#include <QPainter>

#include <cmath>

namespace coppertrace {
namespace {

constexpr double minSpotRadius = 4;
constexpr double maxSpotRadius = 15;
constexpr double glowReach = 2.2;

// `heat` runs from 0 to 1.
void paintSpot(QPainter& painter, QPointF centre, double radius, double heat, bool confirmed) {
    if (!confirmed) {
        painter.setBrush(Qt::NoBrush);
        QPen pen(QColor(0x4fb8f0), 1.6, Qt::CustomDashLine, Qt::FlatCap);
        pen.setDashPattern({2.2, 1.2});
        painter.setPen(pen);
        painter.drawEllipse(centre, radius + 2.5, radius + 2.5);
        return;
    }
    const QColor colour = blended(QColor(0xf5c542), QColor(0xff4030), heat);
    QRadialGradient glow(centre, radius * glowReach);
    glow.setColorAt(0.3, withOpacity(colour, 0.6));
    glow.setColorAt(1, withOpacity(colour, 0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(glow);
    painter.drawEllipse(centre, radius * glowReach, radius * glowReach);
    painter.setBrush(colour);
    painter.drawEllipse(centre, radius, radius);
}

} // namespace

TileCache::Source heatOverlay(std::vector<HeatSpot> spots) {
    // Two faults at one place are not yet red hot.
    int most = 8;
    for (const HeatSpot& spot : spots) {
        most = std::max(most, spot.faults);
    }
    return [spots = std::make_shared<const std::vector<HeatSpot>>(std::move(spots)),
            most](QPainter& painter, const Frame& frame, const Progress&) {
        constexpr double reach = maxSpotRadius * glowReach;
        const QRectF area = frame.area.adjusted(-reach, -reach, reach, reach);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        QFont font = painter.font();
        font.setPixelSize(11);
        font.setBold(true);
        painter.setFont(font);
        for (const HeatSpot& spot : *spots) {
            const QPointF centre = frame.toPixels.map(toScene(spot.position));
            if (!area.contains(centre)) {
                continue;
            }
            const double heat = (std::sqrt(spot.faults) - 1) / (std::sqrt(most) - 1);
            const double radius = std::lerp(minSpotRadius, maxSpotRadius, heat);
            paintSpot(painter, centre, radius, heat, spot.confirmed);
            const QString count = QString::number(spot.faults);
            if (spot.confirmed && spot.faults > 1 && painter.fontMetrics().horizontalAdvance(count) + 3 < radius * 2) {
                painter.setPen(Qt::black);
                painter.drawText(QRectF(centre, centre).adjusted(-reach, -reach, reach, reach), Qt::AlignCenter, count);
            }
        }
        painter.restore();
    };
}

QIcon heatIcon(bool confirmed) {
    QPixmap pixmap(32, 32);
    pixmap.setDevicePixelRatio(2);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    paintSpot(painter, {8, 8}, minSpotRadius, 0.5, confirmed);
    painter.end();
    return pixmap;
}

} // namespace coppertrace
