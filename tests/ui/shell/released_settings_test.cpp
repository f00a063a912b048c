#include "core/input/input_file.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/settings.h"

#include <QDir>
#include <QDockWidget>
#include <QSettings>

using namespace coppertrace;
using namespace coppertrace::testing;

class ReleasedSettingsTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { WindowDriver::forgetSettings(); }

    void theWindowOpensAsAReleasedVersionLeftIt() {
        REQUIRE_CORPUS();
        const QString released = corpusPath("../released/31c6e46/coppertrace.ini");
        if (!QFile::exists(released)) {
            QSKIP("There is no folder of released files beside the corpus");
        }
        const QString own =
            QSettings(QSettings::IniFormat, QSettings::UserScope, "coppertrace", "coppertrace").fileName();
        QVERIFY(QDir().mkpath(QFileInfo(own).path()));
        QFile copy(own);
        QVERIFY(copy.open(QIODevice::WriteOnly) && copy.write(readWholeFile(released)) > 0);
        copy.close();

        QCOMPARE(settings::recentFiles(), QList<QStringList>{{"../shared/corpus/routed/coldfire-panel.ipc"}});
        const WindowDriver window({.files = {corpusPath("routed/coldfire-panel.ipc")}});
        QTRY_VERIFY(window.find<QDockWidget>("reviewDock").isVisible());
    }
};

COPPERTRACE_TEST(ReleasedSettingsTest)
#include "released_settings_test.moc"
