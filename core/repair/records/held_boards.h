#pragma once

#include "core/repair/records/recording.h"

namespace coppertrace {

// A test that is kept whole but belongs to no job yet, or to one that was not open.
struct HeldBoard {
    HeldKey key;
    IncomingTest test;
};

// False where the log has had this very test before.
bool holdAside(Change& change, const RepairLog& log, const IncomingTest& test);
// Those neither released nor dismissed, the oldest first.
[[nodiscard]] std::vector<HeldBoard> heldBoards(const RepairLog& log);
[[nodiscard]] std::vector<HeldBoard> heldBoards(const RepairLog& log, const QString& serial);
// False where another station has released or dismissed it meanwhile.
[[nodiscard]] bool noteReleased(Change& change, const RepairLog& log, HeldKey board);
// They stay in the log, but are no longer listed or released.
void dismissHeld(RepairLog& log, const std::vector<HeldKey>& boards);

} // namespace coppertrace
