#include "core/formats/ipc2581/points.h"

#include "core/base/tr.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

namespace coppertrace::ipc2581 {
namespace {

// Holes of different spans at one place are stacked vias, and stay apart.
bool isListedAgain(const DrawnHole& first, const DrawnHole& again) {
    if (first.net && again.net && first.net != again.net) {
        return false;
    }
    const bool sameSpan =
        !first.span || !again.span || first.span == again.span || first.onOneLayer || again.onOneLayer;
    return sameSpan && (first.inPadStack != again.inPadStack || first.hole.plated == again.hole.plated);
}

void absorbHole(DrawnHole& first, const DrawnHole& again) {
    if (first.onOneLayer && again.onOneLayer && first.span && again.span) {
        first.span = {std::min(first.span->first, again.span->first), std::max(first.span->last, again.span->last)};
    } else if (!again.onOneLayer && (!first.span || first.onOneLayer)) {
        first.span = again.span;
        first.onOneLayer = false;
    }
    if (!std::holds_alternative<Point>(again.hole.shape.core)) {
        first.hole = again.hole;
    }
    first.net = first.net ? first.net : again.net;
    first.testPoint |= again.testPoint;
}

class PointGatherer {
public:
    explicit PointGatherer(StepDraft& step) : m_step(step), m_points(step.board.points) {}

    void gather() {
        mergeHolesListedTwice();
        addHolePoints();
        for (DrawnPad& pad : m_step.pads) {
            if (const PointId point = pad.hole ? PointId(pad.hole.index()) : holeCentredOn(pad)) {
                attach(pad, point);
            }
        }
        for (DrawnPad& pad : m_step.pads) {
            if (const PointId point = pad.point ? PointId() : bareHoleWithin(pad)) {
                attach(pad, point);
            }
        }
        addSurfacePoints();
        for (const PointId point : m_points.ids()) {
            finish(point);
        }
        for (const auto& [id, pad] : m_step.padFeatures) {
            Feature& feature = m_step.board.features[id];
            feature.point = m_step.pads[pad].point;
            feature.net = m_points[feature.point].net;
        }
    }

private:
    void mergeHolesListedTwice() {
        const Table<DrawnHole> listed = std::exchange(m_step.holes, {});
        const BoxIndex index = indexOfHoles(listed);
        std::vector<Id<DrawnHole>> merged;
        for (const DrawnHole& hole : listed) {
            Id<DrawnHole> same;
            index.visit(Box::around(hole.position, samePlace), [&](std::uint32_t other) {
                if (other < merged.size() && isListedAgain(m_step.holes[merged[other]], hole)) {
                    same = std::min(same, merged[other]);
                }
            });
            if (same) {
                absorbHole(m_step.holes[same], hole);
            }
            merged.push_back(same ? same : m_step.holes.add(hole));
        }
        for (DrawnPad& pad : m_step.pads) {
            pad.hole = pad.hole ? merged[pad.hole.index()] : pad.hole;
        }
        m_holeIndex = indexOfHoles(m_step.holes);
    }

    // Each gets the number of its hole.
    void addHolePoints() {
        for (const DrawnHole& hole : m_step.holes) {
            m_points.push_back({.net = hole.net,
                                .position = hole.position,
                                .span = hole.span.value_or(m_step.design.layers.through()),
                                .hole = hole.hole,
                                .via = hole.via,
                                .designatedTestPoint = hole.testPoint,
                                .source = hole.source});
        }
        m_pins.resize(m_points.size());
        const auto lacksSpan = [](const DrawnHole& hole) { return !hole.span; };
        if (const auto count = std::ranges::count_if(m_step.holes, lacksSpan)) {
            m_step.design.document.report(
                Severity::Warning, std::ranges::find_if(m_step.holes, lacksSpan)->source,
                Tr::tr("The file does not say which of its layers %n hole(s) go through. They were taken to go "
                       "through all.",
                       nullptr, count));
        }
    }

    [[nodiscard]] bool mayShare(const DrawnPad& pad, std::size_t hole) const {
        const TestPoint& point = m_points[PointId(hole)];
        return point.span.contains(pad.pad.layer) && (!pad.net || !point.net || pad.net == point.net) &&
               !(pad.inPadStack && m_step.holes[Id<DrawnHole>(hole)].inPadStack) &&
               (!pad.pinRef || !m_pins[hole] || pad.pinRef == m_pins[hole]);
    }

