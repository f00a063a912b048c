#include "app/cli/commands.h"

namespace coppertrace::cli {

std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(infoCommand());
    commands.push_back(pointsCommand());
    commands.push_back(traceCommand());
    commands.push_back(renderCommand());
    commands.push_back(findShortCommand());
    commands.push_back(findOpenCommand());
    commands.push_back(adjacencyCommand());
    commands.push_back(checkCommand());
    commands.push_back(compareCommand());
    commands.push_back(convertCommand());
    commands.push_back(faultsCommand());
    commands.push_back(statsCommand());
    commands.push_back(reportCommand());
    commands.push_back(copyLogCommand());
    return commands;
}

} // namespace coppertrace::cli
