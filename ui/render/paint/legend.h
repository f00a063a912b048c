#pragma once

#include "core/geometry/units.h"
#include "ui/render/paint/highlight.h"

namespace coppertrace {

// What says how to read a picture: which side it shows, its scale, and what is lit.

// These three return the room that they took.
QRectF paintSideBadge(QPainter& painter, const Frame& frame, int quarterTurns);
QRectF paintScaleBar(QPainter& painter, const Frame& frame, DisplayUnit unit, const Inks& inks);
QRectF paintLitLegend(QPainter& painter, const Frame& frame, const Job& job, std::span<const Highlight> highlights,
                      const Inks& inks, Qt::Corner corner = Qt::BottomLeftCorner);

} // namespace coppertrace