    // A via in the very middle of a surface pad is a point of its own. A plated hole wins over a backdrill.
    [[nodiscard]] PointId holeCentredOn(const DrawnPad& pad) const {
        std::pair best(true, PointId());
        m_holeIndex.visit(Box::around(pad.location, samePlace), [&](std::uint32_t at) {
            const DrawnHole& hole = m_step.holes[Id<DrawnHole>(at)];
            const bool named = !pad.padStack.empty() && !hole.padStack.empty();
            if ((named ? pad.padStack == hole.padStack : !(hole.via && pad.pinRef)) && mayShare(pad, at)) {
                best = std::min(best, {!hole.hole.plated, PointId(at)});
            }
        });
        return best.second;
    }

    // For a pad that is drilled off centre, or whose hole names another pad stack.
    [[nodiscard]] PointId bareHoleWithin(const DrawnPad& pad) const {
        const Shape frame{Rectangle{pad.pad.centre, pad.pad.width, pad.pad.height, pad.pad.rotation}, samePlace};
        Box window = frame.bounds();
        window.include(Box::around(pad.location, samePlace));
        std::pair best(farthestCoordinate, PointId());
        m_holeIndex.visit(window, [&](std::uint32_t at) {
            const DrawnHole& hole = m_step.holes[Id<DrawnHole>(at)];
            const TestPoint& point = m_points[PointId(at)];
            if (!mayShare(pad, at) || std::ranges::find(point.pads, pad.pad.layer, &Pad::layer) != point.pads.end()) {
                return;
            }
            const Length apart = distance(hole.position, pad.location);
            const bool named = !pad.padStack.empty() && !hole.padStack.empty();
            const bool related = named ? pad.padStack == hole.padStack
                                       : !hole.via && hole.hole.plated && !pad.inPadStack && !pad.clearance;
            if (apart <= samePlace * 2 || (related && covers(frame, hole.position))) {
                best = std::min(best, {apart, PointId(at)});
            }
        });
        return best.second;
    }

    // With no hole to join them, pads on different layers are different points.
    void addSurfacePoints() {
        std::map<std::tuple<Point, LayerNumber, NetId, PinName>, PointId> known;
        for (DrawnPad& pad : m_step.pads) {
            if (pad.point || pad.clearance) {
                continue;
            }
            PointId& point = known[{pad.location, pad.pad.layer, pad.net, pad.pinRef.value_or(PinName())}];
            if (!point) {
                point = m_points.add(
                    {.position = pad.location, .span = {pad.pad.layer, pad.pad.layer}, .source = pad.source});
                m_pins.emplace_back();
            }
            attach(pad, point);
        }
    }

    void attach(DrawnPad& pad, PointId id) {
        TestPoint& point = m_points[id];
        pad.point = id;
        point.net = point.net ? point.net : pad.net;
        point.via |= pad.via;
        point.designatedTestPoint |= pad.testPoint;
        if (!m_pins[id.index()]) {
            m_pins[id.index()] = pad.pinRef;
        }
        if (!pad.clearance) {
            point.pads.push_back(pad.pad);
        }
    }

    void finish(PointId id) {
        TestPoint& point = m_points[id];
        const Design& design = m_step.design;
        if (const std::optional<PinName>& pinRef = m_pins[id.index()]) {
            point.ref = design.shown(pinRef->first);
            point.pin = design.shown(pinRef->second);
            point.via = false;
        } else if (point.hole && !point.net && !point.via) {
            point.ref = design.shown(m_step.holes[Id<DrawnHole>(id.index())].component);
        }
        if (!std::ranges::is_sorted(point.pads, {}, &Pad::layer)) {
            std::ranges::stable_sort(point.pads, {}, &Pad::layer);
        }

        const LayerSpan outer = m_step.outerLayersAt(point.position);
        const bool top = point.span.first <= outer.first;
        const bool bottom = point.span.last >= outer.last && (point.hole || !top);
        point.access = top ? (bottom ? Access::Both : Access::Top) : (bottom ? Access::Bottom : Access::Inner);
    }

    StepDraft& m_step;
    Table<TestPoint>& m_points;
    std::vector<std::optional<PinName>> m_pins; // of each point
    BoxIndex m_holeIndex;
};

} // namespace

void gatherPoints(StepDraft& step) {
    PointGatherer(step).gather();
}

} // namespace coppertrace::ipc2581
