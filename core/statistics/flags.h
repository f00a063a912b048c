#pragma once

#include "core/statistics/statistics.h"

namespace coppertrace {

struct ImageTally {
    qint64 faults = 0;
    Yield withPasses;           // on days when passes were imported
    qint64 failedOtherDays = 0; // when only failures were

    [[nodiscard]] qint64 failed() const { return withPasses.boards - withPasses.passedFirst + failedOtherDays; }
};

// What the flags of one design are weighed against.
struct DesignTally {
    JobKey design;
    std::map<FaultKind, qint64> faultsByKind;
    std::map<int, ImageTally> images; // every image tested or on the panel
};

// Faults and places. These do not need the tally's boards.
[[nodiscard]] std::vector<Flag> repeatFlagsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates,
                                              const DesignTally& tally, const Progress& progress);
[[nodiscard]] std::vector<Flag> imageFlagsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates,
                                             const DesignTally& tally);

// The probability of `hits` or more in so many trials. It is 1 for no more hits than are expected.
[[nodiscard]] double chanceOfAtLeast(qint64 hits, qint64 trials, double probability);

} // namespace coppertrace
