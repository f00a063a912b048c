#pragma once

#include "core/store/logged_job.h"

namespace coppertrace {

// Gives the demo job two tested panels: one already repaired, and one that waits. Does nothing the second time.
// For a temporary log only.
void addDemoTests(RepairLog& log, const LoggedJob& demo);

// The best board to start with: a short that earlier boards had too, an open to narrow down, and a leak.
[[nodiscard]] QString firstDemoSerial();
[[nodiscard]] bool isDemoSerial(const QString& serial);

} // namespace coppertrace
