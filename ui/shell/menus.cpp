#include "ui/shell/menus.h"

#include "core/base/tr.h"
#include "ui/shell/language_menu.h"
#include "ui/shell/workspace_switcher.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workspaces/repair/repair_menu.h"

#include <QDir>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

#include <algorithm>

namespace coppertrace {
namespace {

void addRecentMenu(QMenu& parent, Document& document) {
    QMenu* menu = parent.addMenu(Tr::tr("Open &Recent"));
    QObject::connect(&parent, &QMenu::aboutToShow, menu, [menu, &document] {
        menu->clear();
        for (const QStringList& paths : settings::recentFiles()) {
            menu->addAction(plainMenuText(QDir::toNativeSeparators(paths.front())), menu,
                            [paths, &document] { document.open(paths); });
        }
        menu->setEnabled(!menu->isEmpty());
    });
}

void addDockMenu(QMenu& parent, const Document& document, const WorkspaceSwitcher& workspaces) {
    QMenu* menu = parent.addMenu(Tr::tr("&Panes"));
    for (const QDockWidget* dock : workspaces.docks()) {
        menu->addAction(dock->toggleViewAction());
    }
    menu->setEnabled(false);
    QObject::connect(&document, &Document::changed, menu, [menu] { menu->setEnabled(true); });
}

// Empty for a section that stands in the menu itself. With all of its sections, Repair is too tall for a small screen.
QString submenuTitleOf(const CommandSpec& command) {
    if (command.menu == Menu::Repair && command.section == RepairMenu::Steps) {
        return Tr::tr("Find the Fault");
    }
    return command.menu == Menu::Repair && command.section == RepairMenu::Details ? Tr::tr("Place, Cause and Note")
                                                                                  : QString();
}

} // namespace

std::vector<CommandTable::Entry> inMenuOrder(const CommandTable& commands) {
    std::vector<CommandTable::Entry> entries = commands.entries();
    std::ranges::stable_sort(entries, {},
                             [](const auto& entry) { return std::pair(entry.spec.menu, entry.spec.section); });
    return entries;
}

QString titleOf(Menu menu) {
    const std::array titles{Tr::tr("&File"),   Tr::tr("&Edit"),   Tr::tr("&View"),
                            Tr::tr("&Repair"), Tr::tr("Revie&w"), Tr::tr("&Help")};
    return titles.at(static_cast<std::size_t>(menu));
}

void buildMenus(const Workbench& bench, const WorkspaceSwitcher& workspaces,
                const std::function<void()>& onLanguageChange) {
    QMenu* menu = nullptr;
    QMenu* section = nullptr;
    std::optional<CommandSpec> last;
    for (const CommandTable::Entry& entry : inMenuOrder(bench.commands)) {
        if (!last || last->menu != entry.spec.menu) {
            menu = bench.window.menuBar()->addMenu(titleOf(entry.spec.menu));
        } else if (last->section != entry.spec.section) {
            menu->addSeparator();
        }
        if (!last || last->menu != entry.spec.menu || last->section != entry.spec.section) {
            const QString title = submenuTitleOf(entry.spec);
            section = title.isEmpty() ? menu : menu->addMenu(title);
        }
        last = entry.spec;
        section->addAction(entry.action);
        if (entry.spec.id == u"open") {
            addRecentMenu(*menu, bench.document);
        } else if (entry.spec.id == u"resetLayout") {
            addDockMenu(*menu, bench.document, workspaces);
        } else if (entry.spec.id == u"lightTheme") {
            addLanguageMenu(*menu, onLanguageChange);
        }
    }
}

void buildToolBar(const Workbench& bench, const WorkspaceSwitcher& workspaces, QWidget* search) {
    QToolBar* bar = bench.window.addToolBar(Tr::tr("Toolbar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    for (QAction* tab : workspaces.tabs()) {
        auto* button = new QToolButton;
        button->setProperty("workspace", true);
        button->setDefaultAction(tab);
        bar->addWidget(button);
    }
    std::optional<std::pair<Menu, int>> section;
    for (const CommandTable::Entry& entry : inMenuOrder(bench.commands)) {
        if (const std::pair own(entry.spec.menu, entry.spec.section); entry.spec.onToolbar) {
            if (std::exchange(section, own) != own) {
                bar->addSeparator();
            }
            bar->addAction(entry.action);
        }
    }
    auto* stretch = new QWidget;
    stretch->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(stretch);
    bar->addWidget(search);
}

} // namespace coppertrace
