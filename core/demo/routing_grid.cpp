#include "core/demo/routing_grid.h"

#include "core/geometry/distance.h"

namespace coppertrace::demo {
namespace {

// More than the design rule, since a track between two cells passes nearer to a corner than either cell does.
// It is no round number, so that no cell lies just on the limit.
constexpr Length cellClearance = designRule + 0.0613_mm;
constexpr std::array gaugeReach{cellClearance + signalWidth / 2, cellClearance + supplyWidth / 2,
                                cellClearance + viaDiameter / 2};
constexpr int edgeCells = 5;

Length distanceTo(const Shape& shape, Point target) {
    if (const auto* segment = std::get_if<Segment>(&shape.core)) {
        return distance(nearestOn(*segment, target), target) - shape.radius;
    }
    if (const auto* rectangle = std::get_if<Rectangle>(&shape.core)) {
        const Point local = rotated(target - rectangle->centre, -rectangle->rotation);
        return distance({}, {std::max(Length(), local.x.abs() - rectangle->width / 2),
                             std::max(Length(), local.y.abs() - rectangle->height / 2)});
    }
    return distance(shape.anchor(), target) - shape.radius;
}

} // namespace

RoutingGrid::RoutingGrid() : m_owners(cellCount, {anyNet, anyNet, anyNet}), m_grains(cellCount) {
    for (Cell cell = 0; cell < cellCount; ++cell) {
        if (std::min({columnOf(cell), rowOf(cell), columns - 1 - columnOf(cell), rows - 1 - rowOf(cell)}) < edgeCells) {
            m_owners[static_cast<std::size_t>(cell)].fill(noNet);
        }
    }
}

RoutingGrid::Cell RoutingGrid::cellAt(Point position, LayerNumber layer) {
    const auto nearest = [](Length along, int count) {
        return std::clamp(static_cast<int>((along + pitch / 2).nanometres() / pitch.nanometres()), 0, count - 1);
    };
    return (layer == topLayer ? 0 : cellsPerSide) + nearest(position.y, rows) * columns + nearest(position.x, columns);
}

void RoutingGrid::claim(const Feature& feature) {
    const Box window = feature.shape.bounds().grown(gaugeReach.back());
    const Cell first = cellAt(window.min, feature.layer);
    const Cell last = cellAt(window.max, feature.layer);
    const Owner claimant = feature.net ? static_cast<Owner>(feature.net.index()) : noNet;
    const auto* rectangle = std::get_if<Rectangle>(&feature.shape.core);
    for (Cell rowStart = first; rowStart <= last; rowStart += columns) {
        for (Cell cell = rowStart; cell <= rowStart + columnOf(last) - columnOf(first); ++cell) {
            const Length away = distanceTo(feature.shape, positionOf(cell));
            auto& owners = m_owners[static_cast<std::size_t>(cell)];
            for (std::size_t gauge = 0; gauge < owners.size(); ++gauge) {
                if (away < gaugeReach[gauge]) {
                    owners[gauge] = owners[gauge] == anyNet || owners[gauge] == claimant ? claimant : noNet;
                }
            }
            if (feature.kind == FeatureKind::Pad && away < gaugeReach.back()) {
                owners.back() = noNet;
            }
            if (rectangle && away < gaugeReach.front()) {
                m_grains[static_cast<std::size_t>(cell)] =
                    rectangle->rotation.quarterTurns() ? Grain::Upright : Grain::Diagonal;
            }
        }
    }
}

} // namespace coppertrace::demo
