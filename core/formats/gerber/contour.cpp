#include "core/formats/gerber/contour.h"

#include <numeric>

namespace coppertrace::gerber {
namespace {

struct Loop {
    Ring ring;
    double area = 0; // twice the area, negative where clockwise
    Box bounds;
};

// Whether the path through three vertices stands still or doubles back on itself.
bool isSpike(Point before, Point tip, Point after) {
    const Vector in = Vector::of(tip - before);
    const Vector out = Vector::of(after - tip);
    return in.dot(out) <= 0 && in.cross(out) == 0;
}

void addLoop(std::span<const Point> vertices, std::vector<Loop>& loops) {
    if (vertices.size() < 3) {
        return;
    }
    Loop loop;
    Ring& ring = loop.ring;
    ring.reserve(vertices.size());
    for (const Point vertex : vertices) {
        while (ring.size() >= 2 && isSpike(ring[ring.size() - 2], ring.back(), vertex)) {
            ring.pop_back();
        }
        ring.push_back(vertex);
    }
    std::size_t first = 0;
    while (ring.size() - first >= 3) {
        if (isSpike(ring[ring.size() - 2], ring.back(), ring[first])) {
            ring.pop_back();
        } else if (isSpike(ring.back(), ring[first], ring[first + 1])) {
            ++first;
        } else {
            break;
        }
    }
    ring.erase(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(first));
    if (ring.size() < 3) {
        return;
    }
    Point previous = ring.back();
    for (const Point vertex : ring) {
        loop.area += Vector::of(previous - ring.front()).cross(Vector::of(vertex - ring.front()));
        loop.bounds.include(vertex);
        previous = vertex;
    }
    loops.push_back(std::move(loop));
}

// For each vertex, the index of one that stands for all at the same place.
std::vector<std::uint32_t> placeNumbers(const Ring& contour) {
    std::vector<std::uint32_t> order(contour.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::uint32_t a, std::uint32_t b) { return contour[a] < contour[b]; });
    std::vector<std::uint32_t> places(contour.size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const bool repeats = rank > 0 && contour[order[rank]] == contour[order[rank - 1]];
        places[order[rank]] = repeats ? places[order[rank - 1]] : order[rank];
    }
    return places;
}

// Each return to a vertex closes a loop. A hole is one such loop, and its seam is another with no area.
std::vector<Loop> splitIntoLoops(const Ring& contour) {
    const std::vector<std::uint32_t> places = placeNumbers(contour);
    std::vector<std::size_t> lengthAt(contour.size()); // of the path where it reached a place; 0 if it is not on it
    std::vector<std::uint32_t> placesOnPath;
    Ring path;
    std::vector<Loop> loops;
    for (std::size_t index = 0; index < contour.size(); ++index) {
        if (const std::size_t length = lengthAt[places[index]]; length > 0) {
            addLoop(std::span(path).subspan(length - 1), loops);
            for (; path.size() > length; path.pop_back(), placesOnPath.pop_back()) {
                lengthAt[placesOnPath.back()] = 0;
            }
        } else {
            path.push_back(contour[index]);
            placesOnPath.push_back(places[index]);
            lengthAt[places[index]] = path.size();
        }
    }
    addLoop(path, loops);
    return loops;
}

// Loops may touch, so one point does not settle the matter.
bool liesWithin(const Loop& loop, const Polygon& outer) {
    if (!outer.bounds().contains(loop.bounds)) {
        return false;
    }
    int inside = 0;
    for (std::size_t third = 0; third < 3; ++third) {
        const std::size_t at = third * loop.ring.size() / 3;
        inside += outer.contains(midpoint(loop.ring[at], loop.ring[(at + 1) % loop.ring.size()])) ? 1 : 0;
    }
    return inside >= 2;
}

// The loops come largest first. One that lies within an odd number of others is a hole in the smallest of them.
std::vector<std::vector<Ring>> nestLoops(std::vector<Loop>& loops) {
    struct Nested {
        Polygon polygon;
        std::size_t island = 0;
        bool isHole = false;
    };
    std::vector<Nested> larger;
    std::vector<std::vector<Ring>> islands;
    for (Loop& loop : loops) {
        const auto parent = std::find_if(larger.rbegin(), larger.rend(),
                                         [&](const Nested& other) { return liesWithin(loop, other.polygon); });
        const bool isHole = parent != larger.rend() && !parent->isHole;
        const std::size_t island = isHole ? parent->island : islands.size();
        islands.resize(std::max(islands.size(), island + 1));
        larger.push_back({Polygon({loop.ring}), island, isHole});
        islands[island].push_back(std::move(loop.ring));
    }
    return islands;
}

} // namespace

std::vector<Shape> areasOfContour(Ring contour) {
    // Nesting takes time quadratic in the loops. Past this they stay one polygon, which fills the same area.
    constexpr std::size_t maxLoopsToNest = 10'000;
    contour.erase(std::unique(contour.begin(), contour.end()), contour.end());
    std::vector<Loop> loops = splitIntoLoops(contour);
    if (loops.empty()) {
        return {};
    }
    std::ranges::stable_sort(loops, std::greater(), [](const Loop& loop) { return std::abs(loop.area); });
    const bool restAreHoles = std::all_of(loops.begin() + 1, loops.end(), [&](const Loop& loop) {
        return (loop.area < 0) != (loops.front().area < 0) && loops.front().bounds.contains(loop.bounds);
    });
    std::vector<std::vector<Ring>> islands(1);
    if (restAreHoles || loops.size() > maxLoopsToNest) {
        for (Loop& loop : loops) {
            islands.front().push_back(std::move(loop.ring));
        }
    } else {
        islands = nestLoops(loops);
    }
    std::vector<Shape> areas;
    areas.reserve(islands.size());
    for (std::vector<Ring>& rings : islands) {
        areas.push_back({Polygon(std::move(rings))});
    }
    return areas;
}

} // namespace coppertrace::gerber
