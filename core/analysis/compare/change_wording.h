#pragma once

#include "core/analysis/compare/comparison.h"
#include "core/geometry/units.h"
#include "core/model/diagnostic.h"

namespace coppertrace {

// As scripts see it, such as "moved".
[[nodiscard]] QString keyOf(DesignChangeKind kind);
[[nodiscard]] QString titleOf(DesignChangeKind kind);
// A change of connections is an error, one of points a warning, and one of names a note.
[[nodiscard]] Severity severityOf(DesignChangeKind kind);

// "U2-94 moved from BOOT0 to GND."
[[nodiscard]] QString describe(const DesignChange& change, DisplayUnit unit);
// "U2-94, U2-95", or "3 points" where they have no names.
[[nodiscard]] QString pinsOf(const DesignChange& change);
// The net in each file, or that there is no net or no point.
[[nodiscard]] QString stateBefore(const DesignChange& change);
[[nodiscard]] QString stateAfter(const DesignChange& change);

// The counts, in a sentence or two.
[[nodiscard]] QString summaryOf(const Comparison& comparison);
// How the second file lies against the first, and how many points match.
[[nodiscard]] QStringList describeAlignment(const Comparison& comparison, DisplayUnit unit);

} // namespace coppertrace
