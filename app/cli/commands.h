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
[[nodiscard]] Command copyLogCommand();

// In the order that --help lists them.
[[nodiscard]] std::vector<Command> allCommands();

} // namespace coppertrace::cli
