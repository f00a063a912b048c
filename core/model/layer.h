#pragma once

#include "core/geometry/length.h"

#include <QString>

#include <optional>

namespace coppertrace {

// A copper layer, counted from 1 at the top.
struct LayerNumber {
    int value = 1;

    [[nodiscard]] constexpr std::size_t index() const { return static_cast<std::size_t>(value - 1); }
    [[nodiscard]] constexpr LayerNumber reversed(int layerCount) const { return {layerCount + 1 - value}; }
    constexpr auto operator<=>(const LayerNumber&) const = default;
};

struct LayerSpan {
    LayerNumber first;
    LayerNumber last;

    [[nodiscard]] constexpr bool contains(LayerNumber layer) const { return first <= layer && layer <= last; }
    bool operator==(const LayerSpan&) const = default;
};

enum class Side : std::uint8_t { Top, Bottom };

[[nodiscard]] constexpr Side opposite(Side side) {
    return side == Side::Top ? Side::Bottom : Side::Top;
}

[[nodiscard]] constexpr LayerNumber outerLayer(Side side, int layerCount) {
    return {side == Side::Top ? 1 : layerCount};
}

enum class LayerRole : std::uint8_t { Unstated, Signal, Plane, Power, Ground };

struct CopperLayer {
    QString name; // empty where the file gives none
    LayerRole role = LayerRole::Unstated;
    bool negative = false; // the file draws where copper is absent
    std::optional<Length> thickness;
    std::optional<Length> dielectricBelow;
    std::optional<std::uint32_t> colour; // 0xRRGGBB, as the designer saw it
};

} // namespace coppertrace
