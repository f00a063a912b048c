#include "ui/workspaces/inspect/inspect_workspace.h"

#include "core/base/tr.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workspaces/inspect/inspector.h"
#include "ui/workspaces/inspect/layer_list.h"
#include "ui/workspaces/inspect/name_list.h"
#include "ui/workspaces/inspect/problem_list.h"

#include <QDockWidget>
#include <QMainWindow>

namespace coppertrace {

InspectWorkspace::InspectWorkspace(const Workbench& bench) {
    auto* names = new QTabWidget;
    names->addTab(new NameList(bench, Catalogue::Kind::Net), Tr::tr("Nets"));
    names->addTab(new NameList(bench, Catalogue::Kind::Part), Tr::tr("Parts"));
    m_names = makeDock("namesDock", Tr::tr("Nets and parts"), names);
    m_layers = makeDock("layersDock", Tr::tr("Layers"), new LayerList(bench));
    m_inspector = makeDock("inspectorDock", Tr::tr("Inspector"), new Inspector(bench));
    m_problems = makeDock("problemsDock", Tr::tr("File problems"), new ProblemList(bench));

    bench.commands.add({.id = "showProblems", .text = Tr::tr("File &Problems"), .menu = Menu::File, .section = 1},
                       [this] {
                           emit wantsToBeShown();
                           m_problems->show();
                           m_problems->raise();
                       });
}

QString InspectWorkspace::title() const {
    return Tr::tr("Inspect");
}

QList<QDockWidget*> InspectWorkspace::docks() const {
    return {m_names, m_layers, m_inspector, m_problems};
}

void InspectWorkspace::arrange(QMainWindow& window) {
    window.addDockWidget(Qt::LeftDockWidgetArea, m_names);
    window.addDockWidget(Qt::LeftDockWidgetArea, m_layers);
    window.addDockWidget(Qt::RightDockWidgetArea, m_inspector);
    window.tabifyDockWidget(m_inspector, m_problems);
    for (QDockWidget* dock : docks()) {
        dock->show();
    }
    m_inspector->raise();
    const int em = window.fontMetrics().height();
    window.resizeDocks({m_names, m_inspector}, {15 * em, 19 * em}, Qt::Horizontal);
    window.resizeDocks({m_names, m_layers}, {window.height() * 3 / 5, window.height() * 2 / 5}, Qt::Vertical);
}

} // namespace coppertrace
