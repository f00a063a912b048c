#include "core/analysis/probing/ranking.h"

#include "core/geometry/distance.h"

namespace coppertrace {

Length distanceToPath(std::span<const Point> path, Point target) {
    Length least = path.empty() ? Box::unreached : distance(path.front(), target);
    for (std::size_t i = 1; i < path.size(); ++i) {
        least = std::min(least, distance(nearestOn(Segment{path[i - 1], path[i]}, target), target));
    }
    return least;
}

} // namespace coppertrace
