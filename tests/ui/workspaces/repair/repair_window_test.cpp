#include "core/store/database.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/repair_bench.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/repair/panel_map.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMimeData>
#include <QSpinBox>
#include <QTableWidget>
#include <QWindow>

using namespace coppertrace;
using namespace coppertrace::testing;

class RepairWindowTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    QString m_board;
    QString m_store;

    [[nodiscard]] Launch withFaults(const QByteArray& list = benchFaults) const {
        return {.files = {m_board}, .faults = m_folder->write("faults.csv", list), .store = m_store};
    }
    [[nodiscard]] QString logged(const QString& query) const {
        return RepairLog(LogLocation(m_store)).database().value(query).toString();
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_board = m_folder->write("panel.ipc", benchPanel());
        m_store = m_folder->filePath("log.sqlite");
    }

    void aBoardIsWorkedByKeysAloneAndFoundAgain() {
        std::optional<RepairBench> desk(std::in_place, withFaults());
        SOON_EQUAL(desk->text("serial"), "SN1");
        desk->scan("sn2");
        SOON_EQUAL(desk->text("serial"), "SN2");
        SOON(desk->mark("Look 1"));
        QCOMPARE(desk->rows("faults"), 3);
        QCOMPARE(desk->litNames(), QStringList({"CLK", "DATA"}));
        QCOMPARE(desk->bench().canvas.side(), Side::Bottom);
        const Point gap = *desk->mark("Look 1");
        QVERIFY(Box::spanning(at(47.5, 5.1), at(62.5, 5.3)).contains(gap));
        QVERIFY(desk->bench().canvas.rect().contains(desk->pixelOf(gap)));
        QVERIFY(desk->bench().canvas.width() > 1366 * 6 / 10);

        desk->press(Qt::Key_Right);
        SOON(desk->mark("Look 2"));
        desk->press(Qt::Key_Left);
        desk->press(Qt::Key_F2);
        desk->press(Qt::Key_C);
        desk->press(Qt::Key_N);
        desk->type("<b>cut</b> %1");
        desk->press(Qt::Key_F5);

        // The break is between TP2 and TP3, which are at x = 58 and 51.
        for (int probes = 0; probes < 2; ++probes) {
            SOON(desk->asksMeter());
            const Point probe = *desk->mark(desk->text("continuityProbeSign2") + u' ');
            desk->press(probe.x > 55_mm ? Qt::Key_F2 : Qt::Key_F3);
            desk->waitForBoard("SN2");
        }
        SOON(desk->mark("Look 1"));
        QVERIFY(distance(*desk->mark("Look 1"), at(54.5, 15)) < 2_mm);
        desk->press(Qt::Key_F7);
        SOON_EQUAL(desk->text("boardStatus"), "Scrapped");
        desk->press(Qt::Key_Z, Qt::ControlModifier);
        SOON_EQUAL(desk->text("boardStatus"), "Failed");
        desk->press(Qt::Key_F2);
        desk->press(Qt::Key_F5);

        SOON(desk->text("faultNotes").contains("Near matches: DATA"));
        // Nobody pointed at a spot on that track.
        desk->press(Qt::Key_Up);
        SOON(desk->mark("Found within") && !desk->mark("Found here"));
        desk->press(Qt::Key_Down);
        SOON(desk->text("faultNotes").contains("Near matches: DATA"));
        desk->press(Qt::Key_E);
        desk->dialog();
        desk->press(Qt::Key_Down);
        desk->leaveDialog(Qt::Key_Return);
        SOON_EQUAL(desk->text("faultSubject"), "SIG – DATA");
        desk->press(Qt::Key_F6);
        SOON(!desk->text("boardFinished").isEmpty());

        desk.emplace(Launch{.store = m_store}); // never closed, as if it had been killed
        SOON_EQUAL(desk->text("serial"), "SN2");
        QCOMPARE(desk->text("boardStatus"), "Waiting for retest");
        QCOMPARE(desk->text("faultSubject"), "SIG – DATA");
        QVERIFY(desk->text("standingVerdict").startsWith("No fault found"));
        desk->press(Qt::Key_Down);
        SOON(desk->mark("Found within") && distance(*desk->mark("Found within"), gap) <= 5_mm);
        QCOMPARE(desk->find<QLineEdit>("note").text(), "<b>cut</b> %1");
        QCOMPARE(desk->find<QComboBox>("cause").currentText(), "Excess copper");

        desk->press(Qt::Key_F9);
        SOON_EQUAL(desk->text("suspectHistory"), "★ Found here on 1 earlier board");
        QCOMPARE(desk->text("serial"), "SN1");
        QCOMPARE(desk->bench().canvas.side(), Side::Top);
    }

    void aLongListsColumnFitsItsLastRow() {
        std::vector<TextList::Row> rows(5000, {{"1", "L1"}});
        rows.back().cells.front() = "1234567890";
        TextList list("Suspects", {{}, {}}, 1);
        list.show();
        list.setRows(rows);
        SOON(list.columnWidth(0) >= list.fontMetrics().horizontalAdvance("1234567890"));
    }

    void aVerdictThatFailsIsNeverShownAsSaved() {
        RepairBench desk(withFaults());
        SOON(desk.mark("Look 1"));
        const RepairLog log{LogLocation(m_store)};
        log.database().run("CREATE TRIGGER refuse BEFORE INSERT ON verdicts BEGIN SELECT RAISE(ABORT, 'no'); END");
        desk.press(Qt::Key_C);
        desk.press(Qt::Key_F5);
        SOON(desk.message().startsWith("Not saved."));
        QCOMPARE(desk.text("lastSaved"), "");
        QCOMPARE(desk.text("boardStatus"), "Failed");

        log.database().run("DROP TRIGGER refuse");
        desk.press(Qt::Key_F5);
        SOON(desk.text("lastSaved").startsWith("Saved"));
        QCOMPARE(desk.message(), "");
        QCOMPARE(logged("SELECT cause FROM verdicts"), "excess-copper");
    }

    void aListDroppedOnTheBoardPaneIsImported() {
        RepairBench desk({.files = {m_board}, .store = m_store});
        desk.waitUntilIdle();
        desk.press(Qt::Key_2, Qt::ControlModifier);
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(m_folder->write("faults.csv", benchFaults))});
        const QPoint onPane = desk.find<QTreeView>("faults").mapTo(&desk.window(), QPoint(10, 10));
        QDragEnterEvent enter(onPane, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop(onPane, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(desk.window().windowHandle(), &enter);
        QApplication::sendEvent(desk.window().windowHandle(), &drop);
        SOON_EQUAL(desk.text("serial"), "SN1");
        QCOMPARE(logged("SELECT COUNT(*) FROM faults"), "4");
    }

    void aFileThatIsNoLogIsRefusedUntouched() {
        m_store = m_folder->write("notes.txt", "Not a repair log at all, but long enough to be looked at.");
        RepairBench desk(withFaults());
        SOON(desk.message().contains("notes.txt"));
        QCOMPARE(desk.text("repairHint"), desk.message());
        QCOMPARE(QFileInfo(m_store).size(), 57);
    }

    void operatorPlaceAndPhotoAreRecordedAndBackedUp() {
        RepairBench desk(withFaults());
        SOON(desk.mark("Look 1"));
        desk.command("operator");
        desk.dialog();
        desk.type("bench 7");
        desk.leaveDialog(Qt::Key_Return);
        desk.press(Qt::Key_X);
        desk.waitUntilIdle();
        desk.click(at(10, 5.2));
        SOON(desk.mark("Found here"));
        QVERIFY(distance(*desk.mark("Found here"), at(10, 5.2)) < 0.2_mm);

        desk.press(Qt::Key_P);
        desk.chooseFile(m_folder->write("broken.png", "no picture"));
        SOON(desk.message().contains("broken.png"));
        QImage photo(8, 8, QImage::Format_RGB32);
        photo.fill(Qt::red);
        QVERIFY(photo.save(m_folder->filePath("photo.png")));
        desk.press(Qt::Key_P);
        desk.chooseFile(m_folder->filePath("photo.png"));
        desk.press(Qt::Key_F5);
        SOON(desk.text("standingVerdict").contains("bench 7"));

        desk.press(Qt::Key_H);
        const QList<QLabel*> labels = desk.dialog().findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return !label->pixmap().isNull() && label->pixmap().toImage().pixelColor(1, 1) == Qt::red;
        }));
        desk.leaveDialog(Qt::Key_Escape);
        desk.command("backUp");
        m_store = m_folder->filePath("copy.sqlite");
        desk.chooseFile(m_store);
        SOON(desk.message().contains("copy.sqlite"));
        QCOMPARE(logged("SELECT outcome FROM verdicts"), "repaired");
    }

    void aLimitWarnsAndAScanCannotAnswerIt() {
        RepairBench desk(withFaults());
        SOON(desk.mark("Look 1"));
        desk.command("jobSettings");
        desk.dialog().findChild<QSpinBox*>()->setValue(0);
        desk.leaveDialog(Qt::Key_Return);
        desk.press(Qt::Key_F5);
        desk.dialog();
        desk.scan("SN1");
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        desk.activate(desk.window());
        QCOMPARE(logged("SELECT COUNT(*) FROM verdicts"), "0");
        desk.press(Qt::Key_F5);
        desk.dialog();
        desk.leaveDialog(Qt::Key_F7);
        SOON_EQUAL(desk.text("boardStatus"), "Scrapped");
    }

    void aScanOpensItsOwnJobAndAnUnknownOneClearsTheBench() {
        QCOMPARE(runCli({"faults", m_board, "--from", withFaults().faults, "--store", m_store}).status, 0);
        RepairBench desk({.files = {m_folder->write("other.ipc", benchPanel(24))}, .store = m_store});
        desk.scan("SN2");
        SOON_EQUAL(desk.text("serial"), "SN2");
        QCOMPARE(desk.bench().document.request().paths, QStringList(m_board));
        SOON(desk.mark("Look 1"));
        desk.scan("SN9");
        SOON(desk.message().contains("SN9"));
        QCOMPARE(desk.rows("faults"), 0);
        QVERIFY(desk.litNames().isEmpty() && !desk.mark("Look 1"));
    }

    void aFaultIsEnteredFromAClickedPoint() {
        RepairBench desk({.files = {m_board}, .store = m_store});
        QVERIFY(!QFileInfo::exists(m_store));
        desk.click(at(26, 3));
        desk.press(Qt::Key_S);
        QCOMPARE(desk.dialog().findChild<QTreeView*>()->model()->index(0, 0).data().toString(), "DATA");
        desk.find<QLineEdit>("faultSerial").setText("H1");
        desk.leaveDialog(Qt::Key_Return);
        SOON_EQUAL(desk.text("faultSubject"), "CLK – DATA");

        desk.press(Qt::Key_Home);
        desk.click(at(5, 15));
        desk.press(Qt::Key_O);
        desk.dialog();
        desk.type("tp3");
        desk.leaveDialog(Qt::Key_Return);
        SOON_EQUAL(desk.mark("C "), at(12, 15));
        QCOMPARE(desk.text("serial"), "H1");
        QCOMPARE(desk.cell("faults", 1, 0), "SIG: TP1-1 – TP3-1");
    }

    void aForeignListIsMappedAndItsBoardsMatchedOnTheMap() {
        RepairBench desk(withFaults("Barcode;Board;Befund;Von;Nach\nX1;1;KS;CLK;DATA\n"));
        desk.dialog();
        const auto choose = [&desk](const char* table, int column, const QString& title) {
            auto* box = qobject_cast<QComboBox*>(desk.find<QTableWidget>(table).cellWidget(0, column));
            box->setCurrentText(title);
            emit box->activated(box->currentIndex());
            QTest::qWait(5);
        };
        choose("mappingColumns", 2, "Kind of fault");
        choose("mappingColumns", 3, "First net");
        choose("mappingColumns", 4, "Second net");
        choose("kindWords", 1, "Short");
        SOON_EQUAL(desk.cell("mappingPreview", 0, 3), "CLK – DATA");
        QCOMPARE(desk.cell("mappingPreview", 0, 2), "Short");
        desk.find<QLineEdit>("profileName").setText("Line 2");
        desk.leaveDialog(Qt::Key_Return);
        QCOMPARE(ProfileFolder().load("Line 2").mapping.meaningOf("KS"), RowMeaning::Short);
        ProfileFolder().remove("Line 2");

        QCOMPARE(desk.dialog().objectName(), "imageTableDialog");
        auto* map = static_cast<PanelMap*>(desk.dialog().findChild<QWidget*>("panelMap"));
        QTest::mouseClick(map, Qt::LeftButton, {}, map->rectOf(2).center().toPoint());
        desk.leaveDialog(Qt::Key_Return);
        SOON(desk.mark("Look 1"));
        QCOMPARE(desk.text("serial"), "X1");
        QCOMPARE(desk.bench().selection.image().number, 2);
    }

    void aWatchedFoldersListsWaitUntilTheyAreBound() {
        const ScratchFolder tester;
        tester.write("one.csv", benchFaults);
        RepairBench desk({.files = {m_board}, .store = m_store});
        desk.command("watchFolder");
        desk.dialog().findChild<QLineEdit*>()->setText(tester.path());
        desk.leaveDialog(Qt::Key_Return);
        SOON(desk.find<QPushButton>("heldAsideButton").isVisible());
        QCOMPARE(desk.rows("waitingBoards"), 0);
        QTest::mouseClick(&desk.find<QPushButton>("heldAsideButton"), Qt::LeftButton);
        desk.dialog().findChild<QPushButton*>("settleHeld")->setFocus();
        desk.leaveDialog(Qt::Key_Space);
        SOON_EQUAL(desk.rows("waitingBoards"), 2);

        tester.write("two.csv", "serial,image,kind,net_a,net_b\nSN3,1,short,SIG,DATA\n");
        SOON_EQUAL(desk.rows("waitingBoards"), 3);
        QCOMPARE(desk.text("serial"), "SN1");
    }

    void theDemoHasFailedBoardsInALogOfItsOwn() {
        RepairBench desk({.store = m_store});
        desk.command("openDemo");
        desk.waitUntilIdle();
        desk.press(Qt::Key_2, Qt::ControlModifier);
        SOON_EQUAL(desk.text("suspectHistory"), "★ Found here on 3 earlier boards");
        QCOMPARE(desk.rows("waitingBoards"), 4);
        desk.press(Qt::Key_F5);
        SOON(desk.asksMeter());
        QVERIFY(!QFileInfo::exists(m_store));
    }
};

COPPERTRACE_TEST(RepairWindowTest)
#include "repair_window_test.moc"
