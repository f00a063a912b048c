#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QDropEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>

namespace coppertrace::testing {
namespace {

void dropFile(WindowDriver& driver, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&driver.window(), &enter);
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&driver.window(), &drop);
}

class WindowTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Launch sample() const { return {.files = {m_folder.write("sample.ipc", sampleBoard())}}; }

    ScratchFolder m_folder;

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void theStartPageOpensTheDemo() {
        WindowDriver driver;
        QTest::mouseClick(&driver.find<QPushButton>("openDemoButton"), Qt::LeftButton);
        driver.waitUntilIdle();
        QVERIFY(driver.bench().document.isDemo());
        QVERIFY(driver.bench().canvas.isVisible());
    }

    void filesUnitsAndLayoutAreRemembered() {
        {
            WindowDriver first(sample());
            first.press(Qt::Key_U);
            first.find<QDockWidget>("layersDock").close();
            first.window().close();
        }
        WindowDriver second;
        clickCell(second.find<QTreeView>("recentFiles"), 0);
        second.waitUntilIdle();
        QCOMPARE(second.bench().document.job()->name, QString("sample"));
        QCOMPARE(second.bench().display.unit(), DisplayUnit::Inch);
        QVERIFY(!second.find<QDockWidget>("layersDock").isVisible());
        QVERIFY(second.find<QDockWidget>("namesDock").isVisible());
    }

    void aRefusedFileLeavesTheBoardOpen() {
        WindowDriver driver(sample());
        driver.click(at(10, 10));
        dropFile(driver, m_folder.write("letter.ipc", "Dear fabricator,\nthe netlist follows tomorrow.\n"));
        driver.waitUntilIdle();
        QVERIFY(driver.bench().banner.text().contains("letter.ipc"));
        QCOMPARE(driver.litNames(), QStringList{"CLK"});
    }

    void aDropReplacesTheBoardUnlessCancelled() {
        WindowDriver driver(sample());
        driver.click(at(10, 10));
        const QString other = m_folder.write("other.ipc", sampleBoard());
        dropFile(driver, other);
        driver.bench().banner.findChild<QPushButton*>()->click();
        driver.waitUntilIdle();
        QCOMPARE(driver.bench().document.job()->name, QString("sample"));
        dropFile(driver, other);
        driver.waitUntilIdle();
        QCOMPARE(driver.bench().document.job()->name, QString("other"));
        QCOMPARE(driver.litNames(), QStringList());
    }

    void aBadRecordIsListedWithItsLine() {
        QByteArray text = sampleBoard();
        WindowDriver driver(
            {.files = {m_folder.write("bad.ipc", text.replace("A04X+030000Y+024000", "A04X+03?000Y+024000"))}});
        QVERIFY(driver.bench().banner.text().contains("skipped"));
        QTest::mouseClick(&driver.find<QToolButton>("showProblemsButton"), Qt::LeftButton);
        auto& problems = driver.find<QListWidget>("problems");
        QVERIFY(problems.item(0)->text().contains("line 12"));
        clickCell(problems, 0);
        QTRY_VERIFY(driver.find<QPlainTextEdit>("record").toPlainText().contains("> 327<b>&X            R3"));
    }

    void searchFinds_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("lit");
        QTest::addColumn<bool>("fromBelow");
        QTest::newRow("net") << "dat" << "DATA" << false;
        QTest::newRow("part") << "u1" << "U1" << false;
        QTest::newRow("pin on the bottom") << "r1-1" << "CLK" << true;
        QTest::newRow("tester channel") << "C17" << "CLK" << false;
        QTest::newRow("coordinate") << "29.5, 14.2" << "DATA" << false;
    }

    void searchFinds() {
        QFETCH(QString, typed);
        QFETCH(QString, lit);
        QFETCH(bool, fromBelow);
        WindowDriver driver(sample());
        driver.press(Qt::Key_F, Qt::ControlModifier);
        driver.type(typed);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.litNames(), QStringList{lit});
        QCOMPARE(driver.bench().canvas.side() == Side::Bottom, fromBelow);
    }

    void theNetListFiltersAndLights() {
        WindowDriver driver(sample());
        auto& nets = driver.find<QTreeView>("nets");
        QCOMPARE(nets.model()->rowCount(), 3);
        QTest::keyClicks(&driver.find<QLineEdit>("netFilter"), "at");
        QCOMPARE(nets.model()->rowCount(), 1);
        clickCell(nets, 0);
        QCOMPARE(driver.litNames(), QStringList{"DATA"});
    }

    void theInspectorTellsWhatTheFileSaysAsPlainText() {
        WindowDriver driver(sample());
        const auto facts = [&] { return driver.find<QTextBrowser>("facts").toPlainText().simplified(); };
        driver.click(at(10, 10));
        for (const char* fact : {"U1-1", "Place 10.000, 10.000 mm", "Top mask open", "rectangle, 2.000 × 1.200 mm",
                                 "Tester C17", "Source line 5", "Layers L1, L4", "Tracks 20.000 mm"}) {
            QVERIFY2(facts().contains(QString::fromUtf8(fact)), fact);
        }
        driver.click(at(30, 14));
        QVERIFY(facts().contains("Drill 0.800 mm, plated Span L1–L4"));
        driver.click(at(30, 24));
        QVERIFY(facts().contains("Net <b>&X"));
    }

    void aSoloLayerHidesTheRestFromEyeAndPointer() {
        WindowDriver driver(sample());
        const QColor bare = driver.colourAt(at(15, 20));
        clickCell(driver.find<QTreeWidget>("layers"), 3, 2);
        QCOMPARE(driver.colourAt(at(15, 10)), bare);
        QVERIFY(driver.colourAt(at(25, 10)) != bare);
        driver.click(at(15, 10));
        QCOMPARE(driver.litNames(), QStringList());
        clickCell(driver.find<QTreeWidget>("layers"), 3, 2);
        QVERIFY(driver.colourAt(at(15, 10)) != bare);
    }

    void theExporterCanBeOverridden() {
        WindowDriver driver(sample());
        QTest::mouseClick(&driver.find<QToolButton>("readAsButton"), Qt::LeftButton);
        auto& exporter = driver.find<QComboBox>("exporter");
        QTest::keyClicks(&exporter, "Cad");
        QTest::keyClick(exporter.window(), Qt::Key_Return);
        driver.waitUntilIdle();
        QVERIFY(driver.find<QToolButton>("readAsButton").text().contains("Allegro"));
        // Allegro's digit names the open side, so the same S2 now covers a top pad.
        driver.click(at(10, 10));
        QVERIFY(driver.find<QTextBrowser>("facts").toPlainText().simplified().contains("Top mask covered"));
    }

    void theNetArgumentLightsOrSaysWhyNot() {
        QCOMPARE(WindowDriver({.files = sample().files, .net = "clk"}).litNames(), QStringList{"CLK"});
        QVERIFY(WindowDriver({.files = sample().files, .net = "CLCK"}).bench().banner.text().contains("CLK"));
    }

    void noTwoCommandsShareAKey() {
        const WindowDriver driver;
        for (const CommandTable::Entry& one : driver.bench().commands.entries()) {
            for (const CommandTable::Entry& other : driver.bench().commands.entries()) {
                const bool meet = one.spec.workspace.isEmpty() || one.spec.workspace == other.spec.workspace;
                QVERIFY2(&one == &other || !meet || one.spec.key.isEmpty() || one.spec.key != other.spec.key,
                         qPrintable(one.spec.id));
            }
        }
    }
};

COPPERTRACE_TEST(WindowTest)

} // namespace
} // namespace coppertrace::testing

#include "window_test.moc"
