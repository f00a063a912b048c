#include "core/geometry/polygon.h"

#include "core/geometry/box_index.h"

#include <mutex>

namespace coppertrace {
namespace {

constexpr std::size_t maxEdgesWithoutIndex = 64;
constexpr std::size_t maxEdgesOfShortRing = 128;
// Neighbouring edges lie together, so one box serves a run of them.
constexpr std::size_t edgesInRun = 8;

struct EdgeRun {
    std::uint32_t ring = 0;
    std::uint32_t first = 0;
};

Segment edgeOf(const Ring& ring, std::size_t index) {
    return {ring[index], ring[index + 1 == ring.size() ? 0 : index + 1]};
}

Box boxOfEdges(const Ring& ring, std::size_t first, std::size_t count) {
    Box box = Box::around(ring[first]);
    for (std::size_t edge = first; edge < std::min(first + count, ring.size()); ++edge) {
        box.include(edgeOf(ring, edge).end);
    }
    return box;
}

double ringArea(const Ring& ring) {
    double twice = 0;
    for (std::size_t index = 0; index < ring.size(); ++index) {
        const Segment edge = edgeOf(ring, index);
        twice += Vector::of(edge.start - ring.front()).cross(Vector::of(edge.end - ring.front()));
    }
    return std::abs(twice) / 2e12;
}

} // namespace

struct Polygon::Data {
    std::vector<Ring> rings;
    Box bounds;
    std::size_t edgeCount = 0;

    std::once_flag indexed;
    std::vector<EdgeRun> runs;
    BoxIndex index;

    // For contains(). A ray crosses a ring that is not round its start an even number of times, so a plane's
    // thousands of holes are looked up at the start alone, and only the long rings along the whole ray.
    std::once_flag sorted;
    BoxIndex shortRings;
    std::vector<EdgeRun> longRuns;
    BoxIndex longIndex;

    void addRuns(std::size_t ring, std::vector<EdgeRun>& toRuns, std::vector<BoxIndex::Entry>& entries) const {
        for (std::size_t first = 0; first < rings[ring].size(); first += edgesInRun) {
            entries.push_back({boxOfEdges(rings[ring], first, edgesInRun), static_cast<std::uint32_t>(toRuns.size())});
            toRuns.push_back({static_cast<std::uint32_t>(ring), static_cast<std::uint32_t>(first)});
        }
    }

    void buildIndex() {
        std::vector<BoxIndex::Entry> entries;
        for (std::size_t ring = 0; ring < rings.size(); ++ring) {
            addRuns(ring, runs, entries);
        }
        index = BoxIndex(entries);
    }

    void sortRings() {
        std::vector<BoxIndex::Entry> shortEntries;
        std::vector<BoxIndex::Entry> longEntries;
        for (std::size_t ring = 0; ring < rings.size(); ++ring) {
            if (rings[ring].size() > maxEdgesOfShortRing) {
                addRuns(ring, longRuns, longEntries);
            } else {
                shortEntries.push_back(
                    {boxOfEdges(rings[ring], 0, rings[ring].size()), static_cast<std::uint32_t>(ring)});
            }
        }
        shortRings = BoxIndex(shortEntries);
        longIndex = BoxIndex(longEntries);
    }
};

Polygon::Polygon(std::vector<Ring> rings) : m_data(std::make_shared<Data>()) {
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    for (const Ring& ring : rings) {
        m_data->edgeCount += ring.size();
        for (const Point vertex : ring) {
            m_data->bounds.include(vertex);
        }
    }
    m_data->rings = std::move(rings);
}

const std::vector<Ring>& Polygon::rings() const {
    return m_data->rings;
}

const Box& Polygon::bounds() const {
    return m_data->bounds;
}

std::size_t Polygon::edgeCount() const {
    return m_data->edgeCount;
}

bool Polygon::contains(Point point) const {
    if (!bounds().contains(point)) {
        return false;
    }
    const bool rightwards = point.x > bounds().centre().x;
    const Box ray = Box::spanning(point, {rightwards ? bounds().max.x : bounds().min.x, point.y});
    bool inside = false;
    const auto crossEdges = [&](const Ring& ring, std::size_t first, std::size_t count) {
        for (std::size_t index = first; index < std::min(first + count, ring.size()); ++index) {
            // From its lower end, so that the two sides of a slit give the same answer.
            const Segment edge = edgeOf(ring, index);
            const auto [low, high] = edge.start.y < edge.end.y ? edge : Segment{edge.end, edge.start};
            if (low.y <= point.y && point.y < high.y && ray.intersects(Box::spanning(low, high))) {
                const bool edgeIsToTheRight = Vector::of(high - low).cross(Vector::of(point - low)) > 0;
                inside ^= edgeIsToTheRight == rightwards;
            }
        }
    };
    if (edgeCount() <= maxEdgesWithoutIndex) {
        for (const Ring& ring : rings()) {
            crossEdges(ring, 0, ring.size());
        }
        return inside;
    }
    std::call_once(m_data->sorted, &Data::sortRings, m_data.get());
    m_data->shortRings.visit(Box::around(point),
                             [&](std::uint32_t ring) { crossEdges(rings()[ring], 0, rings()[ring].size()); });
    m_data->longIndex.visit(ray, [&](std::uint32_t run) {
        crossEdges(rings()[m_data->longRuns[run].ring], m_data->longRuns[run].first, edgesInRun);
    });
    return inside;
}

double Polygon::area() const {
    double total = 0;
    for (const Ring& ring : rings()) {
        total += &ring == &rings().front() ? ringArea(ring) : -ringArea(ring);
    }
    return total;
}

void Polygon::visitEdges(const Box& window, const std::function<void(const Segment&)>& visitor) const {
    if (!window.intersects(bounds())) {
        return;
    }
    const auto visitRun = [&](const Ring& ring, std::size_t first, std::size_t count) {
        for (std::size_t index = first; index < std::min(first + count, ring.size()); ++index) {
            const Segment edge = edgeOf(ring, index);
            if (window.intersects(Box::spanning(edge.start, edge.end))) {
                visitor(edge);
            }
        }
    };
    if (edgeCount() <= maxEdgesWithoutIndex || window.contains(bounds())) {
        for (const Ring& ring : rings()) {
            visitRun(ring, 0, ring.size());
        }
        return;
    }
    std::call_once(m_data->indexed, &Data::buildIndex, m_data.get());
    m_data->index.visit(window, [&](std::uint32_t run) {
        visitRun(rings()[m_data->runs[run].ring], m_data->runs[run].first, edgesInRun);
    });
}

bool Polygon::operator==(const Polygon& other) const {
    return m_data == other.m_data || rings() == other.rings();
}

} // namespace coppertrace
