#pragma once

#include "core/repair/station/board_status.h"

namespace coppertrace {

// One end of a fault that the technician points at: a point, or else a net.
struct PickedEnd {
    PointId point;
    NetId net;
};

// A fault found by hand, with no key and not yet in the log. An empty serial is replaced by one made of the time.
// Throws an Error where the ends cannot be those of such a fault.
[[nodiscard]] WorkedFault makeHandEntry(const LoggedJob& logged, const QString& serial, const Image& image,
                                        FaultKind kind, const std::vector<PickedEnd>& ends);

// Writes the fault, its answers and steps, and its first verdict as one change. It joins its board's latest test where
// that failed, and is a new test otherwise.
FaultKey saveHandEntry(RepairLog& log, const LoggedJob& job, const BoardFrame& frame, const WorkedFault& fault,
                       const Decision& decision);

} // namespace coppertrace
