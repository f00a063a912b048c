#include "core/formats/ntd/ntd_writer.h"

namespace coppertrace {
namespace {

QByteArray ntdLayerRecords(const std::vector<CopperLayer>& layers) {
    constexpr std::array innerTypes{"Signal", "Signal", "Plane", "Power", "Ground"};
    QByteArray text;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const char* inner = innerTypes.at(static_cast<std::size_t>(layers[i].role));
        const char* type = i == 0 ? "Component" : i + 1 == layers.size() ? "Solder" : inner;
        text += "Layer," + QByteArray::number(static_cast<int>(i) + 1) + ',' + type + "\r\n";
    }
    return text;
}

} // namespace

QByteArray writeNtd(const Board& exported, const std::vector<QByteArray>& netNames,
                    const std::vector<CopperLayer>& layers, FileScale scale, Losses& losses) {
    // The format has no way to write a comma in a name.
    std::vector<QByteArray> names = netNames;
    for (QByteArray& name : names) {
        losses.add(LossKind::NetNames, name.contains(',') ? 1 : 0);
        name.replace(',', '_');
    }
    const QByteArray isolated = "N/C";
    const auto nameOfTrack = [&](const Feature& track) -> const QByteArray& {
        return track.net ? names[track.net.index()] : isolated;
    };
    std::vector<const Feature*> tracks;
    for (const Feature& track : exported.features) {
        tracks.push_back(&track);
    }
    std::ranges::stable_sort(tracks, [&](const Feature* a, const Feature* b) {
        return a->net == b->net ? a->layer < b->layer
                                : std::pair(nameOfTrack(*a), a->net) < std::pair(nameOfTrack(*b), b->net);
    });

    const auto cell = [scale](Length length) { return ',' + QByteArray::number(scale.steps(length)); };
    QByteArray text = QByteArray("Comment,Written by coppertrace\r\nUnits,") +
                      (scale.isMetric() ? "Metric" : "English") + "\r\nSorted,Yes\r\n" + ntdLayerRecords(layers);
    std::optional<std::pair<NetId, Point>> lastEnd;
    for (const Feature* track : tracks) {
        const Shape& line = exported.centreline(*track);
        losses.add(LossKind::PenShapes, track->penPath ? 1 : 0);
        losses.add(LossKind::Arcs, std::holds_alternative<Arc>(line.core) ? 1 : 0);
        const std::vector<Point> vertices = verticesOfTrack(line);
        for (std::size_t i = 1; i < vertices.size(); ++i) {
            const Point start = vertices[i - 1];
            text += lastEnd == std::pair(track->net, start)
                        ? "E"
                        : "S," + nameOfTrack(*track) + cell(start.x) + cell(start.y);
            text += cell(vertices[i].x) + cell(vertices[i].y) + ',' + QByteArray::number(track->layer.value) +
                    cell(line.radius * 2) + "\r\n";
            lastEnd = {track->net, vertices[i]};
        }
    }
    return text;
}

} // namespace coppertrace
