#pragma once

#include "core/analysis/probing/meter_setup.h"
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

// A look that the technician has inspected without finding the defect.
struct InspectedLook {
    LayerNumber layer;
    Point centre;

    bool operator==(const InspectedLook&) const = default;
};

// What both searches take besides the fault.
struct SearchOptions {
    BoardState state = BoardState::Bare;
    std::vector<ConfirmedPlace> confirmed;
    std::vector<InspectedLook> inspected; // "not here": the rest of the likelihood is scaled up to 1 again
    std::vector<PartId> clearedParts;     // shorts only: parts that were ticked off as good
    std::optional<MeterSetup> meter;      // shorts only: nothing where no advice on measuring is wanted
};

} // namespace coppertrace
