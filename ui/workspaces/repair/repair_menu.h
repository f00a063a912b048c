#pragma once

#include <cstdint>

namespace coppertrace {

// The sections of the Repair menu, in order, for CommandSpec::section.
struct RepairMenu {
    enum Section : std::uint8_t { Intake, Boards, Steps, Verdicts, Details, ByHand, Setup };
};

} // namespace coppertrace
