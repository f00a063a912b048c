#include "core/analysis/probing/surface.h"

#include "core/analysis/probing/part_class.h"
#include "core/base/tr.h"
#include "core/geometry/distance.h"
#include "core/model/point_map.h"

namespace coppertrace {
namespace {

// An outline usually takes in the leads and a margin, so a pad this near its edge still shows.
constexpr Length leadMargin = 1_mm;
constexpr std::size_t fewestBalls = 4;

bool comesNearEdge(const Polygon& body, const Pad& pad) {
    const Shape land = Shape::rectangle({pad.centre, pad.width, pad.height, pad.rotation});
    bool isNear = false;
    body.visitEdges(land.bounds().grown(leadMargin), [&](const Segment& edge) {
        isNear = isNear || gapWithin(land, Shape{edge, {}}, leadMargin).has_value();
    });
    return isNear;
}

// Such as A3 or AB12.
bool isGridName(const QString& pin) {
    const auto digits = std::find_if_not(pin.begin(), pin.end(), [](QChar one) { return one.isLetter(); });
    const auto letters = digits - pin.begin();
    return letters >= 1 && letters <= 2 && digits != pin.end() &&
           std::all_of(digits, pin.end(), [](QChar one) { return one.isDigit(); });
}

Box landOf(const TestPoint& point) {
    Box land = Box::around(point.position);
    for (const Pad& pad : point.pads) {
        land.include(Shape::rectangle({pad.centre, pad.width, pad.height, pad.rotation}).bounds());
    }
    return land;
}

// Marks the balls of a grid array, and the pads that a chip's other pads surround, such as its thermal pad. These are
// hidden whatever its outline is.
void markPadsUnderChip(const Board& board, PartId part, std::vector<bool>& hidden) {
    const auto pins = board.derived<PointMap>().ofPart(part);
    if (pins.size() < fewestBalls || !board.parts[part].fitted || partClassOf(board, part) != PartClass::Other) {
        return;
    }
    Box lands;
    std::size_t balls = 0;
    for (const PointId id : pins) {
        lands.include(landOf(board.points[id]));
        balls += !board.points[id].hole && isGridName(board.points[id].pin) ? 1 : 0;
    }
    // Being near the centre, rather than clear of the box's edges, holds for a chip at any angle.
    const Length middle = std::min(lands.width(), lands.height()) / 4;
    for (const PointId id : pins) {
        const TestPoint& point = board.points[id];
        const bool isSurrounded =
            landOf(point).contains(lands.centre()) || distance(point.position, lands.centre()) < middle;
        hidden[id.index()] = balls * 2 > pins.size() || isSurrounded;
    }
}

} // namespace

QString keyOf(Exposure exposure) {
    constexpr std::array keys{"exposed", "unknown", "masked", "under-part", "buried"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(exposure)));
}

QString titleOf(Exposure exposure) {
    switch (exposure) {
    case Exposure::Exposed:
        return Tr::tr("exposed", "copper without solder mask");
    case Exposure::Unknown:
        return Tr::tr("outer layer");
    case Exposure::Masked:
        return Tr::tr("under mask");
    case Exposure::UnderPart:
        return Tr::tr("under a part");
    case Exposure::Buried:
        return Tr::tr("buried");
    }
    return {};
}

bool hasJoint(const Board& board, PointId id) {
    const TestPoint& point = board.points[id];
    return point.part && board.parts[point.part].fitted && !point.via && !point.designatedTestPoint &&
           point.access != Access::Inner;
}

Surface::Surface(const Board& board) : m_board(board), m_bodies(board.parts.size()), m_underChip(board.points.size()) {
    std::vector<BoxIndex::Entry> entries;
    for (std::uint32_t i = 0; i < board.parts.size(); ++i) {
        const Part& part = board.parts[PartId(i)];
        markPadsUnderChip(board, PartId(i), m_underChip);
        if (part.fitted && part.outline.size() >= 3) {
            entries.push_back({m_bodies[i].emplace(std::vector<Ring>(1, part.outline)).bounds(), i});
        }
    }
    m_parts = BoxIndex(entries);

    entries.clear();
    for (std::uint32_t i = 0; i < board.artwork.size(); ++i) {
        if (const Artwork& artwork = board.artwork[i]; artwork.kind == ArtworkKind::MaskOpening) {
            entries.push_back({artwork.shape.bounds(), i});
            m_hasOpenings.at(static_cast<std::size_t>(artwork.side)) = true;
        }
    }
    m_openings = BoxIndex(entries);
    m_statesMask = std::ranges::any_of(board.points, [](const TestPoint& point) {
        return std::ranges::any_of(point.pads, [](const Pad& pad) { return pad.masked.has_value(); });
    });
}

