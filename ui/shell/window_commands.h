#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

class WorkspaceSwitcher;

// The commands that belong to no workspace.
void addFileCommands(const Workbench& bench);
void addReloadCommand(const Workbench& bench);
void addReportCommands(const Workbench& bench, const WorkspaceSwitcher& workspaces);
void addViewCommands(const Workbench& bench);
void addHelpCommands(const Workbench& bench);

} // namespace coppertrace
