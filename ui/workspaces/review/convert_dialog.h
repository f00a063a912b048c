#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

// Shows what each target cannot hold of the open job, and then saves it. Returns at once.
void askHowToConvert(const Workbench& bench);

} // namespace coppertrace
