#include "app/cli/commands.h"
#include "core/base/tr.h"
#include "core/demo/sample_files.h"

#include <QDir>
#include <QJsonArray>

namespace coppertrace::cli {
namespace {

ExitStatus runDemo(const Invocation& call) {
    const QDir folder(call.files().front());
    QStringList paths;
    for (const QString& name : writeSampleFiles(folder.path())) {
        paths << QDir::toNativeSeparators(folder.filePath(name));
    }
    if (call.wantsJson()) {
        call.print({{"files", QJsonArray::fromStringList(paths)}});
    } else {
        for (const QString& path : paths) {
            call.printLine(path);
        }
    }
    return ExitStatus::Done;
}

} // namespace

Command demoCommand() {
    Command command{.name = "demo",
                    .summary = Tr::tr("Write the demo into a folder, as sample files for the other commands."),
                    .run = runDemo};
    for (const QCommandLineOption& option : sharedOptions()) {
        if (const QString name = option.names().front(); !QStringList{"json", "language", "h", "help"}.contains(name)) {
            command.unusedOptions << name;
        }
    }
    return command;
}

} // namespace coppertrace::cli
