#pragma once

#include "core/repair/station/station.h"

namespace coppertrace {

// A verdict that is recorded only once the technician confirms it.
struct VerdictQuestion {
    FaultKey fault;
    Decision decision;
    QStringList warnings;     // whole sentences
    bool passesLimit = false; // so scrapping the board is offered as well
};

// For a decision on the station's current fault that changes its verdict, scraps a repaired board, or passes one of the
// job's limits.
[[nodiscard]] std::optional<VerdictQuestion> questionBefore(const Station& station, const Decision& decision);

} // namespace coppertrace