std::optional<Side> Surface::sideOf(LayerNumber layer) const {
    if (layer.value == 1) {
        return Side::Top;
    }
    return layer.value == m_board.layerCount ? std::optional(Side::Bottom) : std::nullopt;
}

Exposure Surface::ofPoint(PointId id, Side side, BoardState state) const {
    const TestPoint& point = m_board.points[id];
    if (!point.comesOutOn(side)) {
        return Exposure::Buried;
    }
    const bool isUnderOwnChip = m_underChip[id.index()] && (!point.hole || m_board.parts[point.part].side == side);
    if (state == BoardState::Assembled && (isUnderOwnChip || isUnderPart(point.position, side, id))) {
        return Exposure::UnderPart;
    }
    if (const auto masked = point.maskedOn(side)) {
        return *masked ? Exposure::Masked : Exposure::Exposed;
    }
    if (m_hasOpenings.at(static_cast<std::size_t>(side))) {
        return maskAt(point.position, side);
    }
    // A pad that takes solder or a probe has to be open.
    return (point.part && !point.via) || point.designatedTestPoint ? Exposure::Exposed : Exposure::Unknown;
}

Exposure Surface::ofCopper(const Feature& feature, Point place, BoardState state) const {
    const auto side = sideOf(feature.layer);
    if (!side) {
        return Exposure::Buried;
    }
    if (feature.point && m_board.points[feature.point].comesOutOn(*side)) {
        return ofPoint(feature.point, *side, state);
    }
    return state == BoardState::Assembled && isUnderPart(place, *side, {}) ? Exposure::UnderPart : maskAt(place, *side);
}

Probe Surface::probeAt(PointId id, BoardState state, Side preferred) const {
    const Probe first{id, preferred, ofPoint(id, preferred, state)};
    if (first.exposure == Exposure::Exposed) {
        return first;
    }
    const Probe second{id, opposite(preferred), ofPoint(id, opposite(preferred), state)};
    return second.exposure < first.exposure ? second : first;
}

bool Surface::isUnderPart(Point place, Side side, PointId point) const {
    bool under = false;
    m_parts.visit(Box::around(place), [&](std::uint32_t index) {
        const PartId part(index);
        under = under || (m_board.parts[part].side == side && m_bodies[index]->contains(place) &&
                          (!point || hides(part, m_board.points[point])));
    });
    return under;
}

// For a point within the part's outline.
bool Surface::hides(PartId part, const TestPoint& point) const {
    if (point.part != part) {
        // Parts do not stand on each other, so there an outline of our own is more likely wrong.
        return !point.part || !m_board.parts[part].outlineAssumed;
    }
    const std::size_t pins = m_board.derived<PointMap>().ofPart(part).size();
    if (pins == 1 || point.pads.empty()) {
        return false;
    }
    const Pad& pad = point.pads.front();
    const bool isBall = !point.hole && pad.shape == PadShape::Round && pins >= fewestBalls;
    return isBall || !comesNearEdge(*m_bodies[part.index()], pad);
}

Exposure Surface::maskAt(Point place, Side side) const {
    bool open = false;
    m_openings.visit(Box::around(place), [&](std::uint32_t index) {
        const Artwork& opening = m_board.artwork[index];
        open = open || (opening.side == side && covers(opening.shape, place));
    });
    if (open) {
        return Exposure::Exposed;
    }
    return m_statesMask || m_hasOpenings.at(static_cast<std::size_t>(side)) ? Exposure::Masked : Exposure::Unknown;
}

} // namespace coppertrace
