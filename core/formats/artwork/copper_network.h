#pragma once

#include "core/formats/artwork/layer_copper.h"

namespace coppertrace::artwork {

// The copper of all layers as one graph. Its nodes are the board's points, followed by the shapes of each layer.
class CopperNetwork {
public:
    using Node = std::uint32_t;

    struct Link {
        Node first = 0; // the point, where one of the two is a point
        Node second = 0;
        Point place;
    };

    CopperNetwork(const Board& board, std::span<const LayerCopper> layers);

    [[nodiscard]] std::size_t size() const { return m_starts.back(); }
    [[nodiscard]] static Node nodeOf(PointId point) { return static_cast<Node>(point.index()); }
    [[nodiscard]] Node nodeOf(LayerNumber layer, std::size_t shape) const {
        return static_cast<Node>(m_starts[layer.index()] + shape);
    }
    // Null for a point.
    [[nodiscard]] const DrawnShape* shapeOf(Node node) const;
    // For a shape.
    [[nodiscard]] LayerNumber layerOf(Node node) const;

    [[nodiscard]] const std::vector<Link>& links() const { return m_links; }
    // The same node for all copper that hangs together.
    [[nodiscard]] Node islandOf(Node node) const { return m_islands[node]; }

    // For a point: whether it found a pad of its own. For a shape: whether it is a point's pad.
    [[nodiscard]] bool isPadded(Node node) const { return m_isPadded[node]; }
    // Whether a point lies at the middle of a pad, which chance seldom brings about.
    [[nodiscard]] bool isCentred(PointId point) const { return m_isCentred[point.index()]; }
    [[nodiscard]] bool isOnCopper(PointId point) const { return m_isOnCopper[point.index()]; }

private:
    std::span<const LayerCopper> m_layers;
    std::vector<std::size_t> m_starts; // of each layer's nodes, and then the end of the last
    std::vector<Link> m_links;
    std::vector<Node> m_islands;
    std::vector<bool> m_isPadded;
    std::vector<bool> m_isCentred;
    std::vector<bool> m_isOnCopper;
};

} // namespace coppertrace::artwork
