#pragma once

#include "core/analysis/compare/comparison.h"

#include <span>

namespace coppertrace::compare {

// Well above the rounding of any format, and well below any pad pitch.
inline constexpr Length reach = 0.03_mm;

// A test point as placed on its panel.
struct Site {
    PointOnPanel place;
    const TestPoint* point = nullptr;
    const Net* net = nullptr;
    std::size_t node = 0; // its net in its image; an isolated point has a node of its own
    Point position;
    LayerSpan span;
};

// The points of some images of one file, by place.
class Sites {
public:
    Sites(const Job& job, const std::vector<int>& images);

    [[nodiscard]] const std::vector<Site>& all() const { return m_sites; }
    [[nodiscard]] std::size_t size() const { return m_sites.size(); }
    [[nodiscard]] const Site& operator[](std::size_t index) const { return m_sites[index]; }
    [[nodiscard]] std::size_t nodeCount() const { return m_nodeCount; }
    [[nodiscard]] int layerCount() const { return m_job.layerCount(); }

    // Formats disagree on whether a point lies at its hole or at its pad, so it is at each of them.
    [[nodiscard]] std::vector<Point> anchorsOf(const Site& site) const;
    // Calls with each site that has an anchor within reach, and how far off that is.
    void visitNear(Point position, const std::function<void(std::size_t, Length)>& visitor) const;

private:
    struct Anchor {
        std::int64_t column = 0;
        Point position;
        std::size_t site = 0;
    };

    const Job& m_job;
    std::vector<Site> m_sites;
    std::vector<Anchor> m_anchors; // by column, then y
    std::size_t m_nodeCount = 0;
};

inline constexpr std::size_t unmatched = SIZE_MAX;

// For each site of one file, its counterpart in the other.
struct Matching {
    std::vector<std::size_t> ofFirst;
    std::vector<std::size_t> ofSecond;
};

// Whether the second file has a point where the alignment takes this one.
[[nodiscard]] bool hasCounterpart(const Sites& first, const Site& site, const Sites& second,
                                  const Alignment& alignment);
// One to one, but for the points of one net at one place, which one file may list as a single point.
[[nodiscard]] Matching matchSites(const Sites& first, const Sites& second, const Alignment& alignment);

} // namespace coppertrace::compare
