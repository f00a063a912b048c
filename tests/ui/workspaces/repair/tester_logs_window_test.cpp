#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/repair_bench.h"

#include <QMimeData>
#include <QWindow>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

QByteArray benchNailLog(const QByteArray& serial) {
    return "BENCH.obc[01-MAR-26  08:00:00\n@01-MAR-26  08:01:00 SN " + serial + "\n(S 7,8\n/01-MAR-26  08:01:09\n";
}

void dropInMiddle(RepairBench& desk, const QString& path) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(path)});
    const QPoint middle = desk.window().rect().center();
    QDragEnterEvent enter(middle, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop(middle, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(desk.window().windowHandle(), &enter);
    QApplication::sendEvent(desk.window().windowHandle(), &drop);
}

void clickBannerButton(RepairBench& desk) {
    QTest::mouseClick(desk.bench().banner.findChild<QPushButton*>(), Qt::LeftButton);
}

// The Board pane's list of faults, as one text.
QString faultRowsOf(const RepairBench& desk) {
    QStringList cells;
    for (int row = 0; row < desk.rows("faults"); ++row) {
        for (int column = 0; column < desk.find<QTreeView>("faults").model()->columnCount(); ++column) {
            cells << desk.cell("faults", row, column);
        }
    }
    return cells.join(' ');
}

} // namespace

class TesterLogsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void aDroppedLogAsksForItsPinMapAndIsThenPlaced() {
        const ScratchFolder folder;
        RepairBench desk({.files = {folder.write("panel.ipc", benchPanel())}, .store = folder.filePath("log.db")});
        desk.waitUntilIdle();
        dropInMiddle(desk, folder.write("tester.log", benchNailLog("SN1")));
        SOON(desk.message().contains("a pin map must say"));
        QTRY_VERIFY2_WITH_TIMEOUT(faultRowsOf(desk).contains("#7 – #8"), qPrintable(faultRowsOf(desk)), 20'000);

        clickBannerButton(desk);
        desk.chooseFile(folder.write("other.csv", "7,NOWHERE\n8,NEVER\n"));
        SOON(desk.message().contains("does not fit this board"));
        desk.command("loadPinMap");
        desk.chooseFile(folder.write("nails.csv", "nail,net\n7,CLK\n8,DATA\n"));
        SOON(desk.message().contains("ties 2 pins"));
        SOON(faultRowsOf(desk).contains("CLK – DATA"));

        desk.command("importFaults");
        desk.chooseFile(folder.write("rewired.csv", "nail,net\n7,CLK\n8,SIG\n"));
        SOON(desk.message().contains("looks like a pin map"));
        clickBannerButton(desk);
        SOON(faultRowsOf(desk).contains("CLK – SIG"));
    }

    void aListThatCanBeReadInTwoWaysIsAskedAbout_data() {
        QTest::addColumn<Qt::Key>("key");
        QTest::addColumn<int>("faults");
        QTest::newRow("edited") << Qt::Key_E << 2;
        QTest::newRow("retest") << Qt::Key_R << 4;
    }

    void aListThatCanBeReadInTwoWaysIsAskedAbout() {
        QFETCH(Qt::Key, key);
        QFETCH(int, faults);
        const ScratchFolder folder;
        const QString board = folder.write("panel.ipc", benchPanel());
        const QString store = folder.filePath("log.db");
        const QByteArray list =
            "serial,image,kind,net_a,net_b\nSN1,1,short,CLK,DATA\nSN2,1,short,CLKK,SIG\nSN3,1,pass,,\n";
        const auto faultsInLog = [&] {
            return runCli({"stats", board, "--store", store, "--json"}).json()["faults"].toInt();
        };
        QCOMPARE(runCli({"faults", board, "--from", folder.write("lot.csv", list), "--store", store}).status, 0);
        RepairBench desk({.files = {board}, .store = store});
        desk.waitUntilIdle();
        dropInMiddle(desk, folder.write("lot.csv", QByteArray(list).replace("CLKK", "CLK")));
        desk.dialog();
        desk.leaveDialog(Qt::Key_Return);
        QVERIFY(desk.message().contains("not imported"));
        QCOMPARE(faultsInLog(), 2);

        clickBannerButton(desk);
        desk.dialog();
        desk.leaveDialog(key, Qt::ControlModifier);
        SOON(desk.message().contains("Recorded"));
        QCOMPARE(faultsInLog(), faults);
    }
};

COPPERTRACE_TEST(TesterLogsWindowTest)
#include "tester_logs_window_test.moc"
