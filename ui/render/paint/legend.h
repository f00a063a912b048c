#pragma once

#include "core/geometry/units.h"
#include "ui/render/paint/highlight.h"

namespace coppertrace {

// What says how to read a picture: which side it shows, its scale, and what is lit.

void paintSideBadge(QPainter& painter, const Frame& frame, int quarterTurns, const Inks& inks);
void paintScaleBar(QPainter& painter, const Frame& frame, DisplayUnit unit, const Inks& inks);
// Returns the room that it took.
QRectF paintLitLegend(QPainter& painter, const Frame& frame, const Job& job, std::span<const Highlight> highlights,
                      const Inks& inks);

} // namespace coppertrace
