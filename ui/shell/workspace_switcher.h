#pragma once

#include "ui/shell/pane_scaling.h"
#include "ui/workbench/workspace.h"

#include <functional>
#include <memory>
#include <vector>

class QAction;

namespace coppertrace {

// Shows one workspace at a time, and remembers where the user put the docks of each.
class WorkspaceSwitcher : public QObject {
public:
    explicit WorkspaceSwitcher(const Workbench& bench);

    void add(std::unique_ptr<Workspace> workspace);
    void show(const QString& id);
    void saveLayout() const;
    // Shows one workspace alone, with its docks fixed in their first places; an empty id ends that. The callback must
    // end it, and is called if another workspace asks to be shown.
    void confineTo(const QString& id, std::function<void()> release);

    // One for each workspace, in order.
    [[nodiscard]] const QList<QAction*>& tabs() const { return m_tabs; }
    [[nodiscard]] QList<QDockWidget*> docks() const;
    void presetReport(ReportRequest& request) const;

private:
    void enter(Workspace& workspace);
    void arrangeAsSaved();
    void arrangeAfresh();

    Workbench m_bench;
    PaneScaling m_scaling;
    std::vector<std::unique_ptr<Workspace>> m_workspaces;
    QList<QAction*> m_tabs;
    Workspace* m_current = nullptr; // none until a job is open
    QString m_wanted;
    QString m_confinedTo;
    std::function<void()> m_release;
};

} // namespace coppertrace
