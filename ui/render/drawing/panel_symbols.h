#pragma once

#include "core/analysis/panel_layout.h"
#include "ui/render/paint/viewpoint.h"

#include <QColor>

class QPainter;

namespace coppertrace {

// Each kind of landmark has a shape of its own, so that the drawing needs no colour.

struct LegendEntry {
    PanelLayout::Role role = PanelLayout::Role::Rail;
    QString title;
    int count = 0;
};

// The kinds that this panel has.
[[nodiscard]] std::vector<LegendEntry> legendOf(const PanelLayout& layout);
// A sample of the symbol for a legend, about 24 by 14 pixels.
void paintSymbolSample(QPainter& painter, QPointF centre, PanelLayout::Role role, const QColor& ink);

void paintLandmarks(QPainter& painter, const Frame& frame, const PanelLayout& layout, const QColor& ink);

} // namespace coppertrace
