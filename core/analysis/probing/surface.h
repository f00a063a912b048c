#pragma once

#include "core/analysis/probing/search_options.h"
#include "core/geometry/box_index.h"
#include "core/model/board.h"

namespace coppertrace {

// How a place can be reached, the easiest first. A buried fault means scrap.
enum class Exposure : std::uint8_t { Exposed, Unknown, Masked, UnderPart, Buried };

// As scripts see it, such as "under-part".
[[nodiscard]] QString keyOf(Exposure exposure);
[[nodiscard]] QString titleOf(Exposure exposure);

// Where to put a meter's probe. The side is the board's own.
struct Probe {
    PointId point;
    Side side = Side::Top;
    Exposure exposure = Exposure::Exposed;

    // Without scraping mask or lifting a part, as far as the file tells.
    [[nodiscard]] bool isWithinReach() const { return exposure <= Exposure::Unknown; }
    bool operator==(const Probe&) const = default;
};

// What covers a board's outer copper: solder mask, and fitted parts once it is assembled. Get it with
// board.derived<Surface>().
class Surface {
public:
    explicit Surface(const Board& board);

    // Nothing for an inner layer.
    [[nodiscard]] std::optional<Side> sideOf(LayerNumber layer) const;

    [[nodiscard]] Exposure ofPoint(PointId id, Side side, BoardState state) const;
    // Of a feature's copper at one place on it.
    [[nodiscard]] Exposure ofCopper(const Feature& feature, Point place, BoardState state) const;
    // On the side where the point is easiest to reach, or the preferred side where both are alike.
    [[nodiscard]] Probe probeAt(PointId id, BoardState state, Side preferred = Side::Top) const;

private:
    [[nodiscard]] bool isUnderPart(Point place, Side side, PointId point) const;
    [[nodiscard]] bool hides(PartId part, const TestPoint& point) const;
    [[nodiscard]] Exposure maskAt(Point place, Side side) const;

    const Board& m_board;
    BoxIndex m_parts;
    std::vector<std::optional<Polygon>> m_bodies; // by part
    std::vector<bool> m_underChip;                // by point
    BoxIndex m_openings;
    std::array<bool, 2> m_hasOpenings{}; // by side
    bool m_statesMask = false;
};

// Whether a fitted part is soldered to this point.
[[nodiscard]] bool hasJoint(const Board& board, PointId id);

} // namespace coppertrace
