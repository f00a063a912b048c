#include "core/formats/ipc356/writer/path_writer.h"

namespace coppertrace::ipc356 {
namespace {

// Always in full: modal coordinates would save space, but not every tester reads them.
QByteArray vertexItem(const RecordText& text, Point vertex) {
    return ' ' + text.position(vertex);
}

// The format's one pen that is not round is an upright rectangle, whose sweep is a rectangle or a hexagon.
std::optional<Point> uprightPenOf(const Board& exported, const Feature& track) {
    const auto* path = std::get_if<Segment>(&exported.centreline(track).core);
    const auto* rectangle = std::get_if<Rectangle>(&track.shape.core);
    const auto* polygon = std::get_if<Polygon>(&track.shape.core);
    const bool isUpright = (rectangle != nullptr && rectangle->rotation.quarterTurns()) ||
                           (polygon != nullptr && polygon->edgeCount() == 6);
    if (path == nullptr || !isUpright || !track.shape.radius.isZero()) {
        return std::nullopt;
    }
    const Box outer = track.shape.bounds();
    const Box inner = Box::spanning(path->start, path->end);
    const Point pen{outer.width() - inner.width(), outer.height() - inner.height()};
    return std::min(pen.x, pen.y) >= 0.003_mm ? std::optional(pen) : std::nullopt;
}

QByteArray penItem(RecordText& text, const Board& exported, const Feature& track) {
    const auto item = [&text](char letter, Length size) {
        return letter + QByteArray::number(text.scale().steps(size)).rightJustified(4, '0');
    };
    if (const auto pen = track.penPath ? uprightPenOf(exported, track) : std::nullopt) {
        return item('X', pen->x) + item('Y', pen->y);
    }
    text.losses().add(LossKind::PenShapes, track.penPath ? 1 : 0);
    return item('X', exported.centreline(track).radius * 2);
}

} // namespace

void writeConductors(RecordText& text, const Board& exported, const WrittenNames& names) {
    std::vector<const Feature*> tracks;
    for (const Feature& track : exported.features) {
        tracks.push_back(&track);
    }
    std::ranges::stable_sort(tracks, {},
                             [&](const Feature* track) { return std::pair(names.rank(track->net), track->layer); });

    QByteArray lastHead;
    Point lastEnd;
    for (const Feature* track : tracks) {
        const Shape& line = exported.centreline(*track);
        text.losses().add(LossKind::Arcs, std::holds_alternative<Arc>(line.core) ? 1 : 0);
        const std::vector<Point> vertices = verticesOfTrack(line);
        const QByteArray head = "378" + names.field(track->net) + " L" + digitsField(track->layer.value, 2) + ' ' +
                                penItem(text, exported, *track);
        if (head != lastHead || vertices.front() != lastEnd) {
            text.add(head + vertexItem(text, vertices.front()));
        }
        for (std::size_t i = 1; i < vertices.size(); ++i) {
            text.append(vertexItem(text, vertices[i]), "078");
        }
        lastHead = head;
        lastEnd = vertices.back();
    }
}

void writeOutlines(RecordText& text, const Board& exported) {
    constexpr std::array types{"BOARD_EDGE", "PANEL_EDGE", "OTHER_FAB", "SCORE_LINE", "OTHER_FAB"};
    for (const Outline& outline : exported.outlines) {
        if (outline.vertices.empty()) {
            continue;
        }
        const QByteArray type = types.at(static_cast<std::size_t>(outline.kind));
        text.add("389" + type.leftJustified(19) + text.size('X', outline.penWidth));
        for (const Point vertex : outline.vertices) {
            text.append(vertexItem(text, vertex), "089");
        }
    }
}

} // namespace coppertrace::ipc356
