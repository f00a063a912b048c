#include "core/base/tr.h"
#include "ui/shell/menus.h"
#include "ui/shell/window_commands.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMainWindow>
#include <QMessageBox>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace coppertrace {
namespace {

void showKeys(const Workbench& bench) {
    auto* list = new QTreeWidget;
    list->setObjectName("keys");
    makeFlatList(*list, Tr::tr("Keys", "of the keyboard"));
    list->ensurePolished(); // or the rows are measured without the style sheet
    list->setUniformRowHeights(false);
    list->setHeaderLabels({Tr::tr("Input"), Tr::tr("Action")});
    list->header()->resizeSection(0, list->fontMetrics().height() * 9);
    const QList<QStringList> pointing{
        {Tr::tr("Click"), Tr::tr("Highlight the net; click again to select what is under it")},
        {Tr::tr("Ctrl+click"), Tr::tr("Light another net, in another colour")},
        {Tr::tr("Right-click"), Tr::tr("List everything under the pointer")},
        {Tr::tr("Wheel or pinch"), Tr::tr("Zoom at the pointer")},
        {Tr::tr("Drag"), Tr::tr("Pan", "move the view")},
        {Tr::tr("Touch and hold"), Tr::tr("In a pane, show the menu or the tooltip")},
        {Tr::tr("Shift+click"), Tr::tr("Measure without snapping")},
    };
    const auto addHeading = [list](const QString& title) {
        auto* heading = new QTreeWidgetItem(list, {title});
        QFont font = list->font();
        font.setBold(true);
        heading->setFont(0, font);
        heading->setForeground(0, list->palette().link());
    };
    addHeading(Tr::tr("Pointer"));
    for (const QStringList& row : pointing) {
        new QTreeWidgetItem(list, row);
    }
    std::optional<Menu> menu;
    for (const CommandTable::Entry& entry : inMenuOrder(bench.commands)) {
        if (entry.spec.key.isEmpty()) {
            continue;
        }
        if (std::exchange(menu, entry.spec.menu) != entry.spec.menu) {
            addHeading(withoutMnemonic(titleOf(entry.spec.menu)));
        }
        new QTreeWidgetItem(list, {entry.spec.key.toString(QKeySequence::NativeText), entry.action->iconText()});
    }

    auto* dialog = new QDialog(&bench.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Keys", "of the keyboard"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(list);
    column->addWidget(buttons);
    dialog->resize(dialog->fontMetrics().height() * 36, bench.window.height() * 8 / 10);
    dialog->open();
}

} // namespace

void addHelpCommands(const Workbench& bench) {
    bench.commands.add({.id = "keys",
                        .text = Tr::tr("&Keys"),
                        .menu = Menu::Help,
                        .icon = "keyboard",
                        .key = Qt::Key_F1,
                        .needsJob = false},
                       [bench] { showKeys(bench); });
    bench.commands.add({.id = "about", .text = Tr::tr("&About"), .menu = Menu::Help, .needsJob = false}, [bench] {
        QMessageBox::about(
            &bench.window, Tr::tr("About coppertrace"),
            Tr::tr("coppertrace %1\nNetlist viewer and repair station for printed circuit boards.\nUses Qt %2.")
                .arg(COPPERTRACE_VERSION, qVersion()));
    });
}

} // namespace coppertrace
