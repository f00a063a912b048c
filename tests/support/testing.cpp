#include "tests/support/testing.h"

#include <QDir>
#include <QFileInfo>

#include <map>
#include <memory>

namespace coppertrace::testing {
namespace {

constexpr int skippedStatus = 77;
bool corpusMissing = false;

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* sourcePath, SuiteFactory factory) {
    return suites().emplace(QFileInfo(QString::fromUtf8(sourcePath)).baseName(), factory).second;
}

void ignoreLocale() {
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
}

int runSuites(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=356");
    }
    QStringList arguments(argv, argv + argc);
    const QString wanted = argc > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite named %s", qPrintable(wanted));
        return 2;
    }
    int failures = 0;
    for (const auto& [name, factory] : suites()) {
        if (wanted.isEmpty() || name == wanted) {
            const std::unique_ptr<QObject> suite(factory());
            failures += QTest::qExec(suite.get(), arguments);
        }
    }
    if (failures > 0) {
        return 1;
    }
    return corpusMissing ? skippedStatus : 0;
}

QString corpusPath(const QString& relative) {
    const QString root = qEnvironmentVariable("COPPERTRACE_CORPUS");
    return root.isEmpty() ? QString() : QDir(root).filePath(relative);
}

void noteCorpusMissing() {
    corpusMissing = true;
}

} // namespace coppertrace::testing

namespace coppertrace {

char* toString(Length length) {
    return QTest::toString(QString::asprintf("%.6f mm", length.millimetres()));
}

char* toString(Point point) {
    return QTest::toString(QString::asprintf("(%.6f, %.6f)", point.x.millimetres(), point.y.millimetres()));
}

char* toString(const Box& box) {
    return QTest::toString(QString::asprintf("(%.6f, %.6f) to (%.6f, %.6f)", box.min.x.millimetres(),
                                             box.min.y.millimetres(), box.max.x.millimetres(),
                                             box.max.y.millimetres()));
}

} // namespace coppertrace
