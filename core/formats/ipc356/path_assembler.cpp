#include "core/formats/ipc356/path_assembler.h"

namespace coppertrace::ipc356 {
namespace {

// What an upright rectangular pen covers on its way: a rectangle, or a hexagon where it moves aslant.
Shape sweptByPen(const Pen& pen, Point start, Point end) {
    if (start.x == end.x || start.y == end.y) {
        const Box path = Box::spanning(start, end);
        return Shape::rectangle({path.centre(), path.width() + pen.width, path.height() + pen.height, {}});
    }
    if (end.x < start.x) {
        std::swap(start, end);
    }
    const Point ahead{pen.width / 2, (end.y > start.y ? pen.height : -pen.height) / 2};
    const Point aside{ahead.x, -ahead.y};
    Ring ring{start - ahead, start + aside, end + aside, end + ahead, end - aside, start - aside};
    if (end.y < start.y) {
        std::ranges::reverse(ring);
    }
    return {Polygon({std::move(ring)}), {}};
}

} // namespace

bool PathAssembler::startConductor(FieldCursor fields, NetId net, LayerNumber layer, std::uint32_t line) {
    m_outline.reset();
    m_net = net;
    m_layer = layer;
    const bool read = m_parser.start(fields, false);
    if (read) {
        addVertices(line);
    }
    return read;
}

bool PathAssembler::startOutline(FieldCursor fields, OutlineKind kind, std::uint32_t line) {
    m_outline = kind;
    const bool read = m_parser.start(fields, true);
    if (read) {
        addVertices(line);
    }
    return read;
}

bool PathAssembler::carryOn(FieldCursor fields, std::uint32_t line) {
    const bool read = m_parser.carryOn(fields);
    if (read) {
        addVertices(line);
    }
    return read;
}

void PathAssembler::addVertices(std::uint32_t line) {
    for (const auto& [position, startsRun] : m_parser.vertices()) {
        if (m_outline) {
            if (startsRun) {
                m_board.outlines.push_back({.kind = *m_outline, .penWidth = m_parser.pen().width, .source = {line}});
            }
            m_board.outlines.back().vertices.push_back(position);
            continue;
        }
        // A run is a dot until it has a second vertex.
        if (!startsRun && m_lastTrackIsDot) {
            if (m_board.features.back().penPath) {
                m_board.penPaths.pop_back();
            }
            m_board.features.pop_back();
        }
        addTrack(startsRun ? position : m_last, position, line);
        m_lastTrackIsDot = startsRun;
        m_last = position;
    }
}

void PathAssembler::addTrack(Point start, Point end, std::uint32_t line) {
    const Pen& pen = m_parser.pen();
    Feature track{.shape = Shape::line(start, end, pen.width), .layer = m_layer, .net = m_net, .source = {line}};
    if (!pen.height.isZero()) {
        // Going along one axis, the track is as wide as the pen's other side.
        const Length across = start.x == end.x   ? pen.width
                              : start.y == end.y ? pen.height
                                                 : std::min(pen.width, pen.height);
        track.penPath = m_board.penPaths.add(Shape::line(start, end, across));
        track.shape = sweptByPen(pen, start, end);
    }
    m_board.features.push_back(std::move(track));
}

} // namespace coppertrace::ipc356
