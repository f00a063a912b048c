#pragma once

#include "core/analysis/panel_dimensions.h"
#include "core/geometry/units.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

#include <QStringList>

class QPainter;

namespace coppertrace {

// What a fabrication drawing adds to the picture of a panel: dimensions, symbols and image numbers. It does not refer
// to its job, and can be shared between threads.
struct PanelDrawing {
    struct ImageLabel {
        int number = 1;
        Box box;
        QString turn; // empty for an image that is neither rotated nor mirrored
    };

    struct Options {
        DisplayUnit unit = DisplayUnit::Millimetre;
        bool dimensions = true;
        bool landmarks = true;
    };

    PanelLayout layout;
    std::vector<PanelDimension> dimensions;
    std::vector<ImageLabel> images; // none for a single board

    [[nodiscard]] static PanelDrawing of(const Job& job);
    void paint(QPainter& painter, const Frame& frame, const Inks& inks, const Options& options) const;
};

// The panel's size, pitch, gaps, margins and material use, each with its name.
[[nodiscard]] QList<QStringList> figuresOf(const PanelLayout& layout, DisplayUnit unit);
// "90°", or "mirror, 90°".
[[nodiscard]] QString turnOf(const Image& image);
// Its diameter, plating, span and count.
[[nodiscard]] QStringList cellsOf(const HoleGroup& group, DisplayUnit unit);

} // namespace coppertrace
