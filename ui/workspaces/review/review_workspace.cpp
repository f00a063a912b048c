#include "ui/workspaces/review/review_workspace.h"

#include "core/base/tr.h"
#include "ui/render/reports/reports.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/log_service.h"
#include "ui/workspaces/review/adjacency_pane.h"
#include "ui/workspaces/review/check_pane.h"
#include "ui/workspaces/review/compare_pane.h"
#include "ui/workspaces/review/convert_dialog.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMainWindow>
#include <QTabWidget>
#include <QToolButton>

namespace coppertrace {

ReviewWorkspace::ReviewWorkspace(const Workbench& bench)
    : m_tabs(new QTabWidget), m_dock(makeDock("reviewDock", Tr::tr("Review", "the workspace"), m_tabs)) {
    const LogFinder log = [bench] { return bench.logs.current().location; };
    m_adjacency = new AdjacencyPane(bench, log);
    m_check = new CheckPane(bench, log);
    m_compare = new ComparePane(bench);
    m_tabs->setObjectName("reviewTabs");
    m_tabs->addTab(m_adjacency, Tr::tr("Adjacency"));
    m_tabs->addTab(m_check, Tr::tr("Check", "a tab: the checks of the file"));
    m_tabs->addTab(m_compare, Tr::tr("Compare", "a tab"));
    m_dock->setTitleBarWidget(new QWidget); // the tabs are its title, and the table needs the height
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { setActive(m_active); });

    CommandTable& commands = bench.commands;
    commands.add({.id = "showAdjacency", .text = Tr::tr("&Adjacency"), .menu = Menu::Review},
                 [this] { showPane(m_adjacency); });
    commands.add({.id = "showCheck", .text = Tr::tr("&Check"), .menu = Menu::Review}, [this] { showPane(m_check); });
    commands.add({.id = "compareWith", .text = Tr::tr("Co&mpare With…"), .menu = Menu::Review, .icon = "compare"},
                 [this] {
                     showPane(m_compare);
                     m_compare->chooseFile();
                 });
    commands.add({.id = "convert", .text = Tr::tr("Con&vert…"), .menu = Menu::Review, .icon = "convert"},
                 [bench] { askHowToConvert(bench); });
    auto* corner = new QHBoxLayout(new QWidget);
    corner->setContentsMargins({});
    corner->setSpacing(0);
    QToolButton* report = labelledButton(commands.action("qaReport"));
    for (QToolButton* button : {report, labelledButton(commands.action("convert"))}) {
        button->setAutoRaise(true);
        corner->addWidget(button);
    }
    // The button reports what the tab shows.
    connect(m_tabs, &QTabWidget::currentChanged, this, [this, report, &commands] {
        report->removeAction(report->defaultAction());
        report->setDefaultAction(
            commands.action(m_tabs->currentWidget() == m_compare ? "comparisonReport" : "qaReport"));
    });
    m_tabs->setCornerWidget(corner->parentWidget());
    for (const int by : {1, -1}) {
        commands.add({.id = by > 0 ? "nextReviewRow" : "previousReviewRow",
                      .text = by > 0 ? Tr::tr("&Next in the List") : Tr::tr("Previous in the &List"),
                      .menu = Menu::Review,
                      .section = 2,
                      .key = by > 0 ? Qt::Key_Down : Qt::Key_Up,
                      .workspace = QStringLiteral("review")},
                     [this, by] { pane(m_tabs->currentIndex()).step(by); });
    }
}

QString ReviewWorkspace::title() const {
    return Tr::tr("Review", "the workspace");
}

void ReviewWorkspace::arrange(QMainWindow& window) {
    window.addDockWidget(Qt::LeftDockWidgetArea, m_dock);
    m_dock->show();
    window.resizeDocks({m_dock}, {std::min(40 * window.fontMetrics().height(), window.width() * 3 / 8)},
                       Qt::Horizontal);
}

// The pane that leaves goes first, since all share the canvas's one overlay.
void ReviewWorkspace::setActive(bool active) {
    m_active = active;
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (index != m_tabs->currentIndex()) {
            pane(index).setActive(false);
        }
    }
    pane(m_tabs->currentIndex()).setActive(active);
}

void ReviewWorkspace::presetReport(ReportRequest& request) const {
    const std::optional<AdjacencyOptions> chosen = m_adjacency->chosenOptions();
    request.adjacency = chosen.value_or(AdjacencyOptions());
    request.findsDistance = !chosen;
    request.compared = m_compare->compared();
    request.checks.minimumGap = m_check->minGap();
}

void ReviewWorkspace::showPane(ReviewPane* pane) {
    m_tabs->setCurrentWidget(pane);
    emit wantsToBeShown();
    m_dock->show();
}

ReviewPane& ReviewWorkspace::pane(int index) const {
    return *static_cast<ReviewPane*>(m_tabs->widget(index));
}

} // namespace coppertrace
