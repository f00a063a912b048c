#pragma once

#include "core/model/board.h"

#include <span>

namespace coppertrace {

// What can be shorted: a net, or a point that is on none. The default is neither.
struct NetOrPad {
    NetId net;
    PointId point; // only where there is no net

    [[nodiscard]] static NetOrPad of(NetId net) { return {net, {}}; }
    [[nodiscard]] static NetOrPad of(const Board& board, PointId id) {
        const NetId net = board.points[id].net;
        return {net, net ? PointId() : id};
    }
    [[nodiscard]] static NetOrPad of(const Feature& feature) {
        return {feature.net, feature.net ? PointId() : feature.point};
    }

    explicit operator bool() const { return net || point; }
    auto operator<=>(const NetOrPad&) const = default;
};

// The net's name, or the isolated point's. Empty for an isolated point that has none.
[[nodiscard]] QString labelOf(const Board& board, NetOrPad netOrPad);
// Ids in the board's CopperMap.
[[nodiscard]] std::span<const FeatureId> copperOf(const Board& board, NetOrPad netOrPad);
[[nodiscard]] std::vector<PointId> pointsOf(const Board& board, NetOrPad netOrPad);
// Whether the file lists them as an intended short.
[[nodiscard]] bool areJoinedOnPurpose(const Board& board, NetOrPad one, NetOrPad other);

} // namespace coppertrace
