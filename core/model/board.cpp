#include "core/model/board.h"
#include "core/base/readable_name.h"

namespace coppertrace {

QString Net::shownName() const {
    return readableName(name);
}

Box boundsOf(const Board& board) {
    Box box;
    for (const Feature& feature : board.features) {
        box.include(feature.shape.bounds());
    }
    for (const TestPoint& point : board.points) {
        box.include(point.position);
        if (point.hole) {
            box.include(point.hole->shape.bounds());
        }
    }
    for (const Marker& marker : board.markers) {
        box.include(Box::around(marker.site.position, std::max(marker.site.width, marker.site.height) / 2));
    }
    for (const Outline& outline : board.outlines) {
        for (const Point vertex : outline.vertices) {
            box.include(vertex);
        }
    }
    return box;
}

} // namespace coppertrace
