#pragma once

#include "ui/workbench/workspace.h"

class QWidget;

namespace coppertrace {

class WorkspaceSwitcher;

// Both are built from the command table, once every command is in it.
void buildMenus(const Workbench& bench, const WorkspaceSwitcher& workspaces);
void buildToolBar(const Workbench& bench, const WorkspaceSwitcher& workspaces, QWidget* search);

} // namespace coppertrace
