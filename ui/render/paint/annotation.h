#pragma once

#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

#include <span>

class QPainter;

namespace coppertrace {

// A mark over the board that keeps its size at any zoom. Its places are on the panel.
struct Annotation {
    enum class Kind : std::uint8_t {
        Ring,      // round one place
        Path,      // a glow along a line of places
        Dimension, // between two places
        Pointer,   // a tag with a leader to one place
    };

    Kind kind = Kind::Ring;
    std::vector<Point> places;
    QString text;
    QColor colour = Qt::white;
    bool large = false;       // to be read at arm's length
    std::optional<Side> side; // of the panel; seen from the other side, it is dashed
};

// Tags keep clear of each other and of the given boxes, the first having first choice.
void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      std::vector<QRectF> keptClear = {});

} // namespace coppertrace
