#include "app/cli/commands.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/formats/format_table.h"

namespace coppertrace::cli {

QStringList spellingsOf(const QCommandLineOption& option) {
    QStringList spellings;
    for (const QString& name : option.names()) {
        spellings << (name.size() == 1 ? "-" : "--") + name;
    }
    return spellings;
}

QCommandLineOption languageOption() {
    return {"language", Tr::tr("The language of the text. The default follows the locale."),
            languageCodes().join(u'|')};
}

QList<QCommandLineOption> sharedOptions() {
    return {
        {"json", Tr::tr("Print one JSON object instead of a table.")},
        {"image", Tr::tr("The panel image; 0 is the panel's own features."), "N"},
        {"with", Tr::tr("A companion: Gerber and drill files, an NTD, or a second 356 report of the same board."),
         "FILE"},
        {"no-artwork", Tr::tr("Leave out the Gerber and drill files of an archive or folder.")},
        {"layer", Tr::tr("Take a Gerber file as copper layer N, counted from 1 at the top."), "FILE=N"},
        {"negative", Tr::tr("Read a Gerber file as negative: it draws where copper is absent."), "FILE"},
        {"positive", Tr::tr("Read a Gerber file as positive: it draws the copper."), "FILE"},
        {"member", Tr::tr("The netlist to take from an archive that holds several."), "NAME"},
        {"format", Tr::tr("Override the format: %1.").arg(listOfFormatKeys()), "NAME"},
        {"exporter", Tr::tr("Override the exporter that was detected."), "NAME"},
        {"units", Tr::tr("Override the file's units."), "inch|mm"},
        {"encoding", Tr::tr("Override the text encoding."), "NAME"},
        {"repeat-counts", Tr::tr("Override how a panel's repeat counts are read."), "total|extra"},
        languageOption(),
        {{"h", "help"}, Tr::tr("Show this help.")},
        {"version", Tr::tr("Show the version.")},
    };
}

std::optional<QString> takeLanguage(QStringList& arguments) {
    std::optional<QString> language;
    for (qsizetype index = 1; index < arguments.size() && arguments[index] != u"--";) {
        if (arguments[index].startsWith(u"--language=")) {
            language = languageNamed(arguments.takeAt(index).section(u'=', 1));
        } else if (arguments[index] == u"--language") {
            language = languageNamed(arguments.value(index + 1));
            arguments.remove(index, 2);
        } else {
            ++index;
        }
    }
    return language;
}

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
    commands.push_back(drawingCommand());
    commands.push_back(copyLogCommand());
    commands.push_back(demoCommand());
    return commands;
}

} // namespace coppertrace::cli
