#include "core/analysis/compare/sites.h"

namespace coppertrace::compare {
namespace {

std::int64_t columnAt(Length x) {
    return static_cast<std::int64_t>(std::floor(x.real() / (4 * reach.real())));
}

// A 356 file shows only the layers that it uses, so two files of one board may differ in all but top and bottom.
bool shareALayer(const Sites& first, const Site& a, const Sites& second, const Site& b, bool swapsSides) {
    const int count = first.layerCount();
    const LayerSpan span = swapsSides ? LayerSpan{a.span.last.reversed(count), a.span.first.reversed(count)} : a.span;
    if (count == second.layerCount()) {
        return span.first <= b.span.last && b.span.first <= span.last;
    }
    const auto levels = [](LayerSpan layers, int layerCount) {
        const auto level = [layerCount](LayerNumber layer) {
            return layer.value == 1 ? 0 : layer.value < layerCount ? 1 : 2;
        };
        return std::pair(level(layers.first), level(layers.last));
    };
    const auto [topOfA, bottomOfA] = levels(span, count);
    const auto [topOfB, bottomOfB] = levels(b.span, second.layerCount());
    return topOfA <= bottomOfB && topOfB <= bottomOfA;
}

struct Candidate {
    int unlikeness = 0;
    Length offBy;
    std::size_t first = 0;
    std::size_t second = 0;

    auto operator<=>(const Candidate&) const = default;
};

// Names only choose among the points of one place.
int unlikenessOf(const Site& a, const Site& b) {
    const TestPoint& one = *a.point;
    const TestPoint& other = *b.point;
    const auto depth = [](const Site& site) { return site.span.last.value - site.span.first.value; };
    const bool sameRef = one.ref.startsWith(other.ref) || other.ref.startsWith(one.ref);
    const bool sameNet = a.net != nullptr && b.net != nullptr ? a.net->name == b.net->name : a.net == b.net;
    return (one.hasBarrel() == other.hasBarrel() && one.hole.has_value() == other.hole.has_value() ? 0 : 8) +
           (sameRef && one.pin == other.pin ? 0 : 4) + (sameNet ? 0 : 2) + (depth(a) == depth(b) ? 0 : 1);
}

} // namespace

Sites::Sites(const Job& job, const std::vector<int>& images) : m_job(job) {
    for (const int number : images) {
        const Image& image = *job.image(number);
        const Board& board = job.boardOf(image);
        const std::size_t firstNode = m_nodeCount;
        m_nodeCount += board.nets.size();
        for (const PointId id : board.points.ids()) {
            const TestPoint& point = board.points[id];
            const LayerNumber from = placedLayer(job, image, point.span.first);
            const LayerNumber to = placedLayer(job, image, point.span.last);
            m_sites.push_back({.place = {number, id},
                               .point = &point,
                               .net = point.net ? &board.nets[point.net] : nullptr,
                               .node = point.net ? firstNode + point.net.index() : m_nodeCount++,
                               .position = image.placement.apply(point.position),
                               .span = {std::min(from, to), std::max(from, to)}});
            for (const Point anchor : anchorsOf(m_sites.back())) {
                m_anchors.push_back({columnAt(anchor.x), anchor, m_sites.size() - 1});
            }
        }
    }
    std::ranges::sort(m_anchors, {}, [](const Anchor& anchor) { return std::pair(anchor.column, anchor.position.y); });
}

std::vector<Point> Sites::anchorsOf(const Site& site) const {
    std::vector<Point> anchors{site.position};
    const auto include = [&](Point centre) {
        if (centre != site.point->position) {
            anchors.push_back(m_job.image(site.place.image)->placement.apply(centre));
        }
    };
    if (site.point->hole) {
        include(site.point->hole->shape.bounds().centre());
    }
    std::ranges::for_each(site.point->pads, include, &Pad::centre);
    return anchors;
}

void Sites::visitNear(Point position, const std::function<void(std::size_t, Length)>& visitor) const {
    const auto keyOfAnchor = [](const Anchor& anchor) { return std::pair(anchor.column, anchor.position.y); };
    for (std::int64_t column = columnAt(position.x - reach); column <= columnAt(position.x + reach); ++column) {
        auto anchor = std::ranges::lower_bound(m_anchors, std::pair(column, position.y - reach), {}, keyOfAnchor);
        for (; anchor != m_anchors.end() && keyOfAnchor(*anchor) <= std::pair(column, position.y + reach); ++anchor) {
            if (const Length offBy = distance(anchor->position, position); offBy <= reach) {
                visitor(anchor->site, offBy);
            }
        }
    }
}

bool hasCounterpart(const Sites& first, const Site& site, const Sites& second, const Alignment& alignment) {
    bool found = false;
    second.visitNear(alignment.placement.apply(site.position), [&](std::size_t other, Length) {
        found = found || shareALayer(first, site, second, second[other], alignment.swapsSides);
    });
    return found;
}

Matching matchSites(const Sites& first, const Sites& second, const Alignment& alignment) {
    std::vector<Candidate> candidates;
    for (std::size_t a = 0; a < first.size(); ++a) {
        for (const Point anchor : first.anchorsOf(first[a])) {
            second.visitNear(alignment.placement.apply(anchor), [&](std::size_t b, Length offBy) {
                if (shareALayer(first, first[a], second, second[b], alignment.swapsSides)) {
                    candidates.push_back({unlikenessOf(first[a], second[b]), offBy, a, b});
                }
            });
        }
    }
    std::ranges::sort(candidates);
    Matching matching{std::vector(first.size(), unmatched), std::vector(second.size(), unmatched)};
    for (const auto& [unlikeness, offBy, a, b] : candidates) {
        if (matching.ofFirst[a] == unmatched && matching.ofSecond[b] == unmatched) {
            matching.ofFirst[a] = b;
            matching.ofSecond[b] = a;
        }
    }
    for (const auto& [unlikeness, offBy, a, b] : candidates) {
        if (matching.ofFirst[a] == unmatched && first[matching.ofSecond[b]].net == first[a].net) {
            matching.ofFirst[a] = b;
        } else if (matching.ofSecond[b] == unmatched && second[matching.ofFirst[a]].net == second[b].net) {
            matching.ofSecond[b] = a;
        }
    }
    return matching;
}

} // namespace coppertrace::compare
