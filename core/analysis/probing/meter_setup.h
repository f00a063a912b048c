#pragma once

#include "core/model/ids.h"
#include "core/model/layer.h"

#include <vector>

namespace coppertrace {

// Ohms needs a four-wire milliohm meter. Volts needs a bench supply and a multimeter, and also works between planes.
enum class MeterMode : std::uint8_t { Ohms, Volts };

enum class ReadingKind : std::uint8_t {
    Resistance, // ohms between a and b, by four wires, on one net or on two
    Drive,      // amperes fed in at a and out at b; it holds for the voltages after it, up to the next drive
    Voltage,    // volts at a against b, with its sign
};

// One entry of the technician's. Measuring the same two points again replaces the earlier value.
struct MeterReading {
    ReadingKind kind = ReadingKind::Resistance;
    PointId a;
    PointId b;
    double value = 0;

    bool operator==(const MeterReading&) const = default;
};

inline constexpr Length usualCopperThickness = Length::fromMicrometres(35);

// In ohms or volts.
[[nodiscard]] constexpr double defaultResolution(MeterMode mode) {
    return mode == MeterMode::Ohms ? 1e-3 : 1e-5;
}

// How thick a board's copper is. Get it with copperStackOf().
struct CopperStack {
    std::vector<Length> thickness; // by layer; a layer beyond the end has the usual thickness
    std::vector<Length> spacing;   // from each layer to the next; where missing, the board is taken as 1.6 mm thick

    bool operator==(const CopperStack&) const = default;
};

struct MeterSetup {
    MeterMode mode = MeterMode::Ohms; // which kind of reading to ask for; both kinds may be given
    std::optional<double> resolution; // in ohms or volts, by the mode; nothing for the default
    CopperStack stack;
    std::vector<MeterReading> readings; // in the order taken; to undo one, search again without it

    bool operator==(const MeterSetup&) const = default;
};

} // namespace coppertrace
