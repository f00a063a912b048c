#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

// The commands that belong to no workspace.
void addFileCommands(const Workbench& bench);
void addReloadCommand(const Workbench& bench);
void addReportCommands(const Workbench& bench);
void addViewCommands(const Workbench& bench);
void addHelpCommands(const Workbench& bench);

} // namespace coppertrace
