#pragma once

#include "core/model/board.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/shape_painter.h"

namespace coppertrace {

// A quick test, which rules out most pads until the view is close.
[[nodiscard]] bool mayHaveLabel(const ShapePainter& shapes, const Box& pad);

// Labels appear once they fit what they name, and read from left to right or upwards in every view.

// The pin, and then the net, on each pad of this layer.
void paintPinLabels(ShapePainter& shapes, const Board& board, std::span<const PointId> points, LayerNumber layer);
// Paints none where more than `most` parts in sight are large enough for a label.
void paintPartLabels(ShapePainter& shapes, const Board& board, Side side, const Inks& inks,
                     std::size_t most = SIZE_MAX);

} // namespace coppertrace
