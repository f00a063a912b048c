#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

// Tells the user what matters most about the job that has just opened, and offers the next step. Where the order of
// its Gerber layers is in doubt, it opens the layer dialog.
void announceOpenedJob(const Workbench& bench);

} // namespace coppertrace
