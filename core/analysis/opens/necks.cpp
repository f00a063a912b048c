#include "core/analysis/opens/necks.h"

#include "core/analysis/connectivity/pieces.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"

#include <map>

namespace coppertrace {
namespace {

constexpr Length widestNeck = 1_mm;
constexpr Length narrowestNeck = 0.02_mm;
// A long strip is cut this often, and each cut stands for this much of its length.
constexpr Length neckLength = 0.5_mm;
// Fine enough to find the bare part of a thermal spoke.
constexpr Length trialStep = 0.1_mm;
constexpr Length cutWidth = 0.004_mm;

Vector unitAlong(Point from, Point to) {
    const Vector along = Vector::of(to - from);
    return along * (1 / std::max(along.length(), 1.0));
}

Point movedBy(Point point, Vector direction, Length length) {
    return point + (direction * length.real()).rounded();
}

// Finds lines across the copper from one ring back to the same ring. Only such a line can part a polygon: one that
// joins two rings leaves a way round.
class CrossingFinder {
public:
    CrossingFinder(const CopperMap& copper, FeatureId pour, Polygon area)
        : m_copper(copper), m_pour(pour), m_area(std::move(area)) {}

    [[nodiscard]] std::vector<Segment> find() {
        for (const Ring& ring : m_area.rings()) {
            if (!isConvexHole(ring)) {
                searchRing(ring);
            }
        }
        return std::move(m_crossings);
    }

private:
    // As most clearances are. No line through copper leads from such a ring back to it.
    [[nodiscard]] bool isConvexHole(const Ring& ring) const {
        std::array<bool, 2> turns{};
        Box bounds;
        for (std::size_t at = 0; at < ring.size(); ++at) {
            const Point next = ring[(at + 1) % ring.size()];
            const double turn = Vector::of(next - ring[at]).cross(Vector::of(ring[(at + 2) % ring.size()] - next));
            turns[0] = turns[0] || turn < 0;
            turns[1] = turns[1] || turn > 0;
            bounds.include(next);
        }
        return !(turns[0] && turns[1]) && !bounds.contains(m_area.bounds());
    }

    void searchRing(const Ring& ring) {
        const auto edgeAt = [&](std::size_t at) { return Segment{ring[at], ring[(at + 1) % ring.size()]}; };
        std::vector<BoxIndex::Entry> entries;
        entries.reserve(ring.size());
        for (std::size_t at = 0; at < ring.size(); ++at) {
            entries.push_back({Box::spanning(edgeAt(at).start, edgeAt(at).end), static_cast<std::uint32_t>(at)});
        }
        const BoxIndex index(entries);
        std::vector<Segment> facing;
        for (std::size_t at = 0; at < ring.size(); ++at) {
            const Segment edge = edgeAt(at);
            const Vector along = unitAlong(edge.start, edge.end);
            facing.clear();
            index.visit(Box::spanning(edge.start, edge.end).grown(widestNeck), [&](std::uint32_t other) {
                // The two sides of a neck run against each other, even where they meet it as two sharp corners.
                if (const Segment side = edgeAt(other); unitAlong(side.start, side.end).dot(along) < -0.7) {
                    facing.push_back(side);
                }
            });
            if (!facing.empty()) {
                searchEdge(edge, along, facing);
            }
        }
    }

    void searchEdge(const Segment& edge, Vector along, const std::vector<Segment>& facing) {
        constexpr double maxTrials = 10'000;
        const Length step = std::max(trialStep, edge.length().scaled(1 / maxTrials));
        for (Length passed; passed < edge.length(); passed += step) {
            const Point from = movedBy(edge.start, along, passed);
            std::optional<Segment> shortest;
            for (const Segment& side : facing) {
                const Segment crossing{from, nearestOn(side, from)};
                const Length width = crossing.length();
                if (width >= narrowestNeck && width <= (shortest ? shortest->length() : widestNeck)) {
                    shortest = crossing;
                }
            }
            if (shortest && isClearOfOthers(*shortest) && spansTheCopper(*shortest) && isBare(*shortest)) {
                m_byCell[cellOf(midpoint(shortest->start, shortest->end))].push_back(*shortest);
                m_crossings.push_back(*shortest);
            }
        }
    }

    [[nodiscard]] static std::pair<std::int64_t, std::int64_t> cellOf(Point point) {
        const std::int64_t size = (widestNeck * 2).nanometres();
        return {point.x.nanometres() / size, point.y.nanometres() / size};
    }

