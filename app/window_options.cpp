#include "app/window_options.h"

#include "app/cli/commands.h"
#include "core/base/tr.h"

namespace coppertrace {

QString windowSummary() {
    return Tr::tr("Netlist viewer and repair station for printed circuit boards");
}

QList<QCommandLineOption> windowOptions() {
    return {
        {"net", Tr::tr("Light this net."), "NAME"},
        {"faults", Tr::tr("Import this fault list or tester's log, and start on its first board."), "LOG"},
        {"store", Tr::tr("The repair log: a file, or postgresql://host/database."), "DB"},
        {"station", Tr::tr("Start in station mode: only the Repair workspace, full screen, in large type.")},
        cli::languageOption(),
        {{"h", "help"}, Tr::tr("Show this help.")},
        {{"v", "version"}, Tr::tr("Show the version.")},
    };
}

} // namespace coppertrace
