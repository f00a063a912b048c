#include "core/formats/artwork/line_chains.h"

#include "core/formats/artwork/drawing.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace coppertrace::artwork {
namespace {

// Outlines that were drawn by hand often leave such gaps.
constexpr Length widestGapInLine = 0.05_mm;

// Stroke n has the ends 2n and 2n + 1.
class StrokeChainer {
public:
    explicit StrokeChainer(std::span<const Shape> strokes) : m_strokes(strokes), m_isFree(strokes.size()) {
        std::set<std::array<Point, 3>> seen;
        std::vector<BoxIndex::Entry> entries;
        m_ends.resize(strokes.size() * 2);
        for (std::uint32_t stroke = 0; stroke < strokes.size(); ++stroke) {
            const auto path = pathPoints(strokes[stroke]);
            if (!path || strokes[stroke].pathLength().isZero()) {
                continue;
            }
            const auto [start, middle, end] = *path;
            m_isFree[stroke] = seen.insert({std::min(start, end), middle, std::max(start, end)}).second;
            for (const std::uint32_t which : {2 * stroke, 2 * stroke + 1}) {
                m_ends[which] = which % 2 == 0 ? start : end;
                entries.push_back({Box::around(m_ends[which]), which});
            }
        }
        m_index = BoxIndex(entries);
    }

    [[nodiscard]] std::vector<LineChain> run() {
        const std::vector<std::uint32_t> branches = setBranchesAside();
        std::vector<LineChain> chains;
        chainFreeStrokes(chains);
        for (const std::uint32_t stroke : branches) {
            m_isFree[stroke] = true;
        }
        chainFreeStrokes(chains);
        return chains;
    }

private:
    // The nearest end of a free stroke, other than this end itself.
    [[nodiscard]] std::optional<std::uint32_t> partnerOf(std::uint32_t end) const {
        std::optional<std::pair<Length, std::uint32_t>> best;
        m_index.visit(Box::around(m_ends[end], widestGapInLine), [&](std::uint32_t other) {
            const std::pair candidate(distance(m_ends[end], m_ends[other]), other);
            const bool isOwnEnd = other / 2 == end / 2 && (other == end || !candidate.first.isZero());
            if (m_isFree[other / 2] && !isOwnEnd && (!best || candidate < *best)) {
                best = candidate;
            }
        });
        return best ? std::optional(best->second) : std::nullopt;
    }

    // Takes away strokes with a loose end until only loops are left.
    [[nodiscard]] std::vector<std::uint32_t> setBranchesAside() {
        std::vector<std::uint32_t> branches;
        std::vector<std::uint32_t> pending(m_ends.size());
        std::iota(pending.begin(), pending.end(), 0);
        while (!pending.empty()) {
            const std::uint32_t end = pending.back();
            pending.pop_back();
            if (m_isFree[end / 2] && !partnerOf(end)) {
                m_isFree[end / 2] = false;
                branches.push_back(end / 2);
                m_index.visit(Box::around(m_ends[end ^ 1U], widestGapInLine),
                              [&pending](std::uint32_t other) { pending.push_back(other); });
            }
        }
        return branches;
    }

    // Appends the strokes that follow from this end on, until the line comes back to `goal` or stops.
    void follow(std::uint32_t firstEnd, Point goal, std::vector<Point>& vertices) {
        for (std::optional<std::uint32_t> end = firstEnd; end;) {
            m_isFree[*end / 2] = false;
            if (const auto* arc = std::get_if<Arc>(&m_strokes[*end / 2].core)) {
                appendChords(*end % 2 == 0 ? *arc : Arc{arc->end, arc->start, arc->centre, !arc->clockwise}, vertices);
            } else {
                vertices.push_back(m_ends[*end ^ 1U]);
            }
            end = partnerOf(*end ^ 1U);
            const Length toGoal = distance(vertices.back(), goal);
            if (vertices.size() > 3 && toGoal <= (end ? distance(vertices.back(), m_ends[*end]) : widestGapInLine)) {
                vertices.back() = goal;
                return;
            }
        }
    }

    void chainFreeStrokes(std::vector<LineChain>& chains) {
        for (std::uint32_t stroke = 0; stroke < m_strokes.size(); ++stroke) {
            if (!m_isFree[stroke]) {
                continue;
            }
            const std::uint32_t start = 2 * stroke;
            LineChain& chain = chains.emplace_back(LineChain{.vertices = {m_ends[start]}, .firstStroke = stroke});
            follow(start, m_ends[start], chain.vertices);
            if (const auto before = chain.isClosed() ? std::nullopt : partnerOf(start)) {
                std::ranges::reverse(chain.vertices);
                follow(*before, chain.vertices.front(), chain.vertices);
            }
            for (const Point vertex : chain.vertices) {
                chain.bounds.include(vertex);
            }
        }
    }

    std::span<const Shape> m_strokes;
    std::vector<bool> m_isFree;
    std::vector<Point> m_ends;
    BoxIndex m_index;
};

} // namespace

std::vector<LineChain> chainStrokes(std::span<const Shape> strokes) {
    return StrokeChainer(strokes).run();
}

} // namespace coppertrace::artwork
