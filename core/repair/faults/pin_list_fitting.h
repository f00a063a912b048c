#pragma once

#include "core/model/job.h"
#include "core/repair/faults/pin_map.h"
#include "core/testers/pin_list.h"

namespace coppertrace {

struct FittedPinMap {
    PinMap map;
    QString summary; // how many of the pins were found on the board
    std::vector<Diagnostic> diagnostics;
};

// Looks up the list's names and aligns its places. Throws an Error where most of its pins do not fit the job, since it
// is then the map of another fixture.
[[nodiscard]] FittedPinMap fitPinList(const Job& job, const PinList& list);

} // namespace coppertrace
