#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/selection.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QTreeView>

namespace coppertrace::testing {
namespace {

QString textAt(const QTreeView& list, int row, int column) {
    return list.model()->index(row, column).data().toString();
}

class PanelTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Launch launchWith(const QByteArray& board) const {
        return {.files = {m_folder.write("panel.ipc", board)}, .store = m_folder.filePath("log.sqlite")};
    }

    static QTreeView& showList(WindowDriver& driver, const char* name) {
        driver.bench().commands.action("panelWorkspace")->trigger();
        auto& list = driver.find<QTreeView>(name);
        driver.find<QTabWidget>("panelLists").setCurrentWidget(&list);
        driver.waitUntilIdle();
        return list;
    }

    ScratchFolder m_folder;

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void oneKeyGoesToTheSameSpotAndFaceInTheNextImage() {
        WindowDriver driver(launchWith(sampleBoard()));
        driver.click(at(10, 10));
        driver.bench().canvas.showArea(Box::around(at(10, 10)));
        driver.press(Qt::Key_PageDown);
        QCOMPARE(fromScene(driver.bench().canvas.view().viewpoint().centre), at(90, 10));
        QCOMPARE(driver.bench().canvas.side(), Side::Bottom);
        QCOMPARE(driver.bench().selection.highlights().front().boardItem.image, 2);
        driver.press(Qt::Key_PageDown);
        QCOMPARE(fromScene(driver.bench().canvas.view().viewpoint().centre), at(10, 10));
    }

    void aNetLightsInAllImagesOrOne() {
        WindowDriver driver(launchWith(sampleBoard()));
        driver.click(at(10, 10));
        driver.press(Qt::Key_A);
        QCOMPARE(driver.colourAt(at(75, 10)), litColour(0));
        driver.press(Qt::Key_A);
        QCOMPARE(driver.litNames(), QStringList{"CLK"});
    }

    void anImageRowZoomsToIt() {
        WindowDriver driver(launchWith(sampleBoard()));
        QTreeView& images = showList(driver, "images");
        QCOMPARE(textAt(images, 1, 1), QString("mirror, 0°"));
        clickCell(images, 1);
        QCOMPARE(fromScene(driver.bench().canvas.view().viewpoint().centre), at(80, 15));
        QVERIFY(driver.find<QLabel>("panelFigures").text().contains("20.000 mm"));
    }

    void theSelectionSurvivesAndControlEOffersTheDrawing() {
        WindowDriver driver(launchWith(sampleBoard()));
        driver.click(at(10, 10));
        showList(driver, "images");
        QCOMPARE(driver.litNames(), QStringList{"CLK"});

        driver.press(Qt::Key_E, Qt::ControlModifier);
        QTRY_VERIFY(!driver.find<QLabel>("drawingPreview").pixmap().isNull());
        QTest::keyClick(&driver.find<QWidget>("drawingPaper"), Qt::Key_End);
        QTest::mouseClick(&driver.find<QWidget>("saveDrawing"), Qt::LeftButton);
        auto& name = driver.find<QLineEdit>("fileNameEdit");
        name.setText(m_folder.filePath("drawing.png"));
        QTest::keyClick(&name, Qt::Key_Return);
        QTRY_COMPARE(driver.find<QLabel>("drawingStatus").text(), "Saved drawing.png.");
        QCOMPARE(QImage(m_folder.filePath("drawing.png")).size(), QSize(1920, 1080));
    }

    void aHoleRowLightsItsHolesInEveryImage() {
        WindowDriver driver(launchWith(sampleBoard()));
        QTreeView& holes = showList(driver, "holes");
        QCOMPARE(textAt(holes, 1, 0) + ' ' + textAt(holes, 1, 3), QString("0.800 mm 2"));
        clickCell(holes, 1);
        driver.bench().canvas.showArea(Box::spanning(at(68, 8), at(84, 16)));
        QCOMPARE(driver.colourAt(at(70.7, 14)), litColour(0));
        QVERIFY(driver.colourAt(at(80.4, 10)) != litColour(0));
    }

    void aTestRowLightsItsPoints() {
        const QByteArray resistor = "370CLK            A01 X+010000Y+010000 R 0047E+2 0040E+2 0050E+2 RB1\n"
                                    "070DATA           A00 X+030000Y+014000\nP  IMAGE 2";
        WindowDriver driver(launchWith(sampleBoard().replace("P  IMAGE 2", resistor)));
        QTreeView& tests = showList(driver, "tests");
        QCOMPARE(textAt(tests, 0, 1), QString("4.7 kΩ"));
        clickCell(tests, 0);
        QCOMPARE(driver.colourAt(at(30.7, 13.9)), litColour(0));
    }

    void theSerialAtTheBenchMarksItsPanel() {
        Launch launch = launchWith(sampleBoard());
        launch.faults = m_folder.write("lot.csv", "serial,image,kind,net_a,net_b\nP7,1,pass,,\nP7,2,short,CLK,DATA\n");
        WindowDriver driver(launch);
        QTRY_VERIFY_WITH_TIMEOUT(driver.litNames().contains("DATA"), 60'000);
        QTreeView& images = showList(driver, "images");
        QTRY_COMPARE(textAt(images, 0, 3) + ' ' + textAt(images, 1, 3), QString("Passed Failed"));
    }
};

COPPERTRACE_TEST(PanelTest)

} // namespace
} // namespace coppertrace::testing

#include "panel_test.moc"
