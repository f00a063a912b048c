#include "ui/shell/workspace_switcher.h"

#include "core/base/tr.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"

#include <QAction>
#include <QDockWidget>
#include <QMainWindow>

#include <algorithm>

namespace coppertrace {

WorkspaceSwitcher::WorkspaceSwitcher(const Workbench& bench)
    : m_bench(bench), m_scaling(bench.window), m_wanted(settings::value("workspace").toString()) {
    bench.commands.add({.id = "resetLayout", .text = Tr::tr("Reset the La&yout"), .section = 7},
                       [this] { arrangeAfresh(); });
}

void WorkspaceSwitcher::add(std::unique_ptr<Workspace> workspace) {
    const QString id = workspace->id();
    const auto key = static_cast<Qt::Key>(Qt::Key_1 + m_tabs.size());
    m_tabs.append(m_bench.commands.add(
        {.id = id + "Workspace", .text = workspace->title(), .section = -1, .key = Qt::CTRL | key, .checkable = true},
        [this, id] { show(id); }));
    for (QDockWidget* dock : workspace->docks()) {
        m_bench.window.addDockWidget(Qt::LeftDockWidgetArea, dock);
        dock->hide();
    }
    connect(workspace.get(), &Workspace::wantsToBeShown, this, [this, id] { show(id); });
    m_workspaces.push_back(std::move(workspace));
}

void WorkspaceSwitcher::show(const QString& id) {
    if (!id.isEmpty() && !m_confinedTo.isEmpty() && id != m_confinedTo) {
        std::exchange(m_release, {})();
    }
    if (!id.isEmpty()) {
        m_wanted = id;
    }
    if (!m_bench.document.job()) {
        return;
    }
    const auto found = std::ranges::find(m_workspaces, m_wanted, &Workspace::id);
    const auto index = found != m_workspaces.end() ? found - m_workspaces.begin() : 0;
    for (qsizetype tab = 0; tab < m_tabs.size(); ++tab) {
        m_tabs[tab]->setChecked(tab == index);
    }
    if (m_current != m_workspaces[index].get()) {
        enter(*m_workspaces[index]);
    }
}

void WorkspaceSwitcher::enter(Workspace& workspace) {
    saveLayout();
    if (Workspace* left = std::exchange(m_current, &workspace)) {
        left->setActive(false);
    }
    m_bench.commands.setContext(true, workspace.id());
    arrangeAsSaved();
    workspace.setActive(true);
}

void WorkspaceSwitcher::confineTo(const QString& id, std::function<void()> release) {
    m_confinedTo = id;
    m_release = std::move(release);
    for (const std::unique_ptr<Workspace>& workspace : m_workspaces) {
        m_bench.commands.setAvailable(workspace->id() + "Workspace", id.isEmpty() || workspace->id() == id);
    }
    for (QDockWidget* dock : docks()) {
        dock->setFeatures(id.isEmpty() ? QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable
                                       : QDockWidget::NoDockWidgetFeatures);
    }
    show(id);
    if (m_current != nullptr) {
        arrangeAsSaved();
    }
}

void WorkspaceSwitcher::arrangeAsSaved() {
    // First afresh, so that a dock which the saved layout does not know still has its place.
    arrangeAfresh();
    if (m_confinedTo.isEmpty() &&
        m_bench.window.restoreState(settings::value("layout/" + m_current->id()).toByteArray())) {
        if (const QVariant width = settings::value("layoutWidth/" + m_current->id()); width.isValid()) {
            m_scaling.scaleFrom(width.toInt());
        } else {
            m_scaling.scaleFromSmallScreen();
        }
    }
}

void WorkspaceSwitcher::arrangeAfresh() {
    for (QDockWidget* dock : docks()) {
        m_bench.window.removeDockWidget(dock);
    }
    m_current->arrange(m_bench.window);
    // Another workspace's dock needs a place too, for the user who calls it up.
    for (QDockWidget* dock : docks()) {
        if (m_bench.window.dockWidgetArea(dock) == Qt::NoDockWidgetArea) {
            m_bench.window.addDockWidget(Qt::LeftDockWidgetArea, dock);
            dock->hide();
        }
    }
    m_scaling.scaleFromSmallScreen();
}

void WorkspaceSwitcher::saveLayout() const {
    if (m_current != nullptr && m_confinedTo.isEmpty()) {
        settings::setValue("layout/" + m_current->id(), m_bench.window.saveState());
        settings::setValue("layoutWidth/" + m_current->id(), m_bench.window.width());
        settings::setValue("workspace", m_current->id());
    }
}

void WorkspaceSwitcher::presetReport(ReportRequest& request) const {
    for (const auto& workspace : m_workspaces) {
        workspace->presetReport(request);
    }
}

QList<QDockWidget*> WorkspaceSwitcher::docks() const {
    QList<QDockWidget*> all;
    for (const std::unique_ptr<Workspace>& workspace : m_workspaces) {
        all += workspace->docks();
    }
    return all;
}

} // namespace coppertrace
