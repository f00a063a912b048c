#pragma once

#include "core/geometry/shape.h"

#include <span>

namespace coppertrace {

// One connected area of copper as a mesh of resistors. It is cut into square cells of 8 × 8 pixels, and each separate
// patch of copper in a cell is a node, so a slot or a neck much narrower than a cell still counts.
class PourMesh {
public:
    struct Link {
        std::uint32_t a = 0;
        std::uint32_t b = 0;
        double squares = 0; // its resistance, in units of the sheet's
    };

    struct Share {
        std::uint32_t node = 0;
        double weight = 0;
    };

    // The shapes must touch each other. They may overlap.
    PourMesh(std::span<const Shape* const> shapes, Length pitch);

    [[nodiscard]] std::size_t nodeCount() const { return m_nodes.size(); }
    [[nodiscard]] const std::vector<Link>& links() const { return m_links; }
    [[nodiscard]] Length pitch() const { return Length::rounded(m_pitch); }

    [[nodiscard]] bool hasCopperAt(Point place) const;
    // The nearest node, and the next nearest if there is one close by.
    [[nodiscard]] std::array<std::uint32_t, 2> nodesNearest(Point place) const;
    // The nodes round a place, with weights that add up to 1, for interpolating the potential there.
    [[nodiscard]] std::vector<Share> sharesAt(Point place) const;
    // Those whose centre the shape covers.
    [[nodiscard]] std::vector<std::uint32_t> nodesUnder(const Shape& shape) const;

private:
    struct Node {
        std::uint64_t pixels = 0; // a byte for each row, from the bottom; the lowest bit is on the left
        Vector centre;            // in cells, from the origin
    };

    void fill(const std::vector<Ring>& rings);
    void findNodes();
    void linkCells(std::size_t cell, std::size_t next, bool sideways);
    void mendLostNecks();

    [[nodiscard]] Vector inCells(Point place) const { return (Vector::of(place) - m_origin) * (1 / m_pitch); }
    // Calls with each node in the cells that are within the reach, which is in cells too.
    template <typename Visitor>
    void visitNodes(Vector place, double reach, const Visitor& visitor) const;

    Vector m_origin;
    double m_pitch = 0;
    int m_columns = 0;
    int m_rows = 0;
    std::vector<std::uint64_t> m_cells;
    std::vector<std::uint32_t> m_firstNode; // by cell, and one more
    std::vector<Node> m_nodes;
    std::vector<Link> m_links;
};

} // namespace coppertrace
