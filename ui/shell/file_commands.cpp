#include "core/base/tr.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/layer_dialog.h"
#include "ui/shell/open_dialogs.h"
#include "ui/shell/opening_notice.h"
#include "ui/shell/window_commands.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/file_filters.h"

#include <QAction>
#include <QDir>
#include <QFileDialog>
#include <QMainWindow>

namespace coppertrace {
namespace {

QString lastFolder() {
    const QList<QStringList> recent = settings::recentFiles();
    return recent.isEmpty() ? QString() : QFileInfo(recent.front().front()).path();
}

QStringList askForNetlists(QWidget& window, const QString& title) {
    return QFileDialog::getOpenFileNames(&window, title, lastFolder(), netlistNameFilters());
}

void openFolder(const Workbench& bench) {
    const QString folder =
        QFileDialog::getExistingDirectory(&bench.window, Tr::tr("Open a Folder of Fabrication Files"), lastFolder());
    if (!folder.isEmpty()) {
        bench.document.open({folder});
    }
}

void addCompanion(const Workbench& bench) {
    const QStringList more =
        askForNetlists(bench.window, Tr::tr("Add Gerber Files, a Netlist or an NTD of This Board"));
    if (!more.isEmpty()) {
        bench.document.open(bench.document.request().paths + more, bench.document.request().options);
    }
}

void exportPicture(const Workbench& bench, BackgroundTask& task) {
    const QStringList types{"png", "svg", "pdf"};
    const QStringList filters{Tr::tr("PNG picture (*.png)"), Tr::tr("SVG drawing (*.svg)"),
                              Tr::tr("PDF document (*.pdf)")};
    QFileDialog dialog(&bench.window, Tr::tr("Export Picture"), lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front());
    dialog.selectFile(QFileInfo(bench.document.request().paths.value(0)).baseName());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(types.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const auto save = [path = dialog.selectedFiles().front(), size = bench.canvas.view().viewport()->size(),
                       job = bench.document.job(), picture = bench.canvas.picture()](const Progress&) {
        savePicture(path, size, *job, picture);
        return QDir::toNativeSeparators(path);
    };
    task.start(save, [bench](const QString& path) {
        bench.banner.showMessage(Severity::Note, Tr::tr("Saved %1.").arg(path));
    });
}

void followLoading(const Workbench& bench) {
    Document& document = bench.document;
    QObject::connect(&document, &Document::loadStarted, &bench.banner, [bench](const QString& name) {
        bench.banner.follow(bench.document.loading(),
                            name.isEmpty() ? Tr::tr("Opening the demo…") : Tr::tr("Opening %1…").arg(name));
    });
    QObject::connect(&document.loading(), &BackgroundTask::failed, &bench.banner, [bench](const QString& message) {
        bench.banner.showMessage(Severity::Error, message, Tr::tr("Read as…"),
                                 [bench] { askHowToRead(bench.window, bench.document, bench.document.lastAttempt()); });
    });
    QObject::connect(&document, &Document::choiceNeeded, &bench.window,
                     [bench](const Document::Request& request, const std::vector<ArchiveMember>& members) {
                         askWhichMembers(bench.window, bench.document, request, members);
                     });
    QObject::connect(&document, &Document::changed, &bench.commands, [bench] {
        const bool fromFiles = bench.document.hasFiles();
        bench.commands.setAvailable("addCompanion", fromFiles);
        bench.commands.setAvailable("readAs", fromFiles);
        if (fromFiles) {
            settings::addRecentFiles(bench.document.request().paths);
        }
        bench.commands.setAvailable("artworkLayers", bench.document.job()->artwork != nullptr);
        announceOpenedJob(bench);
    });
}

} // namespace

void addFileCommands(const Workbench& bench) {
    auto* exporting = new BackgroundTask(&bench.commands);
    QObject::connect(exporting, &BackgroundTask::failed, &bench.banner,
                     [bench](const QString& message) { bench.banner.showMessage(Severity::Error, message); });
    followLoading(bench);

    CommandTable& commands = bench.commands;
    commands.add({.id = "open",
                  .text = Tr::tr("&Open…"),
                  .menu = Menu::File,
                  .icon = "open",
                  .key = QKeySequence::Open,
                  .onToolbar = true,
                  .needsJob = false},
                 [bench] { bench.document.open(askForNetlists(bench.window, Tr::tr("Open a Board"))); });
    commands.add(
        {.id = "openFolder", .text = Tr::tr("Open a &Folder…"), .menu = Menu::File, .icon = "open", .needsJob = false},
        [bench] { openFolder(bench); });
    commands.add(
        {.id = "openDemo", .text = Tr::tr("Open the &Demo"), .menu = Menu::File, .icon = "part", .needsJob = false},
        [bench] { bench.document.openDemo(); });
    addReloadCommand(bench);
    commands.add({.id = "addCompanion", .text = Tr::tr("Add &Companion Files…"), .menu = Menu::File, .section = 1},
                 [bench] { addCompanion(bench); });
    commands.add({.id = "artworkLayers", .text = Tr::tr("&Gerber Layers…"), .menu = Menu::File, .section = 1},
                 [bench] { (new LayerDialog(bench.window, bench.document))->open(); });
    commands.add({.id = "readAs", .text = Tr::tr("Read &As…"), .menu = Menu::File, .section = 1},
                 [bench] { askHowToRead(bench.window, bench.document, bench.document.request()); });
    commands.add({.id = "exportPicture",
                  .text = Tr::tr("&Export Picture…"),
                  .menu = Menu::File,
                  .section = 2,
                  .icon = "picture",
                  .key = Qt::CTRL | Qt::Key_E},
                 [bench, exporting] {
                     // In the Panel workspace, the picture that the user wants is the fabrication drawing.
                     QAction* drawing = bench.commands.action("exportDrawing");
                     drawing->isEnabled() ? drawing->trigger() : exportPicture(bench, *exporting);
                 });
    commands.add({.id = "quit",
                  .text = Tr::tr("&Quit"),
                  .menu = Menu::File,
                  .section = 9,
                  .key = Qt::CTRL | Qt::Key_Q,
                  .needsJob = false},
                 [bench] { bench.window.close(); });
}

} // namespace coppertrace
