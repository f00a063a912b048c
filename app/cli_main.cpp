#include "app/cli/command.h"

#include <QCoreApplication>
#include <QTextStream>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName(QStringLiteral("coppertrace"));
    QTextStream out(stdout);
    QTextStream messages(stderr);
    return static_cast<int>(coppertrace::cli::runCommandLine(QCoreApplication::arguments(), out, messages));
}
