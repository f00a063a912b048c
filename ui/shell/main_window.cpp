#include "ui/shell/main_window.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/menus.h"
#include "ui/shell/search_box.h"
#include "ui/shell/start_page.h"
#include "ui/shell/station_mode.h"
#include "ui/shell/status_bar.h"
#include "ui/shell/window_commands.h"
#include "ui/shell/workspace_switcher.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/file_drop.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/touch_support.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/panel_results.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/inspect/inspect_workspace.h"
#include "ui/workspaces/panel/image_commands.h"
#include "ui/workspaces/panel/panel_workspace.h"
#include "ui/workspaces/repair/repair_workspace.h"
#include "ui/workspaces/review/review_workspace.h"
#include "ui/workspaces/statistics/statistics_workspace.h"

#include <QDockWidget>
#include <QScreen>
#include <QStackedWidget>
#include <QVBoxLayout>

namespace coppertrace {

struct MainWindow::Parts {
    Parts(QMainWindow& window, const Launch& launch)
        : selection(document),
          display(document),
          commands(window),
          keys(window, commands),
          logs(document, launch.store),
          bench{window,      document, selection,   display, commands, keys, *new Canvas(document, selection, display),
                *new Banner, logs,     panelResults},
          touch(bench.canvas),
          workspaces(std::make_unique<WorkspaceSwitcher>(bench)),
          station(bench, *workspaces) {}

    Document document;
    Selection selection;
    DisplayOptions display;
    CommandTable commands;
    KeyFilter keys;
    LogService logs;
    PanelResults panelResults;
    Workbench bench;
    TouchSupport touch;
    std::unique_ptr<WorkspaceSwitcher> workspaces;
    StationMode station;
};

MainWindow::MainWindow(const Launch& launch) : m_parts(std::make_unique<Parts>(*this, launch)) {
    setWindowIcon(namedIcon("coppertrace"));
    setWindowTitle(QStringLiteral("coppertrace"));
    takeDroppedFiles(*this, [this](const QStringList& paths) { bench().document.openDropped(paths); });
    setDockOptions(AllowTabbedDocks);
    if (!restoreGeometry(settings::value("geometry").toByteArray())) {
        resize(screen()->availableSize() * 0.9);
        setWindowState(Qt::WindowMaximized);
    }

    auto* search = new SearchBox(bench());
    addFileCommands(bench());
    addReportCommands(bench(), *m_parts->workspaces);
    addViewCommands(bench());
    addImageCommands(bench());
    bench().commands.add({.id = "search",
                          .text = Tr::tr("&Search"),
                          .menu = Menu::Edit,
                          .section = 1,
                          .icon = "search",
                          .key = QKeySequence::Find},
                         [search] {
                             search->setFocus();
                             search->selectAll();
                         });
    connect(&bench().keys.scans(), &ScanRouter::unclaimed, search, &SearchBox::searchFor);
    addHelpCommands(bench());
    buildCentre();
    if (launch.station) {
        settings::setValue("workspace", "repair"); // so that it goes back to its last job
    }
    addWorkspaces(launch);
    buildMenus(bench(), *m_parts->workspaces, [this, store = launch.store] { closeForSuccessor(store); });
    buildToolBar(bench(), *m_parts->workspaces, search);
    m_parts->station.buildBar();
    setStatusBar(new StatusBar(bench()));

    if (!launch.net.isEmpty()) {
        m_parts->workspaces->show("inspect"); // Repair would light its own fault instead
        lightNetOnceOpen(launch.net);
    }
    m_parts->station.setOn(launch.station);
    launch.demo ? bench().document.openDemo() : bench().document.open(launch.files, launch.options);
}

// The widgets refer to the parts, so they must go first.
MainWindow::~MainWindow() {
    hide();
    const QList<QDockWidget*> docks = m_parts->workspaces->docks();
    m_parts->workspaces.reset();
    qDeleteAll(docks);
    delete centralWidget();
}

const Workbench& MainWindow::bench() const {
    return m_parts->bench;
}

void MainWindow::buildCentre() {
    auto* pages = new QStackedWidget;
    pages->addWidget(new StartPage(bench()));
    pages->addWidget(&bench().canvas);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(&bench().banner);
    column->addWidget(pages, 1);
    pages->currentWidget()->setFocus();

    connect(&bench().document, &Document::changed, this, [this, pages] {
        if (pages->count() > 1) {
            pages->widget(0)->deleteLater(); // or its size would be the canvas's least
            pages->removeWidget(pages->widget(0));
        }
        bench().canvas.setFocus();
        const Job& job = *bench().document.job();
        const bool hasMainFile = bench().document.hasFiles() && job.sources.front().format.role != FormatRole::Artwork;
        setWindowTitle(Tr::tr("%1 – coppertrace").arg(hasMainFile ? job.sources.front().name : job.name));
    });
}

void MainWindow::addWorkspaces(const Launch& launch) {
    WorkspaceSwitcher& workspaces = *m_parts->workspaces;
    workspaces.add(std::make_unique<InspectWorkspace>(bench()));
    workspaces.add(std::make_unique<RepairWorkspace>(bench(), launch.faults, launch.files.isEmpty() && !launch.demo));
    workspaces.add(std::make_unique<ReviewWorkspace>(bench()));
    workspaces.add(std::make_unique<StatisticsWorkspace>(bench()));
    workspaces.add(std::make_unique<PanelWorkspace>(bench()));
    // Last, so that a workspace knows the job before it is shown.
    connect(&bench().document, &Document::changed, &workspaces, [&workspaces] { workspaces.show({}); });
}

void MainWindow::closeForSuccessor(const QString& store) {
    const Document& document = bench().document;
    m_successor = {.files = document.request().paths,
                   .store = store,
                   .station = m_parts->station.isOn(),
                   .options = document.request().options,
                   .demo = document.isDemo()};
    if (!close()) {
        m_successor.reset();
    }
}

void MainWindow::lightNetOnceOpen(const QString& name) {
    const auto light = [this, name] {
        try {
            const Image& image = bench().selection.image();
            const BoardItem net{image.number, resolveNet(bench().document.job()->boardOf(image), name)};
            bench().selection.select(net);
            bench().canvas.reveal(net);
        } catch (const Error& error) {
            bench().banner.showMessage(Severity::Error, error.message());
        }
    };
    connect(&bench().document, &Document::changed, this, light, Qt::SingleShotConnection);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    settings::setValue("geometry", m_parts->station.usualGeometry());
    m_parts->workspaces->saveLayout();
    QMainWindow::closeEvent(event);
}

} // namespace coppertrace
