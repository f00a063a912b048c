#include "tests/support/cli_runner.h"

#include "app/cli/command.h"

#include <QFile>
#include <QJsonDocument>
#include <QTextStream>

namespace coppertrace::testing {

QJsonObject CliResult::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

CliResult runCli(const QStringList& arguments) {
    CliResult result;
    QTextStream out(&result.out);
    QTextStream messages(&result.messages);
    result.status = static_cast<int>(cli::runCommandLine(QStringList{"coppertrace-cli"} + arguments, out, messages));
    return result;
}

QString ScratchFolder::write(const QString& name, const QByteArray& content) const {
    QFile file(filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    }
    return file.fileName();
}

} // namespace coppertrace::testing
