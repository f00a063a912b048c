#pragma once

#include "core/geometry/curve.h"

#include <functional>
#include <memory>
#include <vector>

namespace coppertrace {

// The last vertex joins the first.
using Ring = std::vector<Point>;

// A filled area by the even-odd rule: its outer ring, then its holes. A ring may touch itself. Copies share
// their vertices, and a large polygon indexes its edges on first use.
class Polygon {
public:
    explicit Polygon(std::vector<Ring> rings);

    [[nodiscard]] const std::vector<Ring>& rings() const;
    [[nodiscard]] const Box& bounds() const;
    [[nodiscard]] std::size_t edgeCount() const;
    // A point on an edge may go either way.
    [[nodiscard]] bool contains(Point point) const;
    // In square millimetres.
    [[nodiscard]] double area() const;

    // Calls with each edge whose box meets the window.
    void visitEdges(const Box& window, const std::function<void(const Segment&)>& visitor) const;

    bool operator==(const Polygon& other) const;

private:
    struct Data;
    std::shared_ptr<Data> m_data;
};

} // namespace coppertrace
