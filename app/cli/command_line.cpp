#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/near_matches.h"
#include "core/base/tr.h"

#include <QCommandLineParser>
#include <QTextStream>

#include <algorithm>

namespace coppertrace::cli {
namespace {

void printOverview(const std::vector<Command>& commands, QTextStream& stream) {
    stream << Tr::tr("Usage: coppertrace-cli COMMAND FILE [OPTIONS]") << "\n\n" << Tr::tr("Commands:") << '\n';
    for (const Command& command : commands) {
        stream << "  " << command.name.leftJustified(12) << command.summary << '\n';
    }
    stream << '\n'
           << Tr::tr("coppertrace-cli COMMAND --help lists a command's options.") << '\n'
           << Tr::tr("Exit status: 0 done, 1 done with findings, 2 error.") << '\n';
}

void printHelp(const Command& command, const QCommandLineParser& parser, QTextStream& out) {
    // Qt's first line has the program's path and no command.
    const QString files = QStringList(command.fileCount, "FILE").join(u' ');
    out << Tr::tr("Usage: coppertrace-cli %1 %2 [OPTIONS]").arg(command.name, files) << '\n'
        << parser.helpText().section(u'\n', 1);
}

const Command& commandNamed(const std::vector<Command>& commands, const QString& name) {
    const auto found = std::ranges::find(commands, name, &Command::name);
    if (found != commands.end()) {
        return *found;
    }
    QStringList names;
    for (const Command& command : commands) {
        names.append(command.name);
    }
    const QStringList alike = nearMatches(name, names);
    throw Error(alike.isEmpty()
                    ? Tr::tr("There is no command \"%1\". The commands are: %2").arg(name, names.join(u", "))
                    : Tr::tr("There is no command \"%1\". Did you mean %2?").arg(name, alike.front()));
}

ExitStatus dispatch(QStringList arguments, QTextStream& out, QTextStream& messages) {
    const std::vector<Command> commands = allCommands();
    if (arguments.size() < 2) {
        printOverview(commands, messages);
        return ExitStatus::Failed;
    }
    if (arguments.mid(1, 2).contains(u"--version")) {
        out << "coppertrace-cli " COPPERTRACE_VERSION "\n";
        return ExitStatus::Done;
    }
    const QString name = arguments.takeAt(1);
    if (name == u"--help" || name == u"-h" || name == u"help") {
        printOverview(commands, out);
        return ExitStatus::Done;
    }

    const Command& command = commandNamed(commands, name);
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary);
    for (QCommandLineOption option : command.options + sharedOptions()) {
        if (command.unusedOptions.contains(option.names().front())) {
            option.setFlags(QCommandLineOption::HiddenFromHelp);
        }
        parser.addOption(option);
    }
    if (!parser.parse(arguments)) {
        throw Error(parser.errorText());
    }
    if (parser.isSet("help")) {
        printHelp(command, parser, out);
        return ExitStatus::Done;
    }
    if (parser.positionalArguments().size() != command.fileCount) {
        throw Error(Tr::tr("%1 takes %n file(s). Name a companion with --with.", nullptr, command.fileCount).arg(name));
    }
    for (const QString& option : command.unusedOptions) {
        if (parser.isSet(option)) {
            messages << Tr::tr("The option --%1 has no effect on %2.").arg(option, name) << '\n';
        }
    }
    return command.run(Invocation(parser, out, messages));
}

} // namespace

ExitStatus runCommandLine(QStringList arguments, QTextStream& out, QTextStream& messages, const QString& language) {
    ExitStatus status = ExitStatus::Failed;
    try {
        const QString wanted = takeLanguage(arguments).value_or(language);
        // Scripts read JSON, so the messages in it are always English.
        const Translation translation(arguments.contains(u"--json") ? QStringLiteral("en") : wanted);
        status = dispatch(arguments, out, messages);
        out.flush();
        if (out.status() != QTextStream::Ok) {
            throw Error(Tr::tr("The output could not be written."));
        }
    } catch (const std::exception& error) {
        status = ExitStatus::Failed;
        out.flush();
        messages << "coppertrace-cli: " << QString::fromUtf8(error.what()) << '\n';
    }
    messages.flush();
    return status;
}

} // namespace coppertrace::cli
