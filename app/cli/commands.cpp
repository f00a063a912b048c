#include "app/cli/commands.h"

namespace coppertrace::cli {

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(infoCommand());
    commands.push_back(pointsCommand());
    commands.push_back(traceCommand());
    return commands;
}

} // namespace coppertrace::cli
