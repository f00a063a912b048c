#pragma once

#include "core/geometry/point.h"
#include "core/model/layer.h"

#include <vector>

namespace coppertrace {

// A bare board's faults are in its copper. An assembled board has passed that test, and its faults are solder.
enum class BoardState : std::uint8_t { Bare, Assembled };

// Where the same fault was found on one earlier board, in the board's own coordinates and layers.
struct ConfirmedPlace {
    LayerNumber layer;
    Point position;
    Length within; // how far off the defect may be, where a whole suspect was confirmed and no spot pointed at

    [[nodiscard]] bool isRough() const { return within > 1_mm; }
};

// What both searches take besides the fault.
struct SearchOptions {
    BoardState state = BoardState::Bare;
    std::vector<ConfirmedPlace> confirmed;
};

} // namespace coppertrace
