#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

// For every workspace: the same spot in another image, and the selection in all of them.
void addImageCommands(const Workbench& bench);

} // namespace coppertrace