    [[nodiscard]] bool isClearOfOthers(const Segment& crossing) const {
        const Point middle = midpoint(crossing.start, crossing.end);
        const auto [column, row] = cellOf(middle);
        const auto crowds = [&](const Segment& other) {
            const bool inOneStrip = m_area.contains(midpoint(middle, midpoint(other.start, other.end)));
            return gapWithin({crossing}, {other}, inOneStrip ? neckLength - trialStep / 2 : cutWidth * 5).has_value();
        };
        const auto isNear = [&](const Segment& other) {
            return distance(middle, midpoint(other.start, other.end)) < widestNeck + neckLength && crowds(other);
        };
        for (int cell = 0; cell < 9; ++cell) {
            const auto others = m_byCell.find({column + cell % 3 - 1, row + cell / 3 - 1});
            if (others != m_byCell.end() && std::ranges::any_of(others->second, isNear)) {
                return false;
            }
        }
        return true;
    }

    // Copper lies along it and on both sides of it, and none beyond its ends. That rules out the slits of no width by
    // which some exporters join a pour's rings, and the very end of a strip.
    [[nodiscard]] bool spansTheCopper(const Segment& crossing) const {
        const Vector across = unitAlong(crossing.start, crossing.end);
        const Point middle = midpoint(crossing.start, crossing.end);
        return m_area.contains(movedBy(middle, across.turnedLeft(), narrowestNeck)) &&
               m_area.contains(movedBy(middle, across.turnedLeft(), -narrowestNeck)) &&
               !m_area.contains(movedBy(crossing.start, across, -cutWidth)) &&
               !m_area.contains(movedBy(crossing.end, across, cutWidth));
    }

    [[nodiscard]] bool isBare(const Segment& crossing) const {
        const Feature& pour = m_copper[m_pour];
        const Shape cut{crossing, cutWidth + contactTolerance};
        bool bare = true;
        m_copper.visit(pour.layer, cut.bounds(), [&](FeatureId other) {
            bare = bare && (other == m_pour || m_copper[other].net != pour.net || !touches(cut, m_copper[other].shape));
        });
        return bare;
    }

    const CopperMap& m_copper;
    FeatureId m_pour;
    Polygon m_area;
    std::vector<Segment> m_crossings;
    std::map<std::pair<std::int64_t, std::int64_t>, std::vector<Segment>> m_byCell;
};

} // namespace

std::vector<std::size_t> DividedPour::areasWithin(const Shape& shape, Length reach, std::size_t end) const {
    std::vector<std::size_t> found;
    index.visit(shape.bounds().grown(reach), [&](std::uint32_t area) {
        if (area < end && gapWithin(shape, areas[area], reach)) {
            found.push_back(area);
        }
    });
    std::ranges::sort(found);
    return found;
}

std::optional<DividedPour> divideAtNecks(const Board& board, FeatureId pour) {
    const auto& copper = board.derived<CopperMap>();
    const Shape& shape = copper[pour].shape;
    const auto* polygon = shape.radius.isZero() ? std::get_if<Polygon>(&shape.core) : nullptr;
    const std::vector<Segment> crossings =
        CrossingFinder(copper, pour, polygon != nullptr ? *polygon : Polygon(ringsOf(shape))).find();
    if (crossings.empty()) {
        return std::nullopt;
    }
    std::vector<Shape> cuts;
    for (const Segment& crossing : crossings) {
        const Vector across = Vector::of(crossing.end - crossing.start);
        cuts.push_back({Rectangle{midpoint(crossing.start, crossing.end), crossing.length() + cutWidth * 4, cutWidth,
                                  Angle::fromRadians(std::atan2(across.y, across.x))}});
    }
    DividedPour divided{.areas = shapesOf(differenceOf({&shape, 1}, cuts))};
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(divided.areas.size());
    for (const Shape& area : divided.areas) {
        entries.push_back({area.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    divided.index = BoxIndex(entries);
    for (const Segment& crossing : crossings) {
        const Point middle = midpoint(crossing.start, crossing.end);
        const Vector along = unitAlong(crossing.start, crossing.end).turnedLeft();
        const auto before = divided.areasWithin({movedBy(middle, along, -cutWidth * 2)}, {});
        const auto after = divided.areasWithin({movedBy(middle, along, cutWidth * 2)}, {});
        // Without both of its areas the pour would fall apart where it does not.
        if (before.empty() || after.empty()) {
            return std::nullopt;
        }
        if (before.front() != after.front()) {
            const Segment middleLine{movedBy(middle, along, -neckLength / 2), movedBy(middle, along, neckLength / 2)};
            divided.necks.push_back({{middleLine, crossing.length() / 2}, before.front(), after.front()});
        }
    }
    return divided.necks.empty() ? std::nullopt : std::optional(std::move(divided));
}

} // namespace coppertrace
