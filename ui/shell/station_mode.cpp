#include "ui/shell/station_mode.h"

#include "core/base/tr.h"
#include "ui/shell/workspace_switcher.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/command_table.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace coppertrace {
namespace {

constexpr Qt::Key stationKey = Qt::Key_F11;

// The menu bar is hidden, and a finger has no keys.
QToolButton* menusButton(const QMenuBar& menus) {
    auto* button = new QToolButton;
    button->setObjectName("stationMenus");
    button->setIcon(namedIcon("menu"));
    button->setText(Tr::tr("Menu"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(menus.actions());
    return button;
}

} // namespace

StationMode::StationMode(const Workbench& bench, WorkspaceSwitcher& workspaces)
    : m_bench(bench),
      m_workspaces(workspaces),
      m_command(bench.commands.add({.id = "stationMode",
                                    .text = Tr::tr("S&tation Mode"),
                                    .section = 7,
                                    .icon = "station",
                                    .key = stationKey,
                                    .checkable = true,
                                    .needsJob = false},
                                   [this] { setOn(!m_isOn); })) {
    m_command->setAutoRepeat(false);
}

StationMode::~StationMode() {
    if (m_isOn) {
        applySizing(savedSizing());
    }
}

void StationMode::buildBar() {
    m_bar = m_bench.window.addToolBar(m_command->iconText());
    m_bar->setObjectName("stationBar");
    m_bar->setMovable(false);
    m_bar->setIconSize({28, 28});
    m_bar->toggleViewAction()->setVisible(false);
    m_bar->hide();

    QToolButton* menus = menusButton(*m_bench.window.menuBar());
    m_bar->addWidget(menus);
    for (const QStringList& group : {QStringList{"flip", "rotate", "bothSides"},
                                     {"fitBoard", "fitSelection", "zoomIn", "zoomOut"},
                                     {"boardHistory", "openTo", "shortTo"},
                                     {"keys"}}) {
        m_bar->addSeparator();
        for (const QString& id : group) {
            m_bar->addAction(m_bench.commands.action(id));
        }
    }
    auto* stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_bar->addWidget(stretch);

    auto* leave = new QToolButton;
    leave->setObjectName("leaveStation");
    leave->setIcon(namedIcon("close"));
    leave->setText(Tr::tr("Leave station mode") + "  " + QKeySequence(stationKey).toString(QKeySequence::NativeText));
    leave->setToolTip(m_command->toolTip());
    leave->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(leave, &QToolButton::clicked, m_command, &QAction::trigger);
    m_bar->addWidget(leave);
    for (QToolButton* button : {menus, leave}) {
        button->setIconSize(m_bar->iconSize());
        button->setFocusPolicy(Qt::TabFocus);
    }
}

void StationMode::setOn(bool on) {
    m_command->setChecked(on);
    if (std::exchange(m_isOn, on) == on) {
        return;
    }
    QMainWindow& window = m_bench.window;
    if (on) {
        m_workspaces.saveLayout();
        m_geometry = window.saveGeometry();
    }
    applySizing(on ? Sizing::Station : savedSizing());
    // Whoever asks for another workspace, such as for the file's problems, gets it.
    m_workspaces.confineTo(on ? QStringLiteral("repair") : QString(), [this] { setOn(false); });
    for (const char* id : {"search", "resetLayout", "largeTargets"}) {
        m_bench.commands.setAvailable(id, !on);
    }
    window.menuBar()->setVisible(!on);
    window.statusBar()->setVisible(!on);
    for (QToolBar* bar : window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly)) {
        bar->setVisible((bar == m_bar) == on);
    }
    window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, on));
}

QByteArray StationMode::usualGeometry() const {
    return m_isOn ? m_geometry : m_bench.window.saveGeometry();
}

} // namespace coppertrace
