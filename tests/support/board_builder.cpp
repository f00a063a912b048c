#include "tests/support/board_builder.h"

#include "core/formats/ipc356/ipc356_format.h"
#include "core/model/part_grouping.h"

#include <algorithm>

namespace coppertrace::testing {
namespace {

TestPoint surfacePoint(PadShape shape, const Rectangle& outer, Side side, int layerCount) {
    const LayerNumber layer = outerLayer(side, layerCount);
    return {.position = outer.centre,
            .access = side == Side::Top ? Access::Top : Access::Bottom,
            .span = {layer, layer},
            .pads = {{layer, shape, outer.centre, outer.width, outer.height, outer.rotation, false}}};
}

} // namespace

BoardBuilder::BoardBuilder(int layerCount) {
    m_board.name = QStringLiteral("fixture");
    m_board.layerCount = layerCount;
}

NetId BoardBuilder::net(const QString& name) {
    if (name.isEmpty()) {
        return {};
    }
    const auto found = std::ranges::find(m_board.nets, name, &Net::name);
    return found != m_board.nets.end() ? NetId(found - m_board.nets.begin()) : m_board.nets.add({.name = name});
}

PointId BoardBuilder::pad(const QString& net, const QString& name, const Rectangle& outer, Side side) {
    return addPoint(net, name, surfacePoint(PadShape::Rectangle, outer, side, m_board.layerCount));
}

PointId BoardBuilder::roundPad(const QString& net, const QString& name, Point centre, Length diameter, Side side) {
    return addPoint(net, name, surfacePoint(PadShape::Round, {centre, diameter, diameter}, side, m_board.layerCount));
}

PointId BoardBuilder::hole(const QString& net, const QString& name, Point centre, Length padDiameter, Length drill,
                           std::optional<LayerSpan> span) {
    TestPoint point{.position = centre,
                    .span = span.value_or(LayerSpan{{1}, {m_board.layerCount}}),
                    .hole = Hole{Shape::circle(centre, drill), drill},
                    .via = name.isEmpty()};
    const bool top = point.span.first.value == 1;
    if (point.span.last.value == m_board.layerCount) {
        point.access = top ? Access::Both : Access::Bottom;
    } else {
        point.access = top ? Access::Top : Access::Inner;
    }
    for (LayerNumber layer = point.span.first; layer <= point.span.last; ++layer.value) {
        point.pads.push_back({layer, PadShape::Round, centre, padDiameter, padDiameter, {}, point.via});
    }
    return addPoint(net, name, std::move(point));
}

void BoardBuilder::track(const QString& net, int layer, const std::vector<Point>& path, Length width) {
    for (std::size_t index = 1; index < path.size(); ++index) {
        copper(net, layer, Shape::line(path[index - 1], path[index], width), FeatureKind::Track);
    }
}

FeatureId BoardBuilder::copper(const QString& net, int layer, const Shape& shape, FeatureKind kind) {
    return m_board.features.add({.shape = shape, .layer = {layer}, .kind = kind, .net = this->net(net)});
}

PointId BoardBuilder::addPoint(const QString& net, const QString& name, TestPoint point) {
    point.net = this->net(net);
    point.ref = name.section(u'-', 0, 0);
    point.pin = name.section(u'-', 1);
    const PointId id = m_board.points.add(std::move(point));
    for (const Pad& pad : m_board.points[id].pads) {
        const Rectangle outer{pad.centre, pad.width, pad.height, pad.rotation};
        const Shape shape = pad.shape == PadShape::Round ? Shape::oval(outer) : Shape::rectangle(outer);
        m_board.features[copper(net, pad.layer.value, shape, FeatureKind::Pad)].point = id;
    }
    return id;
}

Job BoardBuilder::job(const std::vector<Placement>& furtherImages) const {
    Job job{.name = m_board.name, .sources = {{.name = m_board.name, .format = ipc356AFormat}}};
    job.layers.resize(m_board.layerCount);
    const BoardId board = job.boards.add(m_board);
    groupPointsIntoParts(job.boards[board]);
    job.images.push_back({1, board, {}});
    for (const Placement& placement : furtherImages) {
        job.images.push_back({job.images.back().number + 1, board, placement});
    }
    return job;
}

} // namespace coppertrace::testing
