#pragma once

#include "ui/workbench/command_table.h"
#include "ui/workbench/workspace.h"

class QWidget;

namespace coppertrace {

class WorkspaceSwitcher;

[[nodiscard]] std::vector<CommandTable::Entry> inMenuOrder(const CommandTable& commands);
// With its mnemonic.
[[nodiscard]] QString titleOf(Menu menu);

// Both are built from the command table, once every command is in it.
void buildMenus(const Workbench& bench, const WorkspaceSwitcher& workspaces,
                const std::function<void()>& onLanguageChange);
void buildToolBar(const Workbench& bench, const WorkspaceSwitcher& workspaces, QWidget* search);

} // namespace coppertrace
