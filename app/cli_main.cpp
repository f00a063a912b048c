#include "app/cli/commands.h"

#include <QGuiApplication>
#include <QTextStream>

#include <algorithm>

namespace {

// Loading fonts takes longer than most commands do, so only those that draw pay for it.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
    const auto drawsAndIsNamed = [&](const coppertrace::cli::Command& command) {
        return command.draws && argc > 1 && command.name == QLatin1String(argv[1]);
    };
    if (std::ranges::none_of(coppertrace::cli::allCommands(), drawsAndIsNamed)) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    return std::make_unique<QGuiApplication>(argc, argv);
}

} // namespace

int main(int argc, char** argv) {
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    QCoreApplication::setApplicationName(QStringLiteral("coppertrace"));
    QTextStream out(stdout);
    QTextStream messages(stderr);
    return static_cast<int>(coppertrace::cli::runCommandLine(QCoreApplication::arguments(), out, messages));
}
