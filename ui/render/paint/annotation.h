#pragma once

#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

#include <span>

class QPainter;

namespace coppertrace {

class LabelSpace;

// A mark over the board, whose lines and tag keep their size at any zoom. Its places are on the panel.
struct Annotation {
    enum class Kind : std::uint8_t {
        Ring,      // round one place
        Path,      // a glow along a line of places
        Dimension, // between two places
        Pointer,   // a tag with a leader to one place
        Field,     // a circle of the board's own scale, as wide as `extent`
        Crosshair, // four ticks that point at one place and leave it clear
        Outline,   // a closed line through its places, such as a part's body
        Link,      // a dashed line between two places that are joined by copper of unknown shape
    };

    Kind kind = Kind::Ring;
    std::vector<Point> places;
    QString text;
    QColor colour = Qt::white;
    bool large = false;       // to be read at arm's length
    std::optional<Side> side; // of the panel; seen from the other side, it is dashed
    Box extent;               // of a Field, or of the pad that a Pointer's ring goes round
};

// Tags keep clear of each other and of the given boxes, the first having first choice.
void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      const std::vector<QRectF>& keptClear = {});
// The same, keeping tags off all that is in the space. The marks and tags are added to it.
void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      LabelSpace& space);

} // namespace coppertrace
