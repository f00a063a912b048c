#pragma once

#include "ui/workbench/workspace.h"

class QAction;
class QToolBar;

namespace coppertrace {

class WorkspaceSwitcher;

// Only the Repair workspace, over the whole screen and in large type, with a bar of its own in place of the others.
class StationMode : public QObject {
public:
    // Adds its command.
    StationMode(const Workbench& bench, WorkspaceSwitcher& workspaces);
    ~StationMode() override;

    // Once the menus are built.
    void buildBar();

    [[nodiscard]] bool isOn() const { return m_isOn; }
    void setOn(bool on);
    // The window's, as it is outside this mode.
    [[nodiscard]] QByteArray usualGeometry() const;

private:
    Workbench m_bench;
    WorkspaceSwitcher& m_workspaces;
    QAction* m_command;
    QToolBar* m_bar = nullptr;
    bool m_isOn = false;
    QByteArray m_geometry;
};

} // namespace coppertrace
