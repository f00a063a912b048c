#pragma once

#include "core/base/progress.h"
#include "core/statistics/fault_query.h"

#include <span>

namespace coppertrace {

// The faults at one place of one image.
struct HeatSpot {
    const Image* image = nullptr;
    Point position;         // on the panel
    bool confirmed = false; // by a technician; otherwise it is the likeliest suspect
    int faults = 0;
};

struct HeatMap {
    std::vector<HeatSpot> panel; // each fault on its own image; without those whose image is unknown
    std::vector<HeatSpot> board; // all images laid over the first of their design
    int confirmed = 0;           // faults
    int suspected = 0;
    int unmapped = 0; // with no fault found, with no suspect, or too rare to search for
};

// Searches for the suspects of the commonest faults that have no confirmed place, so call it off the GUI thread.
// Spots have the fewest faults first.
[[nodiscard]] HeatMap heatMapOf(const RepairLog& log, const LoggedJob& job, std::span<const ListedFault> faults,
                                const Progress& progress = {});

} // namespace coppertrace
