#pragma once

#include "core/demo/draft.h"

namespace coppertrace::demo {

// What may be centred on a cell.
enum class Gauge : std::uint8_t { Signal, Supply, Via };

// The two outer layers as cells a quarter of a millimetre apart, and which net may use each.
class RoutingGrid {
public:
    // A column, a row and a side in one number, so that a step is an addition.
    using Cell = int;

    static constexpr Length pitch = 0.25_mm;
    static constexpr int columns = static_cast<int>(boardArea.width().nanometres() / pitch.nanometres()) + 1;
    static constexpr int rows = static_cast<int>(boardArea.height().nanometres() / pitch.nanometres()) + 1;
    static constexpr int cellsPerSide = columns * rows;
    static constexpr int cellCount = 2 * cellsPerSide;

    RoutingGrid();

    [[nodiscard]] static Cell cellAt(Point position, LayerNumber layer);
    [[nodiscard]] static Point positionOf(Cell cell) { return {pitch * columnOf(cell), pitch * rowOf(cell)}; }
    [[nodiscard]] static int columnOf(Cell cell) { return cell % columns; }
    [[nodiscard]] static int rowOf(Cell cell) { return cell % cellsPerSide / columns; }
    [[nodiscard]] static LayerNumber layerOf(Cell cell) { return cell < cellsPerSide ? topLayer : bottomLayer; }
    [[nodiscard]] static Cell otherSideOf(Cell cell) { return (cell + cellsPerSide) % cellCount; }

    // Keeps other nets away from this copper, and every via away from a pad.
    void claim(const Feature& feature);

    [[nodiscard]] bool admits(Cell cell, Gauge gauge, NetId net) const {
        const Owner owner = m_owners[static_cast<std::size_t>(cell)][static_cast<std::size_t>(gauge)];
        return owner == anyNet || owner == net.index();
    }
    [[nodiscard]] bool admitsVia(Cell cell, NetId net) const {
        return admits(cell, Gauge::Via, net) && admits(otherSideOf(cell), Gauge::Via, net);
    }

    // Whether a step here would leave or enter a square-cornered pad aslant.
    [[nodiscard]] bool crossesGrain(Cell cell, bool diagonal) const {
        return m_grains[static_cast<std::size_t>(cell)] == (diagonal ? Grain::Upright : Grain::Diagonal);
    }

private:
    enum class Grain : std::uint8_t { None, Upright, Diagonal };
    using Owner = std::uint16_t;
    static constexpr Owner anyNet = 0xffff;
    static constexpr Owner noNet = 0xfffe;

    std::vector<std::array<Owner, 3>> m_owners;
    std::vector<Grain> m_grains;
};

} // namespace coppertrace::demo
