#include "app/cli/command.h"
#include "app/cli/trace_command.h"
#include "core/base/tr.h"
#include "core/demo/demo_job.h"
#include "core/model/lookup.h"
#include "ui/shell/main_window.h"
#include "ui/workbench/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTextStream>

#include <cstdlib>

namespace {

using namespace coppertrace;

Launch launchRequest;

// Exits after --help, --version or a mistake.
Launch parseArguments(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Netlist viewer and repair station for printed circuit boards"));
    parser.addPositionalArgument("FILE", Tr::tr("A board's file, then its companions."), "[FILE...]");
    parser.addOption({"net", Tr::tr("Light this net."), "NAME"});
    parser.addOption({"faults", Tr::tr("Import this fault list or i3070 log, and start on its first board."), "LOG"});
    parser.addOption({"store", Tr::tr("The repair log: a file, or postgresql://host/database."), "DB"});
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    parser.addVersionOption();
    if (!parser.parse(QCoreApplication::arguments())) {
        QTextStream(stderr) << "coppertrace: " << parser.errorText() << '\n';
        std::exit(static_cast<int>(cli::ExitStatus::Failed));
    }
    if (parser.isSet("help")) {
        parser.showHelp();
    }
    if (parser.isSet("version")) {
        parser.showVersion();
    }
    return {.files = parser.positionalArguments(),
            .net = parser.value("net"),
            .faults = parser.value("faults"),
            .store = parser.value("store")};
}

int answerInTerminal(const Launch& launch) {
    QTextStream out(stdout);
    QTextStream messages(stderr);
    messages << Tr::tr("There is no display to open a window on. coppertrace-cli works without one.") << Qt::endl;
    if (!launch.files.isEmpty()) {
        QStringList arguments{"coppertrace-cli", launch.net.isEmpty() ? "info" : "trace", launch.files.front()};
        for (const QString& companion : launch.files.mid(1)) {
            arguments << "--with" << companion;
        }
        if (!launch.net.isEmpty()) {
            arguments << "--net" << launch.net;
        }
        return static_cast<int>(cli::runCommandLine(arguments, out, messages));
    }
    messages << Tr::tr("Here is one net of the demo board instead.") << '\n' << Qt::endl;
    const Job job = makeDemoJob();
    const Board& board = job.boardOf(job.primaryImage());
    const NetId net = resolveNet(board, demoNetName());
    out << cli::traceLines(job, job.primaryImage(), net, traceNet(board, net)).join(u'\n') << '\n';
    return 0;
}

// Qt has no way to ask whether a display can be reached: it tries, and aborts through this handler if not.
void onMessageWhileConnecting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        const int status = answerInTerminal(launchRequest);
        std::fflush(nullptr);
        std::_Exit(status);
    }
    if (type != QtInfoMsg && !message.trimmed().endsWith(u"connect to display")) {
        QTextStream(stderr) << message << '\n';
    }
}

} // namespace

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName(QStringLiteral("coppertrace"));
    QCoreApplication::setApplicationVersion(QStringLiteral(COPPERTRACE_VERSION));
    launchRequest = parseArguments(argc, argv);

    const QtMessageHandler usual = qInstallMessageHandler(onMessageWhileConnecting);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);

    applyTheme(savedTheme());
    MainWindow window(launchRequest);
    window.show();
    return QApplication::exec();
}
