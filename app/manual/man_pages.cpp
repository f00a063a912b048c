#include "app/cli/commands.h"
#include "app/manual/manual.h"
#include "app/window_options.h"

namespace coppertrace::manual {
namespace {

QString roff(QString text) {
    return "\\&" + text.replace(u'\\', "\\e").replace(u'-', "\\-");
}

QString optionsInRoff(const QList<QCommandLineOption>& options) {
    QString text;
    for (const QCommandLineOption& option : options) {
        const QString value = option.valueName().isEmpty() ? QString() : " \\fI" + roff(option.valueName()) + "\\fR";
        text += QString(".TP\n\\fB%1\\fR%2\n%3\n")
                    .arg(roff(cli::spellingsOf(option).join(u", ")), value, roff(option.description()));
    }
    return text;
}

QString headOfPage(const QString& program, const QString& summary) {
    return QString(".TH %1 1 \"\" \"coppertrace " COPPERTRACE_VERSION "\"\n.nh\n.ad l\n.SH NAME\n%2 \\- %3\n")
        .arg(program.toUpper(), program, summary);
}

constexpr auto environmentSection = R"(.SH ENVIRONMENT
.TP
.BR LANGUAGE ", " LC_ALL ", " LC_MESSAGES ", " LANG
Choose the language: English, German, Russian or Simplified Chinese. The last three are model-translated.
)";

} // namespace

QString windowManPage() {
    return headOfPage("coppertrace", windowSummary()) + R"(.SH SYNOPSIS
.B coppertrace
.RI [ FILE ...]\ [ OPTIONS ]
.SH DESCRIPTION
Opens a board's netlist, such as an IPC\-D\-356 or IPC\-2581 file, shows where a tester's shorts and opens most likely
are, and records the repairs. Further files are companions of the first: an NTD, or a second report of the same board.
With no file it offers a demo. F1 lists the keys.
.SH OPTIONS
)" + optionsInRoff(windowOptions()) +
           environmentSection + R"(.SH FILES
.TP
.I ~/.config/coppertrace/coppertrace.ini
What the window remembers.
.TP
.I ~/.local/share/coppertrace/
The repair log, unless another is named.
.SH SEE ALSO
.BR coppertrace\-cli (1),
and the manual in
.I share/doc/coppertrace
under the folder that the program is installed in.
)";
}

QString commandLineManPage() {
    QString text = headOfPage("coppertrace-cli", "read, check and convert PCB netlists, and locate faults");
    text += R"(.SH SYNOPSIS
.B coppertrace\-cli
.I COMMAND FILE
.RI [ OPTIONS ]
.SH DESCRIPTION
A command prints a table, or one JSON object with \fB\-\-json\fR. Messages go to standard error. No command needs a
display. A point is named as in \fBU1\-3\fR, or by its place in millimetres as \fB@\fIx\fB,\fIy\fR.
.SH COMMANDS
)";
    for (const cli::Command& command : cli::allCommands()) {
        text += QString(".SS %1 %2\n%3\n")
                    .arg(roff(command.name), QStringList(command.fileCount, "FILE").join(u' '), roff(command.summary));
        text += optionsInRoff(command.options);
    }
    return text + ".SH OPTIONS OF EVERY COMMAND\n" + optionsInRoff(cli::sharedOptions()) + environmentSection +
           R"(With \fB\-\-json\fR, all text is English.
.SH EXIT STATUS
0 done, 1 done with findings, 2 error.
.SH SEE ALSO
.BR coppertrace (1)
)";
}

} // namespace coppertrace::manual
