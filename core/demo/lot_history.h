#pragma once

#include "core/store/logged_job.h"

namespace coppertrace {

// Gives the demo job its two panels and three earlier weeks of tests, with a phototool defect and a weak image to be
// flagged. Every earlier fault has its verdict, so no more boards wait for repair. Does nothing the second time.
// For a temporary log only, and off the GUI thread.
void addDemoHistory(RepairLog& log, const LoggedJob& demo);

} // namespace coppertrace
