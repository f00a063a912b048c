#pragma once

#include "core/model/job.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/shape_painter.h"

namespace coppertrace {

// What is drawn of a board besides its copper. Sides are the board's own.

void paintSubstrate(ShapePainter& shapes, const Board& board, const Inks& inks, bool isPanel);
void paintOutlines(ShapePainter& shapes, const Board& board, const Inks& inks);
void paintParts(ShapePainter& shapes, const Board& board, Side side, const Inks& inks);
// Embedded parts and non-test features.
void paintMarkings(ShapePainter& shapes, const Board& board, const Inks& inks);
// Where the tester's probes land, once there is room to show it.
void paintTesterSites(ShapePainter& shapes, const Board& board, const Image& image, const Inks& inks);

} // namespace coppertrace
