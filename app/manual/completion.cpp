#include "app/cli/commands.h"
#include "app/manual/manual.h"
#include "app/window_options.h"

namespace coppertrace::manual {
namespace {

// Where it offers nothing, bash falls back on the names of files.
constexpr auto completionScript =
    R"(# Completion for coppertrace and coppertrace-cli. Generated from their tables of commands.

_coppertrace_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "${COMP_WORDS[COMP_CWORD]}")
}

# Each argument is an option, or an option and its values as in --units=inch,mm.
_coppertrace_options() {
    local option values
    for option; do
        if [[ $option == "${COMP_WORDS[COMP_CWORD - 1]}="* ]]; then
            values=${option#*=}
            _coppertrace_offer "${values//,/ }"
            return
        fi
    done
    [[ ${COMP_WORDS[COMP_CWORD]} != -* ]] || _coppertrace_offer "${*%%=*}"
}

_coppertrace() {
    COMPREPLY=()
    _coppertrace_options @window@
}

_coppertrace_cli() {
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        _coppertrace_offer "@commands@ --help --version"
        return
    fi
    local shared=(@shared@)
    case ${COMP_WORDS[1]} in
@cases@    esac
}

complete -o default -F _coppertrace coppertrace
complete -o default -F _coppertrace_cli coppertrace-cli
)";

QString optionWords(const QList<QCommandLineOption>& options) {
    QStringList words;
    for (const QCommandLineOption& option : options) {
        const QStringList values = option.valueName().split(u'|');
        for (const QString& spelling : cli::spellingsOf(option)) {
            words << (values.size() > 1 ? spelling + u'=' + values.join(u',') : spelling);
        }
    }
    return words.join(u' ');
}

} // namespace

QString bashCompletion() {
    QStringList names;
    QString cases;
    for (const cli::Command& command : cli::allCommands()) {
        names << command.name;
        cases += QString("    %1) _coppertrace_options %2 \"${shared[@]}\" ;;\n")
                     .arg(command.name, optionWords(command.options));
    }
    return QString(completionScript)
        .replace("@window@", optionWords(windowOptions()))
        .replace("@commands@", names.join(u' '))
        .replace("@shared@", optionWords(cli::sharedOptions()))
        .replace("@cases@", cases);
}

} // namespace coppertrace::manual
