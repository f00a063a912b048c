#include "app/cli/commands.h"
#include "app/cli/trace_command.h"
#include "app/window_options.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/demo/demo_job.h"
#include "core/model/lookup.h"
#include "ui/shell/language_menu.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTextStream>

#include <cstdlib>

namespace {

using namespace coppertrace;

Launch launchRequest;
QString languageRequest;

[[noreturn]] void refuse(const QString& message) {
    QTextStream(stderr) << "coppertrace: " << message << '\n';
    std::exit(static_cast<int>(cli::ExitStatus::Failed));
}

// Exits after --help, --version or a mistake.
void parseArguments(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    try {
        languageRequest = cli::takeLanguage(arguments).value_or(savedLanguage());
    } catch (const Error& error) {
        refuse(error.message());
    }
    const Translation translation(languageRequest);
    QCommandLineParser parser;
    parser.setApplicationDescription(windowSummary());
    parser.addPositionalArgument("FILE", Tr::tr("A board's file, then its companions."), "[FILE...]");
    parser.addOptions(windowOptions());
    if (!parser.parse(arguments)) {
        refuse(parser.errorText());
    }
    if (parser.isSet("help")) {
        parser.showHelp();
    }
    if (parser.isSet("version")) {
        parser.showVersion();
    }
    launchRequest = {.files = parser.positionalArguments(),
                     .net = parser.value("net"),
                     .faults = parser.value("faults"),
                     .store = parser.value("store"),
                     .station = parser.isSet("station")};
}

int answerInTerminal(const Launch& launch) {
    const Translation translation(languageRequest);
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
    parseArguments(argc, argv);

    const QtMessageHandler usual = qInstallMessageHandler(onMessageWhileConnecting);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);

    applyTheme(savedTheme());
    applySizing(savedSizing());
    QApplication::setDesktopFileName(QStringLiteral("coppertrace"));
    // Every text is made once, so another language takes another window.
    std::optional<Launch> launch = launchRequest;
    int status = 0;
    for (QString language = languageRequest; launch; language = savedLanguage()) {
        const Translation translation(language);
        MainWindow window(*launch);
        window.show();
        status = QApplication::exec();
        launch = window.successor();
    }
    return status;
}
