#include "app/cli/commands.h"
#include "app/cli/stats_command.h"
#include "core/base/tr.h"
#include "core/store/log_copy.h"
#include "core/store/server_address.h"

#include <QFileInfo>

namespace coppertrace::cli {
namespace {

ExitStatus runCopyLog(const Invocation& call) {
    const LogLocation from(call.files().front());
    const LogLocation to(call.requiredValue("store"));
    checkStore(from.store());
    checkStore(to.store());
    // Opening it would make a new, empty log of it.
    if (!from.isServer() && QFileInfo(from.store()).size() == 0) {
        throw Error(Tr::tr("There is no repair log at %1.").arg(from.store()));
    }
    const RepairLog source(from);
    RepairLog target(to);
    showWarningsOf(call, source);
    showWarningsOf(call, target);
    const std::map<QString, qint64> rows = copyLog(source, target);
    if (call.wantsJson()) {
        call.print({{"jobs", rows.at("jobs")},
                    {"tests", rows.at("results")},
                    {"faults", rows.at("faults")},
                    {"verdicts", rows.at("verdicts")}});
    } else {
        call.printLine(Tr::tr("Copied to %1. Jobs: %2. Tests: %3. Faults: %4. Verdicts: %5.")
                           .arg(to.store(), QString::number(rows.at("jobs")), QString::number(rows.at("results")),
                                QString::number(rows.at("faults")), QString::number(rows.at("verdicts"))));
    }
    return ExitStatus::Done;
}

} // namespace

Command copyLogCommand() {
    Command command{"copy-log",
                    Tr::tr("Copy a repair log into an empty one, such as a PostgreSQL database."),
                    {{"store", Tr::tr("The log to copy it into: postgresql://host/database, or a file."), "DB"}},
                    runCopyLog};
    // It opens no board, which is what all other shared options are about.
    for (const QCommandLineOption& option : sharedOptions()) {
        if (const QString name = option.names().front();
            !QStringList{"json", "language", "h", "version"}.contains(name)) {
            command.unusedOptions << name;
        }
    }
    return command;
}

} // namespace coppertrace::cli
