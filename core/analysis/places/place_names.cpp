#include "core/analysis/places/place_names.h"

#include "core/base/tr.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace coppertrace {
namespace {

// A place is "between" two pads whose edges are this near to it, and "at" one whose edge is nearer still.
constexpr Length betweenReach = 1_mm;
constexpr Length atReach = 0.35_mm;
// Beyond this, a part is no better as a landmark than a corner of the board.
constexpr Length landmarkReach = 20_mm;
// A part that is no larger than this is a landmark as a whole. Of a larger part, a pin is named.
constexpr Length smallPartSize = 5_mm;

struct NearPad {
    PointId point;
    Gap gap; // from the place to the pad's edge
};

struct BoardEdges {
    explicit BoardEdges(const Board& board) {
        for (const Outline& outline : board.outlines) {
            for (const Point vertex : outline.vertices) {
                if (outline.kind == OutlineKind::BoardEdge) {
                    box.include(vertex);
                }
            }
        }
        box = box.isEmpty() ? boundsOf(board) : box;
    }

    Box box;
};

bool isNamedPin(const TestPoint& point) {
    return point.part && !point.via;
}

class PlaceNamer {
public:
    PlaceNamer(const Board& board, Side side, const PlaceWording& wording)
        : m_board(board), m_side(side), m_wording(wording) {}

    [[nodiscard]] QString name(LayerNumber layer, Point place, std::span<const NetOrPad> nets) const {
        const std::vector<NearPad> pads = padsNear(layer, place, nets);
        if (QString pins = byPins(pads, place); !pins.isEmpty()) {
            return pins;
        }
        return isAtPad(pads) ? namelessPoint(pads.front().point) : fromLandmark(place);
    }

    [[nodiscard]] std::optional<Landmark> landmark(LayerNumber layer, Point place,
                                                   std::span<const NetOrPad> nets) const {
        const std::vector<NearPad> pads = padsNear(layer, place, nets);
        const PointId pin = nearestVisiblePin(isAtPad(pads) ? m_board.points[pads.front().point].position : place);
        return pin && byPins(pads, place).isEmpty() ? std::optional(landmarkOf(pin)) : std::nullopt;
    }

    [[nodiscard]] QString namelessPoint(PointId id) const {
        const TestPoint& point = m_board.points[id];
        const QString pattern = point.via    ? Tr::tr("via %1", "%1 is a place, such as: 3 mm left of C1")
                                : point.hole ? Tr::tr("hole %1", "%1 is a place, such as: 3 mm left of C1")
                                             : Tr::tr("pad %1", "%1 is a place, such as: 3 mm left of C1");
        return pattern.arg(fromLandmark(point.position));
    }

private:
    static bool isAtPad(std::span<const NearPad> pads) { return !pads.empty() && pads.front().gap.width <= atReach; }

    // Empty unless the place is at a pin or between two.
    [[nodiscard]] QString byPins(const std::vector<NearPad>& pads, Point place) const {
        if (QString pins = betweenTwoPins(pads, place); !pins.isEmpty()) {
            return pins;
        }
        const auto pin =
            std::ranges::find_if(pads, [this](const NearPad& pad) { return isNamedPin(m_board.points[pad.point]); });
        return isAtPad({pin, pads.end()})
                   ? Tr::tr("at %1", "a place, by the name of a pin").arg(m_board.points[pin->point].name())
                   : QString();
    }

    // The nearest first, each point once.
    [[nodiscard]] std::vector<NearPad> padsNear(LayerNumber layer, Point place, std::span<const NetOrPad> nets) const {
        const auto& copper = m_board.derived<CopperMap>();
        std::vector<NearPad> pads;
        copper.visit(layer, Box::around(place, betweenReach), [&](FeatureId id) {
            const Feature& feature = copper[id];
            if (feature.point && (nets.empty() || std::ranges::count(nets, NetOrPad::of(feature)) > 0)) {
                if (const std::optional<Gap> gap = gapWithin(Shape{place, {}}, feature.shape, betweenReach)) {
                    pads.push_back({feature.point, *gap});
                }
            }
        });
        std::ranges::sort(pads, {}, [](const NearPad& pad) { return std::pair(pad.gap.width, pad.point); });
        std::vector<NearPad> distinct;
        for (const NearPad& pad : pads) {
            if (std::ranges::count(distinct, pad.point, &NearPad::point) == 0) {
                distinct.push_back(pad);
            }
        }
        return distinct;
    }

    // Empty unless the two nearest pads are pins on opposite sides of the place.
    [[nodiscard]] QString betweenTwoPins(const std::vector<NearPad>& pads, Point place) const {
        if (pads.size() < 2 ||
            Vector::of(pads[0].gap.onSecond - place).dot(Vector::of(pads[1].gap.onSecond - place)) >= 0) {
            return {};
        }
        const TestPoint* first = &m_board.points[pads[0].point];
        const TestPoint* second = &m_board.points[pads[1].point];
        if (!isNamedPin(*first) || !isNamedPin(*second) || first->name() == second->name()) {
            return {};
        }
        const auto order = [](const TestPoint* pin) { return std::tuple(pin->ref, pin->pin.size(), pin->pin); };
        if (order(second) < order(first)) {
            std::swap(first, second);
        }
        return Tr::tr("between %1 and %2", "two pins").arg(first->name(), second->name());
    }

