#include "core/store/database.h"
#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/repair_bench.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/scanner_settings.h"

#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QMenuBar>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// Their letters and the blank are all commands.
const QStringList riskySerials{"SHN 1", "XDR 2"};
const QByteArray riskyFaults = "serial,image,kind,net_a,point_a,net_b,point_b\n"
                               "SHN 1,1,short,CLK,,DATA,\nSHN 1,1,open,,TP1-1,,TP4-1\nSHN 1,1,short,SIG,,DAAT,\n"
                               "XDR 2,1,short,CLK,,DATA,\nXDR 2,1,open,,TP1-1,,TP4-1\nXDR 2,1,short,SIG,,DAAT,\n";

QList<QPointer<QWidget>> focusableWidgetsOf(const QWidget& window) {
    QList<QPointer<QWidget>> widgets;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->window() == &window && widget->isVisible() && widget->isEnabled() &&
            widget->focusPolicy() != Qt::NoFocus) {
            widgets << widget;
        }
    }
    return widgets;
}

// Scans the serial that is not open, and tells what else that did.
class ScanWitness {
public:
    explicit ScanWitness(RepairBench& desk) : m_desk(desk) {}

    void scanIn(const QString& where) {
        ++scans;
        const QString serial = riskySerials.at(m_desk.text("serial") == riskySerials.front() ? 1 : 0);
        const auto complain = [this, where](const QString& what) { problems << where + ": " + what; };
        QObject watch;
        for (const QAbstractButton* button : m_desk.window().findChildren<QAbstractButton*>()) {
            QObject::connect(button, &QAbstractButton::pressed, &watch, [=] { complain("pressed " + button->text()); });
        }
        for (const CommandTable::Entry& entry : m_desk.bench().commands.entries()) {
            QObject::connect(entry.action, &QAction::triggered, &watch,
                             [=, id = entry.spec.id] { complain("ran " + id); });
        }
        const QLineEdit* scanField = nullptr;
        for (const QLineEdit* field : m_desk.window().findChildren<QLineEdit*>()) {
            if (field->isVisible() && field->property(takesScansProperty).toBool()) {
                scanField = field;
            } else {
                QObject::connect(field, &QLineEdit::textEdited, &watch,
                                 [=](const QString& text) { complain("typed " + text); });
            }
        }
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr) {
            QObject::connect(dialog, &QDialog::accepted, &watch, [=] { complain("confirmed the dialog"); });
        }
        m_desk.scan(serial);
        if (scanField != nullptr && scanField->text() != serial) {
            complain("its field for scans got " + scanField->text());
        }
        if (dialog != nullptr && dialog->isVisible()) {
            if (scanField == nullptr && !m_desk.message().contains(serial)) {
                complain("the scan waits in silence");
            }
            dialog->reject();
        }
        if (scanField == nullptr && !QTest::qWaitFor([&] { return m_desk.text("serial") == serial; }, 10'000)) {
            complain("the board did not open");
        }
        if (QApplication::activePopupWidget() != nullptr) {
            complain("the popup stayed");
        }
        m_desk.activate(m_desk.window());
    }

    // Opens the dialog anew for each of its widgets.
    void scanInDialog(const QString& name, const std::function<void()>& open) {
        for (qsizetype index = 0, count = 1; index < count; ++index) {
            open();
            const QList<QPointer<QWidget>> widgets = focusableWidgetsOf(m_desk.dialog());
            count = widgets.size();
            widgets.at(index)->setFocus();
            scanIn(name + ", " + widgets.at(index)->metaObject()->className());
        }
    }

    QStringList problems;
    int scans = 0;

private:
    RepairBench& m_desk;
};

} // namespace

class ScanningTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    Launch m_launch;

    [[nodiscard]] QString logged(const QString& query) const {
        return RepairLog(LogLocation(m_launch.store)).database().value(query).toString();
    }
    [[nodiscard]] Launch withList(const QByteArray& list) const {
        Launch launch = m_launch;
        launch.faults = m_folder->write("other.txt", list);
        return launch;
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_launch = {.files = {m_folder->write("panel.ipc", benchPanel())},
                    .faults = m_folder->write("faults.csv", benchFaults),
                    .store = m_folder->filePath("log.sqlite")};
    }

    void aScanIsCaughtInEveryWidgetAndPopup() {
        RepairBench desk(withList(riskyFaults));
        desk.waitForBoard("SHN 1");
        ScanWitness witness(desk);
        // Each kind of fault has widgets of its own.
        for (int fault = 0; fault < 3; ++fault) {
            for (qsizetype index = 0, count = 1; index < count; ++index) {
                desk.showFault(fault);
                if (!desk.session().meterChoice().inUse && fault == 0) {
                    desk.command("useMeter");
                    desk.waitForBoard(desk.text("serial"));
                }
                const QList<QPointer<QWidget>> widgets = focusableWidgetsOf(desk.window());
                count = widgets.size();
                QWidget* widget = widgets.at(std::min(index, count - 1));
                widget->setFocus();
                witness.scanIn(widget->metaObject()->className() + (' ' + widget->objectName()));
            }
        }
        for (QComboBox* box : desk.window().findChildren<QComboBox*>()) {
            if (box->isVisible()) {
                box->showPopup();
                witness.scanIn("the list of " + box->objectName());
            }
        }
        for (QAction* menu : desk.window().menuBar()->actions()) {
            desk.window().menuBar()->setActiveAction(menu);
            QVERIFY(QApplication::activePopupWidget() != nullptr);
            witness.scanIn(menu->text());
        }
        QVERIFY2(witness.problems.isEmpty(), qPrintable(witness.problems.join(u'\n')));
        QVERIFY(witness.scans > 20);
        QCOMPARE(logged("SELECT COUNT(*) FROM verdicts"), "0");
    }

    void aScanIsCaughtInEveryDialog() {
        RepairBench desk(withList(riskyFaults));
        desk.waitForBoard("SHN 1");
        ScanWitness witness(desk);
        for (const CommandTable::Entry& entry : desk.bench().commands.entries()) {
            const bool asks = entry.spec.text.endsWith(u'…') && (entry.spec.menu == Menu::Repair);
            if (asks && entry.action->isEnabled()) {
                witness.scanInDialog(entry.spec.id, [&] {
                    desk.showFault(0);
                    entry.action->trigger();
                });
            }
        }
        desk.press(Qt::Key_F6);
        witness.scanInDialog("changing a verdict", [&, serial = desk.text("serial")] {
            desk.scan(serial);
            desk.waitForBoard(serial);
            desk.showFault(0);
            desk.press(Qt::Key_F7);
        });
        QVERIFY2(witness.problems.isEmpty(), qPrintable(witness.problems.join(u'\n')));
        QVERIFY(witness.scans > 40);
        QCOMPARE(logged("SELECT COUNT(*) FROM verdicts"), "1");
    }

    void aVerdictAfterAScanInTheHistoryGoesToTheScannedBoard() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.press(Qt::Key_H);
        desk.dialog();
        desk.scan("SN2");
        desk.activate(desk.window());
        desk.press(Qt::Key_F5);
        SOON(desk.text("lastSaved").startsWith("Saved"));
        QCOMPARE(desk.text("serial"), "SN2");
        desk.scan("SN1");
        desk.waitForBoard("SN1");
        QCOMPARE(desk.text("boardStatus"), "Failed");
    }

    void aScanStaysOutOfANoteWhichIsKept() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.press(Qt::Key_C);
        desk.press(Qt::Key_N);
        desk.type("half a no");
        desk.scan("SN2");
        desk.waitForBoard("SN2");
        QCOMPARE(desk.find<QLineEdit>("note").text(), "");
        desk.scan("SN1");
        desk.waitForBoard("SN1");
        QCOMPARE(desk.find<QLineEdit>("note").text(), "half a no");
        QCOMPARE(desk.find<QComboBox>("cause").currentText(), "Excess copper");
    }

    void keysThatAreDeliveredLateAreStillOneScan() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.press(Qt::Key_N);
        desk.type("note");
        // Every key is sent on as a person's before the next arrives, but their timestamps are 8 ms apart.
        desk.sendText(1000, "S");
        for (const char* key : {"N", "2"}) {
            desk.waitForKeys();
            desk.sendText(8, key);
        }
        desk.waitForKeys();
        desk.sendKey(8, Qt::Key_Return);
        desk.waitForBoard("SN2");
        desk.scan("SN1");
        desk.waitForBoard("SN1");
        QCOMPARE(desk.find<QLineEdit>("note").text(), "note");
    }

    void aScannerThatPausesAfterItsFirstKeyLosesNoLetter() {
        RepairBench desk(withList(benchFaults + "ZN2,1,short,CLK,,DATA,\n"));
        desk.waitForBoard("SN1");
        desk.sendText(1000, "Z");
        desk.sendText(120, "N");
        desk.sendText(8, "2");
        desk.sendKey(8, Qt::Key_Return);
        desk.waitForBoard("ZN2");

        desk.press(Qt::Key_F4);
        desk.type("S");
        desk.scan("N2");
        desk.waitForBoard("SN2");
    }

    void otherEndingsAreCaughtInANote() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        const auto scanEndingIn = [&desk](const QString& serial, int key, const QString& text) {
            desk.sendText(1000, serial.left(1));
            desk.sendText(8, serial.mid(1));
            if (key != 0) {
                desk.sendKey(8, key, text);
            }
            desk.waitForBoard(serial.trimmed());
        };
        desk.press(Qt::Key_N);
        scanEndingIn("SN2", Qt::Key_Tab, "\t");
        desk.press(Qt::Key_N);
        scanEndingIn("SN1", Qt::Key_unknown, "\n");
        // One scan outside a field shows that the scanner sends no ending at all.
        scanEndingIn("SN2", 0, {});
        desk.press(Qt::Key_N);
        scanEndingIn("SN1 ", 0, {});
        QCOMPARE(desk.find<QLineEdit>("note").text(), "");
    }

    void slowKeysThatAreDeliveredTogetherAreNoScan() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.sendText(200, "nSN2");
        desk.sendKey(200, Qt::Key_Return);
        QCOMPARE(desk.find<QLineEdit>("note").text(), "SN2");
        QCOMPARE(desk.text("serial"), "SN1");
    }

    void aScanAfterASearchKeepsItsFirstLetter_data() {
        QTest::addColumn<bool>("escape");
        QTest::addColumn<QString>("workspace");
        QTest::newRow("after Esc") << true << "repairWorkspace";
        QTest::newRow("with the hits open") << false << "repairWorkspace";
        QTest::newRow("in Inspect") << false << "inspectWorkspace";
    }

    void aScanAfterASearchKeepsItsFirstLetter() {
        QFETCH(bool, escape);
        QFETCH(QString, workspace);
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.command(qPrintable(workspace));
        desk.press(Qt::Key_F, Qt::ControlModifier);
        desk.type("zzz");
        if (escape) {
            desk.press(Qt::Key_Escape);
        }
        desk.scan("SN2");
        desk.waitForBoard("SN2");
        QCOMPARE(desk.find<QLineEdit>("searchBox").text(), "zzz");
    }

    void aScanWaitsForTheBoardTableAndDoesNotConfirmIt() {
        RepairBench desk(withList("{@BTEST|T1|00|260301081500|||||||||1|T1}\n"
                                  "{@BTEST|T2|04|260301081500|||||||||2|T1\n{@TS|1{@TS-S|1|0|CLK{@TS-D|DATA|1}}}}\n"));
        QCOMPARE(desk.dialog().objectName(), "imageTableDialog");
        desk.sendText(1000, "T");
        desk.sendText(8, "2");
        desk.sendKey(8, Qt::Key_Return);
        desk.sendKey(8, Qt::Key_Return); // Some scanners send CR and LF.
        QVERIFY(desk.find<QDialog>("imageTableDialog").isVisible());
        QVERIFY(desk.message().startsWith("T2 was scanned."));
        desk.leaveDialog(Qt::Key_Return);
        desk.waitForBoard("T2");
    }

    void aPrefixAndSuffixAreSetTriedAndRemembered() {
        {
            RepairBench desk(m_launch);
            desk.waitForBoard("SN1");
            desk.command("scanner");
            desk.dialog();
            desk.find<QLineEdit>("scanPrefix").setText("]C1");
            desk.find<QLineEdit>("scanSuffix").setText("#");
            desk.scan("]C1SN2#");
            QCOMPARE(desk.find<QLineEdit>("scanTrial").text(), "SN2");
            desk.leaveDialog(Qt::Key_Return);
        }
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.scan("]C1SN2#");
        desk.waitForBoard("SN2");
    }

    void aReadingFromAUsbMeterStaysInItsField() {
        RepairBench desk(m_launch);
        desk.waitForBoard("SN1");
        desk.press(Qt::Key_V);
        desk.waitForBoard("SN1");
        desk.find<QLineEdit>("meterReading").setFocus();
        desk.scan("41.2m");
        SOON_EQUAL(desk.session().fault()->steps.size(), 1U);
        desk.waitForBoard("SN1");
        desk.find<QLineEdit>("meterReading").setFocus();
        desk.scan("SN2");
        desk.waitForBoard("SN2");
    }
};

COPPERTRACE_TEST(ScanningTest)
#include "scanning_test.moc"
