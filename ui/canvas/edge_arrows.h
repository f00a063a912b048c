#pragma once

#include "ui/render/paint/lit_painter.h"

namespace coppertrace {

// Points from the edge of the view to the nearest lit point that lies beyond it in one direction.
struct EdgeArrow {
    QPointF tip;
    QPointF direction;
    QRectF tag;
    QString text;
    QColor colour;
    Point target; // on the panel
};

[[nodiscard]] std::vector<EdgeArrow> edgeArrows(const Job& job, const LitPainter& painted, const Frame& frame,
                                                const QRectF& keptClear);
void paintEdgeArrows(QPainter& painter, std::span<const EdgeArrow> arrows, const Inks& inks);

} // namespace coppertrace
