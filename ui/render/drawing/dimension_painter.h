#pragma once

#include "core/analysis/panel_dimensions.h"
#include "core/geometry/units.h"
#include "ui/render/paint/viewpoint.h"

#include <QColor>

#include <span>

class QPainter;

namespace coppertrace {

// The room that the dimensions take on each side of the panel, in pixels.
inline constexpr double dimensionMargin = 84;

// A dimension as it lies in a frame.
struct DrawnDimension {
    QLineF line;
    std::array<QLineF, 2> extensions;
    QString text;
    QRectF textBox; // higher than wide where the text runs upwards
    bool upwards = false;
};

// They lie outside the panel's extent, however the frame turns or mirrors it.
[[nodiscard]] std::vector<DrawnDimension> layOutDimensions(std::span<const PanelDimension> dimensions,
                                                           const Box& extent, const Frame& frame, DisplayUnit unit);
void paintDimensions(QPainter& painter, std::span<const DrawnDimension> dimensions, const QColor& ink);

} // namespace coppertrace
