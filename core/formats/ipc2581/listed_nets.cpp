#include "core/formats/ipc2581/listed_nets.h"

#include "core/base/tr.h"
#include "core/formats/ipc2581/solder_mask.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

#include <QHash>

namespace coppertrace::ipc2581 {
namespace {

QString netNameOf(const Board& board, const TestPoint& point) {
    return point.net ? board.nets[point.net].name : Tr::tr("no net");
}

// Unlike StepDraft::netNamed, this adds no net: a name that only a list knows has no copper.
bool isOnNet(const StepDraft& step, const TestPoint& point, Name net) {
    const auto known = step.nets.find(net);
    return known == step.nets.end() ? !point.net && net == "No Net" : known->second == point.net;
}

void passNetsToPads(StepDraft& step) {
    for (const auto& [id, pad] : step.padFeatures) {
        Feature& feature = step.board.features[id];
        feature.net = step.board.points[feature.point].net;
    }
    step.design.document.report(Severity::Warning, step.node,
                                Tr::tr("The copper in this file has no net names. Pins get their nets from the logical "
                                       "netlist. Tracks and vias have no net."));
}

class PhysicalNetlist {
public:
    explicit PhysicalNetlist(StepDraft& step) : m_step(step), m_board(step.board) {
        std::vector<BoxIndex::Entry> entries;
        for (const TestPoint& point : m_board.points) {
            Box box = Box::around(point.position, samePlace);
            for (const Pad& pad : point.pads) {
                box.include(Box::around(pad.centre, point.hole ? Length() : (pad.width + pad.height) / 2));
            }
            entries.push_back({box, static_cast<std::uint32_t>(entries.size())});
        }
        m_index = BoxIndex(entries);
    }

    void reconcile(Node listed, Name net) {
        const auto layer = m_step.design.layers.copperNamed(textOf(listed, "layerRef"));
        if (!layer) {
            m_step.lostCopper |= !m_step.design.layers.find(textOf(listed, "layerRef"));
            return;
        }
        const Point place = m_step.design.units.point(listed);
        const PointId id = pointAt(place, *layer, net);
        const auto where = [&] {
            return Tr::tr("%1, %2 mm on layer %3")
                .arg(QString::number(place.x.millimetres(), 'f', 3), QString::number(place.y.millimetres(), 'f', 3),
                     QString::number(layer->value));
        };
        XmlDocument& document = m_step.design.document;
        if (!id) {
            document.report(Severity::Warning, listed,
                            Tr::tr("The physical netlist has a point of %1 at %2, where the copper has no pad.")
                                .arg(m_step.design.shown(net), where()),
                            "physical point missing");
        } else if (isOnNet(m_step, m_board.points[id], net)) {
            takeExposure(m_board.points[id], textOf(listed, "exposure"));
        } else {
            document.report(Severity::Warning, listed,
                            Tr::tr("The physical netlist puts the point at %1 on %2, but its copper is on %3. The "
                                   "copper is followed.")
                                .arg(where(), m_step.design.shown(net), netNameOf(m_board, m_board.points[id])),
                            "physical net differs");
        }
    }

private:
    [[nodiscard]] PointId pointAt(Point place, LayerNumber layer, Name net) const {
        std::tuple best(true, farthestCoordinate, PointId());
        m_index.visit(Box::around(place), [&](std::uint32_t at) {
            const TestPoint& point = m_board.points[PointId(at)];
            const Length apart = distance(point.position, place);
            const auto coversPlace = [&](const Pad& pad) {
                return pad.layer == layer &&
                       covers({Rectangle{pad.centre, pad.width, pad.height, pad.rotation}, samePlace}, place);
            };
            if (point.span.contains(layer) &&
                (apart <= samePlace * 2 || std::ranges::any_of(point.pads, coversPlace))) {
                best = std::min(best, {!isOnNet(m_step, point, net), apart, PointId(at)});
            }
        });
        return std::get<PointId>(best);
    }

    // The value names the side that is covered.
    void takeExposure(TestPoint& point, Name exposure) const {
        if (isOneOf(exposure, {"EXPOSED", "COVERED", "COVERED_PRIMARY", "COVERED_SECONDARY"})) {
            setMasked(m_step, point, Side::Top, isOneOf(exposure, {"COVERED", "COVERED_PRIMARY"}));
            setMasked(m_step, point, Side::Bottom, isOneOf(exposure, {"COVERED", "COVERED_SECONDARY"}));
        }
    }

    StepDraft& m_step;
    Board& m_board;
    BoxIndex m_index;
};

} // namespace

void reconcileLogicalNets(StepDraft& step) {
    if (!step.node.child("LogicalNet")) {
        return;
    }
    Board& board = step.board;
    const Design& design = step.design;
    QHash<std::pair<QString, QString>, std::vector<PointId>> pins;
    for (const PointId id : board.points.ids()) {
        if (!board.points[id].pin.isEmpty()) {
            pins[{board.points[id].ref, board.points[id].pin}].push_back(id);
        }
    }

    const bool adopt = board.nets.empty() && !pins.isEmpty();
    const bool complete = step.emptyLayers.empty() && !design.layers.lacksLayers();
    std::vector<bool> listed(board.points.size());
    for (const Node logical : step.node.children("LogicalNet")) {
        const Name net = textOf(logical, "name");
        for (const Node pinRef : logical.children("PinRef")) {
            const std::pair name(design.shown(textOf(pinRef, "componentRef")), design.shown(textOf(pinRef, "pin")));
            const std::vector<PointId> points = pins.value(name);
            for (const PointId id : points) {
                listed[id.index()] = true;
                board.points[id].net = adopt ? step.netNamed(net) : board.points[id].net;
            }
            if (points.empty() && complete) {
                design.document.report(Severity::Warning, pinRef,
                                       Tr::tr("The logical netlist puts %1-%2 on %3, but that pin has no pad.")
                                           .arg(name.first, name.second, design.shown(net)),
                                       "logical pin missing");
            } else if (!points.empty() &&
                       std::ranges::none_of(points, [&](PointId id) { return isOnNet(step, board.points[id], net); })) {
                const TestPoint& point = board.points[points.front()];
                design.document.report(
                    Severity::Warning, pinRef,
                    Tr::tr("The logical netlist puts %1 on %2, but its pad is on %3. The copper is followed.")
                        .arg(point.name(), design.shown(net), netNameOf(board, point)),
                    "logical net differs");
            }
        }
    }
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (point.net && !point.pin.isEmpty() && !listed[id.index()]) {
            design.document.report(Severity::Warning, point.source,
                                   Tr::tr("The pad of %1 is on %2, but the logical netlist does not have that pin.")
                                       .arg(point.name(), netNameOf(board, point)),
                                   "pin not listed");
        }
    }
    if (adopt) {
        passNetsToPads(step);
    }
}

void reconcilePhysicalNets(StepDraft& step) {
    if (!step.node.child("PhyNetGroup")) {
        return;
    }
    PhysicalNetlist netlist(step);
    for (const Node group : step.node.children("PhyNetGroup")) {
        for (const Node net : group.children("PhyNet")) {
            for (const Node point : net.children("PhyNetPoint")) {
                step.design.attempt([&] { netlist.reconcile(point, textOf(net, "name")); });
            }
        }
    }
}

} // namespace coppertrace::ipc2581
