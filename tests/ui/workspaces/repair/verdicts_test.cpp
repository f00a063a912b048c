#include "core/store/database.h"
#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/repair_bench.h"
#include "ui/canvas/board_view.h"
#include "ui/workbench/selection.h"

#include <QComboBox>
#include <QDockWidget>
#include <QSpinBox>

using namespace coppertrace;
using namespace coppertrace::testing;

class VerdictsTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    Launch m_launch;

    [[nodiscard]] int rowsOf(const QString& table) const {
        return RepairLog(LogLocation(m_launch.store)).database().value("SELECT COUNT(*) FROM " + table).toInt();
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_launch = {.files = {m_folder->write("panel.ipc", benchPanel())},
                    .faults = m_folder->write("faults.csv", benchFaults),
                    .store = m_folder->filePath("log.sqlite")};
    }

    void aKeyThatBouncesOrRepeatsGivesOneVerdict() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.scan("SN2");
        desk.sendKey(1000, Qt::Key_F6);
        desk.sendKey(120, Qt::Key_F6);
        desk.sendKey(10, Qt::Key_F5);
        for (int repeat = 0; repeat < 30; ++repeat) {
            desk.sendKey(40, Qt::Key_F6);
        }
        desk.sendKey(600, Qt::Key_F6, {}, {}, true);
        desk.waitForBoard("SN2");
        QCOMPARE(rowsOf("verdicts"), 1);
        desk.sendKey(600, Qt::Key_F6);
        SOON_EQUAL(rowsOf("verdicts"), 2);
    }

    void scrappingARepairedBoardAsksAndLooksDifferent() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.press(Qt::Key_F5);
        SOON(desk.text("boardFinished").contains("retest"));
        QVERIFY(desk.text("boardStatus").contains("retest"));
        QCOMPARE(desk.find<QPushButton>("awaitingRetest").text(), "To retest: 1");
        const auto noticeColour = [&desk] {
            return desk.find<QLabel>("boardFinished").grab().toImage().pixelColor(4, 10);
        };
        QVERIFY(noticeColour().red() < noticeColour().green());

        desk.press(Qt::Key_F5);
        SOON(desk.text("lastSaved").contains("already saved"));
        desk.press(Qt::Key_F7);
        QVERIFY(desk.dialog().findChild<QLabel*>("qt_msgbox_label")->text().contains("SN1 has been repaired"));
        desk.press(Qt::Key_F7);
        desk.leaveDialog(Qt::Key_Return);
        QCOMPARE(rowsOf("verdicts"), 1);

        desk.press(Qt::Key_F7);
        desk.dialog();
        desk.leaveDialog(Qt::Key_F7, Qt::ShiftModifier);
        SOON_EQUAL(desk.text("boardStatus"), "Scrapped");
        QVERIFY(desk.text("boardFinished").contains("SCRAP") && !desk.text("boardFinished").contains("retest"));
        QVERIFY(noticeColour().red() > noticeColour().green() * 3 / 2);
    }

    void aPlaceIsRecordedOnlyOnceItIsChosen() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.scan("SN2");
        desk.waitForBoard("SN2");
        desk.showFault(1);
        // The open may be anywhere on 21 mm of track.
        QCOMPARE(desk.find<QComboBox>("place").currentText(), "Not known");
        desk.press(Qt::Key_F5);
        SOON_EQUAL(rowsOf("verdicts WHERE x IS NULL"), 1);
        desk.showFault(1);
        desk.press(Qt::Key_Right);
        auto& place = desk.find<QComboBox>("place");
        SOON_EQUAL(place.count(), 3);
        place.showPopup();
        desk.press(Qt::Key_Home);
        desk.press(Qt::Key_Return);
        desk.activate(desk.window());
        SOON(desk.session().focus().found);
        desk.press(Qt::Key_F5);
        SOON_EQUAL(rowsOf("verdicts WHERE x IS NOT NULL"), 1);
    }

    void aHandEntryIsSavedOnlyWithItsVerdictAndCanBeWithdrawn() {
        m_launch.faults.clear();
        RepairBench desk(m_launch);
        const auto enterShort = [&desk](const QString& serial) {
            desk.press(Qt::Key_F, Qt::ControlModifier);
            desk.type("J1-1");
            desk.press(Qt::Key_Return);
            desk.press(Qt::Key_S);
            QCOMPARE(desk.dialog().findChild<QLineEdit*>("faultSerial")->text(), "");
            desk.scan(serial);
            desk.leaveDialog(Qt::Key_Return);
            desk.waitForBoard(serial);
        };
        enterShort("H1");
        QCOMPARE(rowsOf("faults"), 0);
        QVERIFY(desk.text("boardFacts").contains("Nothing is saved"));
        desk.press(Qt::Key_Delete);
        SOON_EQUAL(desk.text("serial"), "");

        enterShort("H2");
        desk.press(Qt::Key_F8);
        SOON_EQUAL(desk.rows("waitingBoards"), 1);
        desk.press(Qt::Key_Delete);
        desk.dialog();
        desk.leaveDialog(Qt::Key_Delete, Qt::ShiftModifier);
        SOON_EQUAL(desk.rows("waitingBoards"), 0);

        enterShort("H3");
        desk.press(Qt::Key_F5);
        SOON(!desk.text("boardFinished").isEmpty());
        enterShort("H4");
    }

    void theFilesTimeAndTheLimitAreNamedAsSuch() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        QVERIFY(desk.text("boardFacts").startsWith("Test time unknown. File saved"));
        desk.command("jobSettings");
        desk.dialog().findChild<QSpinBox*>()->setValue(3);
        desk.leaveDialog(Qt::Key_Return);
        SOON(desk.text("boardFacts").endsWith("Repairs so far: 0 (limit 3)"));
    }

    void anInCircuitLogOnlySuggestsAssembledBoards() {
        m_launch.faults = m_folder->write("test.ict", "{@BTEST|T1|01|260301120000|10|0|all||n|n|260301120010}\n"
                                                      "{@TS|1|1|0|0{@TS-S|1|0|CLK{@TS-D|DATA|1}}}\n");
        RepairBench desk(m_launch);
        desk.waitForBoard("T1");
        QVERIFY(desk.find<QWidget>("boardStateQuestion").isVisible());
        QCOMPARE(desk.session().station()->settings().state, BoardState::Bare);
        QTest::mouseClick(&desk.find<QPushButton>("boardsAreAssembled"), Qt::LeftButton);
        SOON(!desk.find<QWidget>("boardStateQuestion").isVisible());
        QCOMPARE(desk.session().station()->settings().state, BoardState::Assembled);
    }

    void aClickAddsToTheFaultsNets() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        const auto shown = [&desk] {
            QMap<QString, QRgb> colours;
            const Picture picture = desk.bench().canvas.picture();
            for (const Highlight& lit : picture.highlights) {
                colours[lit.name] = lit.colour.rgb();
            }
            return colours;
        };
        const QMap<QString, QRgb> faultNets = shown();
        QCOMPARE(faultNets.keys(), QStringList({"CLK", "DATA"}));
        for (const char* workspace : {"inspectWorkspace", "repairWorkspace"}) {
            desk.command(workspace);
        }
        desk.press(Qt::Key_Home);
        desk.click(at(12, 15));
        QMap<QString, QRgb> afterClick = shown();
        QVERIFY(afterClick.contains("SIG") && !faultNets.values().contains(afterClick.take("SIG")));
        QCOMPARE(afterClick, faultNets);
        desk.press(Qt::Key_Escape);
        QCOMPARE(shown(), faultNets);
    }

    void theSelectionAndTheViewSurviveEveryWorkspace() {
        {
            RepairBench first(m_launch);
            first.waitForBoard("SN1");
        }
        m_launch.faults.clear();
        WindowDriver::forgetSettings();
        RepairBench desk(m_launch);
        desk.click(at(12, 15));
        desk.press(Qt::Key_Plus);
        const Viewpoint before = desk.bench().canvas.view().viewpoint();
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_1, Qt::Key_2}) {
            desk.press(key, Qt::ControlModifier);
            SOON(!desk.session().isBusy());
            QTest::qWait(300); // for what a workspace computes on another thread
            QCOMPARE(desk.litNames(), QStringList("SIG"));
            QCOMPARE(desk.bench().canvas.view().viewpoint().centre, before.centre);
            QCOMPARE(desk.bench().canvas.view().viewpoint().pixelsPerMillimetre, before.pixelsPerMillimetre);
        }
        desk.press(Qt::Key_S);
        QCOMPARE(desk.dialog().objectName(), "otherEndDialog");
    }

    void panesGrowWithTheWindowAndLongRowsWrap() {
        m_launch.faults = m_folder->write("long.csv", "serial,image,kind,net_a,net_b\nSN1,1,short,CLK,DATA\n"
                                                      "SN1,1,short,/POWER/SUPPLY_SENSE_RETURN_3V3,/POWER/FEEDBACK\n");
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        const auto& faults = desk.find<QTreeView>("faults");
        const auto rowHeight = [&faults](int row) { return faults.visualRect(faults.model()->index(row, 0)).height(); };
        SOON(rowHeight(1) >= 2 * faults.fontMetrics().height() && rowHeight(1) > rowHeight(0));
        QVERIFY(desk.bench().canvas.width() > 1366 / 2);

        const auto widthOf = [&desk](const char* dock) { return desk.find<QDockWidget>(dock).width(); };
        const int small = widthOf("boardDock");
        desk.window().resize(1920, 1080);
        SOON(std::abs(widthOf("boardDock") - small * 1920 / 1366) <= 2);
        QVERIFY(desk.bench().canvas.width() > 1920 / 2);
        const int large = widthOf("boardDock");
        desk.command("inspectWorkspace");
        SOON(desk.bench().canvas.width() < 1920 * 7 / 10);
        desk.command("repairWorkspace");
        SOON_EQUAL(widthOf("boardDock"), large);
        desk.command("inspectWorkspace");
        desk.window().resize(1366, 768);
        desk.waitUntilIdle();
        desk.command("repairWorkspace");
        SOON(std::abs(widthOf("boardDock") - small) <= 2);
    }
};

COPPERTRACE_TEST(VerdictsTest)
#include "verdicts_test.moc"
