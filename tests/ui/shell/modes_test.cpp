#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/shell/language_menu.h"
#include "ui/workbench/command_table.h"

#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace coppertrace::testing {
namespace {

QStringList barsAndDocksShown(const QWidget& window) {
    QStringList names;
    for (const QWidget* child : window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (child->isVisible() && (child->inherits("QDockWidget") || child->inherits("QToolBar"))) {
            names << child->objectName();
        }
    }
    names.sort();
    return names;
}

const QStringList stationParts{"boardDock", "faultDock", "stationBar"};

class ModesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    Launch m_launch{.files = {m_folder.write("b.ipc", sampleBoard())}, .store = m_folder.filePath("log.db")};

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void stationModeShowsOnlyRepairAndLeavesNoTrace() {
        WindowDriver driver(m_launch);
        MainWindow& window = driver.window();
        const QStringList inspecting = barsAndDocksShown(window);
        const auto serialHeight = [&driver] { return driver.find<QLabel>("serial").fontMetrics().height(); };
        const int usualHeight = serialHeight();

        driver.press(Qt::Key_F11);
        QVERIFY(window.isFullScreen());
        QVERIFY(!window.menuBar()->isVisible());
        QVERIFY(serialHeight() >= usualHeight * 5 / 4);
        driver.press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(barsAndDocksShown(window), stationParts);

        QTest::mouseClick(&driver.find<QToolButton>("leaveStation"), Qt::LeftButton);
        QVERIFY(!window.isFullScreen());
        QVERIFY(window.menuBar()->isVisible());
        QCOMPARE(serialHeight(), usualHeight);
        QCOMPARE(barsAndDocksShown(window), QStringList({"boardDock", "faultDock", "toolBar"}));
        driver.press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(barsAndDocksShown(window), inspecting);
    }

    void theStationFlagIsNotRemembered() {
        {
            Launch launch = m_launch;
            launch.station = true;
            WindowDriver driver(launch);
            QCOMPARE(barsAndDocksShown(driver.window()), stationParts);
            driver.window().close();
        }
        WindowDriver driver(m_launch);
        QCOMPARE(barsAndDocksShown(driver.window()), QStringList({"boardDock", "faultDock", "toolBar"}));
    }

    void askingForAnotherWorkspacesPaneLeavesTheStation() {
        WindowDriver driver(m_launch);
        driver.press(Qt::Key_F11);
        driver.bench().commands.action("showProblems")->trigger();
        QVERIFY(!driver.window().isFullScreen());
        QVERIFY(barsAndDocksShown(driver.window()).contains("problemsDock"));
    }

    void plainKeysWorkWithTheRussianLayout() {
        WindowDriver driver(m_launch);
        // The key that is marked M types a soft sign there.
        QTest::sendKeyEvent(QTest::Click, &driver.window(), static_cast<Qt::Key>(u'Ь'), QString("ь"), Qt::NoModifier);
        QTRY_VERIFY(driver.bench().commands.action("measure")->isChecked());
    }

    void anotherLanguageReopensTheSameJob() {
        WindowDriver driver(m_launch);
        driver.find<QAction>("language:en").trigger();
        QVERIFY(!driver.window().successor());

        driver.find<QAction>("language:ru").trigger();
        QCOMPARE(savedLanguage(), "ru");
        QVERIFY(!driver.window().isVisible());
        QCOMPARE(driver.window().successor().value().files, m_launch.files);
        QCOMPARE(driver.window().successor().value().store, m_launch.store);
    }
};

COPPERTRACE_TEST(ModesTest)

} // namespace
} // namespace coppertrace::testing

#include "modes_test.moc"
