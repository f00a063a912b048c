#include "core/demo/draft.h"

#include <QStringList>

namespace coppertrace::demo {
namespace {

Shape copperOf(const Pad& pad) {
    const Rectangle outer{pad.centre, pad.width, pad.height, pad.rotation};
    switch (pad.shape) {
    case PadShape::Round:
        return Shape::circle(pad.centre, pad.width);
    case PadShape::Oval:
        return Shape::oval(outer);
    default:
        return Shape::rectangle(outer);
    }
}

} // namespace

Draft::Draft(const QString& name) {
    m_board.name = name;
    m_board.layerCount = bottomLayer.value;
    m_board.hasAllCopper = true;
}

NetId Draft::net(const QString& name) {
    NetId& id = m_nets[name];
    if (!id) {
        id = m_board.nets.add({.name = name});
    }
    return id;
}

PointId Draft::pinId(const QString& ref, int number) const {
    return PointId(m_firstPins.value(ref).index() + static_cast<std::size_t>(number - 1));
}

void Draft::addPart(const QString& ref, const QString& value, const Footprint& footprint, Spot spot,
                    const QString& nets) {
    const Placement placement{spot.side == Side::Bottom, Angle::fromDegrees(spot.degrees), place(spot.x, spot.y)};
    const PointId pinOne(m_board.points.size());
    Part part{.ref = ref, .side = spot.side, .pinOne = pinOne, .value = value, .package = footprint.package};
    for (const Point vertex : footprint.outline) {
        part.outline.push_back(placement.apply(vertex));
    }
    const PartId partId = m_board.parts.add(std::move(part));
    m_firstPins.insert(ref, pinOne);

    const QStringList names = nets.split(u' ', Qt::SkipEmptyParts);
    const LayerNumber layer = outerLayer(spot.side, m_board.layerCount);
    int number = 0;
    for (const Land& land : footprint.lands) {
        const QString name = names.value(number++, QStringLiteral("-"));
        const Point centre = placement.apply(land.centre);
        const PointId id = addPoint({.net = name == u"-" ? NetId() : net(name),
                                     .part = partId,
                                     .ref = ref,
                                     .pin = QString::number(number),
                                     .position = centre,
                                     .access = spot.side == Side::Top ? Access::Top : Access::Bottom,
                                     .span = {layer, layer}},
                                    land, placement.rotation, false);
        if (land.escape != Point{}) {
            m_escapes.push_back({id, {centre, placement.apply(land.centre + land.escape)}});
        }
    }
}

void Draft::addTrack(NetId net, LayerNumber layer, const std::vector<Point>& vertices, Length width) {
    for (std::size_t index = 1; index < vertices.size(); ++index) {
        if (vertices[index - 1] != vertices[index]) {
            m_board.features.add(
                {.shape = Shape::line(vertices[index - 1], vertices[index], width), .layer = layer, .net = net});
        }
    }
}

void Draft::addVia(NetId net, Point position) {
    addPoint({.net = net, .position = position, .via = true, .midNet = true},
             {{}, viaDiameter, viaDiameter, PadShape::Round, viaDiameter / 2}, {}, true);
}

void Draft::addUnplatedHole(Point position, Length diameter) {
    m_board.points.add({.position = position,
                        .access = Access::Both,
                        .span = {topLayer, bottomLayer},
                        .hole = Hole{Shape::circle(position, diameter), diameter, false}});
}

PointId Draft::addPoint(TestPoint point, const Land& land, Angle rotation, bool masked) {
    std::vector layers{point.span.first};
    if (!land.drill.isZero()) {
        point.access = Access::Both;
        point.span = {topLayer, bottomLayer};
        point.hole = Hole{Shape::circle(point.position, land.drill), land.drill};
        layers = {topLayer, bottomLayer}; // the inner layers have no lands, as on most fine boards
    }
    const PointId id(m_board.points.size());
    for (const LayerNumber layer : layers) {
        const Angle turn = land.shape == PadShape::Round ? Angle() : rotation;
        point.pads.push_back({layer, land.shape, point.position, land.width, land.height, turn, masked});
        m_board.features.add({.shape = copperOf(point.pads.back()),
                              .layer = layer,
                              .kind = FeatureKind::Pad,
                              .net = point.net,
                              .point = id});
    }
    return m_board.points.add(std::move(point));
}

} // namespace coppertrace::demo
