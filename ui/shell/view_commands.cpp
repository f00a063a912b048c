#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/window_commands.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/selection.h"

#include <QAction>

namespace coppertrace {
namespace {

constexpr double zoomPerKey = 1.5;

void addSideCommands(CommandTable& commands, Canvas& canvas) {
    commands.add({.id = "flip", .text = Tr::tr("&Flip"), .icon = "flip", .key = Qt::Key_Space, .onToolbar = true},
                 [&canvas] { canvas.flip(); });
    commands.add({.id = "rotate", .text = Tr::tr("&Rotate"), .icon = "rotate", .key = Qt::Key_R, .onToolbar = true},
                 [&canvas] { canvas.rotate(); });
    QAction* both = commands.add({.id = "bothSides",
                                  .text = Tr::tr("&Both Sides"),
                                  .icon = "both-sides",
                                  .key = Qt::Key_B,
                                  .onToolbar = true,
                                  .checkable = true},
                                 [&canvas] {
                                     canvas.setSideBySide(!canvas.isSideBySide());
                                     settings::setValue("bothSides", canvas.isSideBySide());
                                 });
    QObject::connect(&canvas, &Canvas::sidesChanged, both,
                     [both, &canvas] { both->setChecked(canvas.isSideBySide()); });
    canvas.setSideBySide(settings::value("bothSides").toBool());
}

void addZoomCommands(CommandTable& commands, Canvas& canvas) {
    commands.add({.id = "fitBoard",
                  .text = Tr::tr("Fit the B&oard"),
                  .section = 1,
                  .icon = "fit-board",
                  .key = Qt::Key_Home,
                  .onToolbar = true},
                 [&canvas] { canvas.fitBoard(); });
    commands.add({.id = "fitSelection",
                  .text = Tr::tr("Fit the &Selection"),
                  .section = 1,
                  .icon = "fit-selection",
                  .key = Qt::Key_F,
                  .onToolbar = true},
                 [&canvas] { canvas.fitSelection(); });
    commands.add({.id = "zoomIn", .text = Tr::tr("Zoom &In"), .section = 1, .icon = "zoom-in", .key = Qt::Key_Plus},
                 [&canvas] { canvas.zoomBy(zoomPerKey); });
    commands.add({.id = "zoomOut", .text = Tr::tr("Zoom O&ut"), .section = 1, .icon = "zoom-out", .key = Qt::Key_Minus},
                 [&canvas] { canvas.zoomBy(1 / zoomPerKey); });
}

} // namespace

void addViewCommands(const Workbench& bench) {
    CommandTable& commands = bench.commands;
    addSideCommands(commands, bench.canvas);
    addZoomCommands(commands, bench.canvas);
    QAction* measure =
        commands.add({.id = "measure",
                      .text = Tr::tr("&Measure"),
                      .section = 2,
                      .icon = "ruler",
                      .key = Qt::Key_M,
                      .onToolbar = true,
                      .checkable = true},
                     [bench] { bench.canvas.setMeasuring(bench.commands.action("measure")->isChecked()); });
    commands.add({.id = "nextUnit", .text = Tr::tr("&Next Unit"), .section = 2, .key = Qt::Key_U}, [bench] {
        bench.display.setUnit(static_cast<DisplayUnit>((static_cast<int>(bench.display.unit()) + 1) % 3));
    });
    commands.add({.id = "clear",
                  .text = Tr::tr("&Clear the Selection"),
                  .menu = Menu::Edit,
                  .section = 1,
                  .key = Qt::Key_Escape},
                 [bench, measure] {
                     measure->isChecked() ? measure->trigger() : bench.selection.clear();
                     bench.canvas.setFocus();
                 });

    QAction* large =
        commands.add({.id = "largeTargets",
                      .text = Tr::tr("Large Targets for Tou&ch"),
                      .section = 8,
                      .checkable = true,
                      .needsJob = false},
                     [bench] {
                         settings::setValue("largeTargets", bench.commands.action("largeTargets")->isChecked());
                         applySizing(savedSizing());
                     });
    large->setChecked(savedSizing() == Sizing::Touch);

    QAction* light = commands.add(
        {.id = "lightTheme", .text = Tr::tr("&Light Theme"), .section = 8, .checkable = true, .needsJob = false},
        [bench] {
            const bool wanted = bench.commands.action("lightTheme")->isChecked();
            settings::setValue("theme", wanted ? "light" : "dark");
            applyTheme(wanted ? Theme::Light : Theme::Dark);
            bench.display.setInks(wanted ? Inks::light() : Inks());
        });
    light->setChecked(savedTheme() == Theme::Light);
}

} // namespace coppertrace
