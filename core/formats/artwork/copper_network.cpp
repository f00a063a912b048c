#include "core/formats/artwork/copper_network.h"

#include "core/base/disjoint_sets.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

bool isMiddleOf(const DrawnShape& pad, Point place) {
    constexpr Length tolerance = 0.05_mm;
    return (pad.kind == DrawnAs::Flash && distance(pad.centre, place) <= tolerance) ||
           distance(pad.shape.bounds().centre(), place) <= tolerance;
}

} // namespace

CopperNetwork::CopperNetwork(const Board& board, std::span<const LayerCopper> layers)
    : m_layers(layers),
      m_starts{board.points.size()},
      m_isCentred(board.points.size()),
      m_isOnCopper(board.points.size()) {
    for (const LayerCopper& copper : layers) {
        m_starts.push_back(m_starts.back() + copper.shapes.size());
    }
    m_isPadded.resize(size());
    for (LayerNumber layer{1}; layer.index() < layers.size(); ++layer.value) {
        for (const PointContact& contact : layers[layer.index()].points) {
            if (contact.kind == PointContact::Kind::Pad) {
                m_isPadded[nodeOf(contact.point)] = true;
                m_isPadded[nodeOf(layer, contact.shape)] = true;
                if (isMiddleOf(layers[layer.index()].shapes[contact.shape], board.points[contact.point].position)) {
                    m_isCentred[contact.point.index()] = true;
                }
            }
        }
    }
    for (LayerNumber layer{1}; layer.index() < layers.size(); ++layer.value) {
        const LayerCopper& copper = layers[layer.index()];
        for (const ShapeContact& contact : copper.contacts) {
            m_links.push_back({nodeOf(layer, contact.first), nodeOf(layer, contact.second), contact.place});
        }
        for (const PointContact& contact : copper.points) {
            // Some netlists give a surface pad on both sides. It is on the side that has a pad for it.
            if (contact.kind != PointContact::Kind::Centre || !isPadded(nodeOf(contact.point))) {
                m_links.push_back(
                    {nodeOf(contact.point), nodeOf(layer, contact.shape), board.points[contact.point].position});
                m_isOnCopper[contact.point.index()] = true;
            }
        }
    }
    DisjointSets islands(size());
    for (const Link& link : m_links) {
        islands.join(link.first, link.second);
    }
    m_islands.reserve(size());
    for (std::size_t node = 0; node < size(); ++node) {
        m_islands.push_back(static_cast<Node>(islands.find(node)));
    }
}

const DrawnShape* CopperNetwork::shapeOf(Node node) const {
    if (node < m_starts.front()) {
        return nullptr;
    }
    const std::size_t layer = layerOf(node).index();
    return &m_layers[layer].shapes[node - m_starts[layer]];
}

LayerNumber CopperNetwork::layerOf(Node node) const {
    return {static_cast<int>(std::ranges::upper_bound(m_starts, std::size_t{node}) - m_starts.begin())};
}

} // namespace coppertrace::artwork
