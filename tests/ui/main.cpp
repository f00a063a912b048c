#include "tests/support/testing.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    coppertrace::testing::ignoreLocale();
    // The user's own settings and repair log are never touched.
    const QTemporaryDir home;
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.filePath("settings"));
#ifndef Q_OS_LINUX
    QStandardPaths::setTestModeEnabled(true);
#endif
    qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QCoreApplication::setApplicationName(QStringLiteral("coppertrace"));
    coppertrace::applyTheme(coppertrace::Theme::Dark);
    return coppertrace::testing::runSuites(argc, argv);
}
