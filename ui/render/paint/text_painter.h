#pragma once

#include <QColor>
#include <QRectF>
#include <QString>

class QPainter;

namespace coppertrace {

struct TextStyle {
    int pixels = 12;
    QColor colour;
    QColor halo; // none where invalid
    bool bold = false;
    bool upwards = false;
};

[[nodiscard]] double textWidth(const QString& text, const TextStyle& style);
// One line, centred on the place.
void paintText(QPainter& painter, QPointF centre, const QString& text, const TextStyle& style);

// A tag is one line on a rounded plate.
[[nodiscard]] QSizeF tagSize(const QString& text, const TextStyle& style);
void paintTag(QPainter& painter, const QRectF& box, const QString& text, const TextStyle& style, const QColor& plate,
              const QColor& border = {});

[[nodiscard]] QString elided(const QString& text, const TextStyle& style, double width);
// Moved as little as need be.
[[nodiscard]] QRectF keptWithin(QRectF box, const QRectF& area);

} // namespace coppertrace
