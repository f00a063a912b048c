#include "app/manual/manual.h"

#include <QFile>

// A step of the build: writes the manual pages and the completion into the current folder.
int main() {
    using namespace coppertrace::manual;
    for (const auto& [name, text] : {std::pair("coppertrace.1", windowManPage()),
                                     {"coppertrace-cli.1", commandLineManPage()},
                                     {"coppertrace.bash", bashCompletion()}}) {
        QFile file(name);
        if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0 || !file.flush()) {
            qCritical("%s: %s", name, qPrintable(file.errorString()));
            return 1;
        }
    }
    return 0;
}
