#pragma once

#include "core/base/groups.h"
#include "core/geometry/box_index.h"
#include "core/model/board.h"

#include <span>

namespace coppertrace {

// A board's points by place, net and part. Get it with board.derived<PointMap>().
class PointMap {
public:
    explicit PointMap(const Board& board);

    // Calls with each point whose position or hole meets the window, in no set order.
    void visit(const Box& window, const std::function<void(PointId)>& visitor) const;

    [[nodiscard]] std::span<const PointId> ofNet(NetId net) const { return m_byNet[net]; }
    [[nodiscard]] std::span<const PointId> ofPart(PartId part) const { return m_byPart[part]; }

private:
    BoxIndex m_index;
    Groups<Net, TestPoint> m_byNet;
    Groups<Part, TestPoint> m_byPart;
};

} // namespace coppertrace
