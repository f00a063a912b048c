#include "app/cli/commands.h"
#include "core/base/language.h"

#include <QGuiApplication>
#include <QTextStream>

#include <algorithm>

namespace {

// Loading fonts takes longer than most commands do, so only those that draw pay for it.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
    const QStringList arguments(argv + 1, argv + argc);
    const auto drawsAndIsNamed = [&](const coppertrace::cli::Command& command) {
        return command.draws && arguments.contains(command.name);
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
    return static_cast<int>(
        coppertrace::cli::runCommandLine(QCoreApplication::arguments(), out, messages, coppertrace::systemLanguage()));
}
