#include "ui/render/paint/text_painter.h"

#include <QFontMetricsF>
#include <QPainter>

namespace coppertrace {
namespace {

QFont fontOf(const TextStyle& style) {
    QFont font;
    font.setPixelSize(style.pixels);
    font.setBold(style.bold);
    // Coloured fringes would survive into tiles that are later dimmed, turned or printed.
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

} // namespace

double textWidth(const QString& text, const TextStyle& style) {
    return QFontMetricsF(fontOf(style)).horizontalAdvance(text);
}

void paintText(QPainter& painter, QPointF centre, const QString& text, const TextStyle& style) {
    const QFont font = fontOf(style);
    const QFontMetricsF metrics(font);
    const QPointF start(std::round(-metrics.horizontalAdvance(text) / 2), std::round(metrics.capHeight() / 2));
    painter.save();
    // To the screen's own pixels, or the two halves of a label across tiles would not meet. Labels and letters often
    // fall on exact halves, where each tile's rounding error would decide.
    const auto snapped = [ratio = painter.device()->devicePixelRatioF()](double pixel) {
        constexpr double tieBreak = 0.0013;
        return (std::floor(pixel * ratio + 0.5 + tieBreak) + tieBreak) / ratio;
    };
    painter.translate(snapped(centre.x()), snapped(centre.y()));
    painter.rotate(style.upwards ? -90 : 0);
    painter.setFont(font);
    if (style.halo.isValid()) {
        const QRectF plate(start.x() - 2, -style.pixels * 0.58, 4 - 2 * start.x(), style.pixels * 1.16);
        QColor veil = style.halo;
        veil.setAlphaF(0.7F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(veil);
        painter.drawRoundedRect(plate, 2, 2);
    }
    painter.setPen(style.colour);
    painter.drawText(start, text);
    painter.restore();
}

QSizeF tagSize(const QString& text, const TextStyle& style) {
    return {std::ceil(textWidth(text, style) + style.pixels * 1.1), std::ceil(style.pixels * 1.7)};
}

void paintTag(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style, const QColor& plate,
              const QColor& border) {
    painter.setPen(border.isValid() ? QPen(border, 1.2) : QPen(Qt::NoPen));
    painter.setBrush(plate);
    painter.drawRoundedRect(box, 4, 4);
    paintText(painter, box.center(), text, style);
}

QString elided(const QString& text, const TextStyle& style, double width) {
    return QFontMetricsF(fontOf(style)).elidedText(text, Qt::ElideMiddle, width);
}

QRectF keptWithin(QRectF box, const QRectF& area) {
    box.moveLeft(std::max(std::min(box.left(), area.right() - box.width()), area.left()));
    box.moveTop(std::max(std::min(box.top(), area.bottom() - box.height()), area.top()));
    return box;
}

} // namespace coppertrace
