#pragma once

#include "ui/render/paint/annotation.h"
#include "ui/render/paint/lit_painter.h"

namespace coppertrace {

// Points from the edge of the view to something that lies beyond it.
struct EdgeArrow {
    QPointF tip;
    QPointF direction;
    QRectF tag;
    QString text;
    QColor colour;
    Point target; // on the panel
};

// Both leave out an arrow that has no room beside what the space has reserved, and reserve the room of the others.

// At most four, each to the nearest lit point in one direction. A net with points everywhere gets none.
[[nodiscard]] std::vector<EdgeArrow> arrowsToLitPoints(const Job& job, const LitPainter& painted, const Frame& frame,
                                                       LabelSpace& space);
// To the large pointers, which are the probes.
[[nodiscard]] std::vector<EdgeArrow> arrowsToMarks(std::span<const Annotation> marks, const Frame& frame,
                                                   LabelSpace& space);
void paintEdgeArrows(QPainter& painter, std::span<const EdgeArrow> arrows, const Inks& inks);

} // namespace coppertrace
