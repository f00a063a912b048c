#pragma once

#include "ui/workbench/workspace.h"

namespace coppertrace {

// Previews the open job's fabrication drawing, and saves it as PDF, SVG or PNG. It returns at once.
void showDrawingDialog(const Workbench& bench);

} // namespace coppertrace