    [[nodiscard]] PointId nearestVisiblePin(Point place) const {
        for (const Length reach : {3_mm, landmarkReach}) {
            std::pair best(reach, PointId());
            m_board.derived<PointMap>().visit(Box::around(place, reach), [&](PointId id) {
                const TestPoint& point = m_board.points[id];
                if (isNamedPin(point) && point.comesOutOn(m_side)) {
                    best = std::min(best, std::pair(distance(place, point.position), id));
                }
            });
            if (best.second) {
                return best.second;
            }
        }
        return {};
    }

    [[nodiscard]] Landmark landmarkOf(PointId pin) const {
        const TestPoint& point = m_board.points[pin];
        Box pins;
        for (const PointId other : m_board.derived<PointMap>().ofPart(point.part)) {
            pins.include(m_board.points[other].position);
        }
        const bool isSmall = m_board.derived<PointMap>().ofPart(point.part).size() <= 3 &&
                             std::max(pins.width(), pins.height()) <= smallPartSize;
        return isSmall ? Landmark{point.ref, pins.centre()} : Landmark{point.name(), point.position, pin};
    }

    // An offset on the board, as the person sees it: x to the right and y up.
    [[nodiscard]] Point asSeen(Point offset) const {
        const Placement& placement = m_wording.placement;
        const Point placed = placement.apply(offset) - placement.offset;
        return (m_side == Side::Bottom) != placement.mirrored ? Point{-placed.x, placed.y} : placed;
    }

    [[nodiscard]] QString fromLandmark(Point place) const {
        const PointId pin = nearestVisiblePin(place);
        if (!pin) {
            return fromCorner(place);
        }
        const Landmark landmark = landmarkOf(pin);
        const Length away = distance(place, landmark.position);
        if (away <= atReach) {
            return Tr::tr("at %1", "a place, by the name of a pin").arg(landmark.name);
        }
        // Counter-clockwise from the right.
        const std::array patterns{Tr::tr("%1 right of %2"), Tr::tr("%1 above and right of %2"),
                                  Tr::tr("%1 above %2"),    Tr::tr("%1 above and left of %2"),
                                  Tr::tr("%1 left of %2"),  Tr::tr("%1 below and left of %2"),
                                  Tr::tr("%1 below %2"),    Tr::tr("%1 below and right of %2")};
        const Vector seen = Vector::of(asSeen(place - landmark.position));
        const long eighths = std::lround(std::atan2(seen.y, seen.x) * 4 / std::numbers::pi);
        return patterns.at(static_cast<std::size_t>((eighths + 8) % 8))
            .arg(formatRoughLength(away, m_wording.unit), landmark.name);
    }

    [[nodiscard]] QString fromCorner(Point place) const {
        const Box& edges = m_board.derived<BoardEdges>().box;
        const Box box = Box::spanning(asSeen(edges.min), asSeen(edges.max));
        const Point seen = asSeen(place);
        const bool right = seen.x > box.centre().x;
        const bool upper = seen.y > box.centre().y;
        const std::array patterns{
            Tr::tr("%1 from the left edge and %2 from the lower edge"),
            Tr::tr("%1 from the right edge and %2 from the lower edge"),
            Tr::tr("%1 from the left edge and %2 from the upper edge"),
            Tr::tr("%1 from the right edge and %2 from the upper edge"),
        };
        return patterns.at((upper ? 2U : 0U) + (right ? 1U : 0U))
            .arg(formatRoughLength((seen.x - (right ? box.max.x : box.min.x)).abs(), m_wording.unit),
                 formatRoughLength((seen.y - (upper ? box.max.y : box.min.y)).abs(), m_wording.unit));
    }

    const Board& m_board;
    Side m_side;
    PlaceWording m_wording;
};

} // namespace

QString nameOfPlace(const Board& board, LayerNumber layer, Point position, std::span<const NetOrPad> nets,
                    const PlaceWording& wording) {
    return PlaceNamer(board, sideNearest(layer, board.layerCount), wording).name(layer, position, nets);
}

std::optional<Landmark> landmarkOfPlace(const Board& board, LayerNumber layer, Point position,
                                        std::span<const NetOrPad> nets) {
    return PlaceNamer(board, sideNearest(layer, board.layerCount), {}).landmark(layer, position, nets);
}

QString nameOfPoint(const Board& board, PointId point, Side side, const PlaceWording& wording) {
    const TestPoint& own = board.points[point];
    return isNamedPin(own) ? own.name() : PlaceNamer(board, side, wording).namelessPoint(point);
}

QString nameOfLayer(const Job& job, LayerNumber layer) {
    if (layer.value == 1) {
        return Tr::tr("top side");
    }
    return layer.value == job.layerCount() ? Tr::tr("bottom side") : Tr::tr("inner layer %1").arg(layer.value);
}

QString fullNameOfLayer(const Job& job, LayerNumber layer) {
    const QString& own = job.layers.at(layer.index()).name;
    const bool isOuter = layer.value == 1 || layer.value == job.layerCount();
    return isOuter || own.isEmpty() ? nameOfLayer(job, layer)
                                    : Tr::tr("%1 (%2 in the file)").arg(nameOfLayer(job, layer), own);
}

Side sideNearest(LayerNumber layer, int layerCount) {
    return layer.value - 1 <= layerCount - layer.value ? Side::Top : Side::Bottom;
}

QString formatRoughLength(Length length, DisplayUnit unit) {
    constexpr std::array fineSteps{0.5, 0.01, 10.0}; // by unit
    const double fine = fineSteps.at(static_cast<std::size_t>(unit));
    const double step = length < 3_mm ? fine : 2 * fine;
    const double steps = std::max(std::round(length.real() / sizeOf(unit).real() / step), 1.0);
    return QString::number(steps * step) + u' ' + symbolOf(unit);
}

} // namespace coppertrace
