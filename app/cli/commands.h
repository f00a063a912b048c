#pragma once

#include "app/cli/command.h"

namespace coppertrace::cli {

[[nodiscard]] Command infoCommand();
[[nodiscard]] Command pointsCommand();
[[nodiscard]] Command traceCommand();
[[nodiscard]] Command renderCommand();
[[nodiscard]] Command findShortCommand();
[[nodiscard]] Command findOpenCommand();
[[nodiscard]] Command adjacencyCommand();
[[nodiscard]] Command checkCommand();
[[nodiscard]] Command compareCommand();
[[nodiscard]] Command convertCommand();
[[nodiscard]] Command faultsCommand();
[[nodiscard]] Command statsCommand();
[[nodiscard]] Command reportCommand();
[[nodiscard]] Command drawingCommand();
[[nodiscard]] Command demoCommand();
[[nodiscard]] Command copyLogCommand();

// In the order that --help lists them.
[[nodiscard]] std::vector<Command> allCommands();

// Those that every command takes.
[[nodiscard]] QList<QCommandLineOption> sharedOptions();
// "-o", "--output"
[[nodiscard]] QStringList spellingsOf(const QCommandLineOption& option);
// The window takes it too.
[[nodiscard]] QCommandLineOption languageOption();
// Takes --language out of the arguments, since it must be known before the other options' help is worded.
[[nodiscard]] std::optional<QString> takeLanguage(QStringList& arguments);

} // namespace coppertrace::cli
