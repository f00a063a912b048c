#pragma once

#include "ui/workbench/workspace.h"

#include <QWidget>

namespace coppertrace {

// Shown until a job is open: the way to open one, the demo, and recent files.
class StartPage : public QWidget {
public:
    explicit StartPage(const Workbench& bench);
};

} // namespace coppertrace
