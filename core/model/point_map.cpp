#include "core/model/point_map.h"

namespace coppertrace {

PointMap::PointMap(const Board& board)
    : m_byNet(board.nets.size(), board.points.ids(), [&board](PointId id) { return board.points[id].net; }),
      m_byPart(board.parts.size(), board.points.ids(), [&board](PointId id) { return board.points[id].part; }) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(board.points.size());
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        Box box = point.hole ? point.hole->shape.bounds() : Box();
        box.include(point.position);
        entries.push_back({box, static_cast<std::uint32_t>(id.index())});
    }
    m_index = BoxIndex(entries);
}

void PointMap::visit(const Box& window, const std::function<void(PointId)>& visitor) const {
    m_index.visit(window, [&visitor](std::uint32_t value) { visitor(PointId(value)); });
}

} // namespace coppertrace
