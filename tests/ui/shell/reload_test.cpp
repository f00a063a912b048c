#include "core/model/lookup.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QPushButton>

namespace coppertrace::testing {
namespace {

class ReloadTest : public QObject {
    Q_OBJECT

    static QByteArray netlistWith(const QByteArray& firstRecords) {
        return "P  UNITS CUST 1\n" + firstRecords +
               "317CLK              U1    -1    D0400PA00X+010000Y+010000X1500\n"
               "317CLK              U2    -1    D0400PA00X+030000Y+020000X1500\n999\n";
    }

    static void acceptOffer(WindowDriver& driver) {
        QTest::mouseClick(driver.bench().banner.findChild<QPushButton*>(), Qt::LeftButton);
        driver.waitUntilIdle();
    }

    ScratchFolder m_folder;

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void aChangedFileIsOfferedAndKeepsTheView() {
        WindowDriver driver({.files = {m_folder.write("плата 1.ipc", netlistWith({}))}});
        const Workbench& bench = driver.bench();
        driver.click(at(30, 20));
        driver.press(Qt::Key_R);
        driver.press(Qt::Key_Space);
        bench.canvas.zoomBy(3);
        bench.display.toggleSolo({2});
        const Viewpoint before = bench.canvas.picture().viewpoint;
        QVERIFY(before.side == Side::Bottom && before.quarterTurns != 0);

        // The new net comes first, so every id changes.
        std::ignore = m_folder.write("плата 1.ipc", netlistWith("327NEW U9 -1 A01X+090000Y+090000X1500\n"));
        QTRY_COMPARE_WITH_TIMEOUT(bench.banner.text(), "плата 1.ipc has changed on disk since it was opened.", 30'000);
        QCOMPARE(bench.document.job()->boards.front().nets.size(), 1U);
        acceptOffer(driver);

        const Board& board = bench.document.job()->boards.front();
        QCOMPARE(board.nets.size(), 2U);
        const Viewpoint after = bench.canvas.picture().viewpoint;
        QCOMPARE(after.centre, before.centre);
        QCOMPARE(after.orientation(), before.orientation());
        QVERIFY(bench.display.solo() == LayerNumber{2});
        QCOMPARE(driver.litNames(), QStringList("CLK"));
        QCOMPARE(board.points[std::get<PointId>(bench.selection.focus()->thing)].name(), "U2-1");
        QVERIFY(!bench.banner.text().contains("has changed"));
    }

    void aBadNewVersionLeavesTheBoardOpen() {
        WindowDriver driver({.files = {m_folder.write("b.ipc", netlistWith({}))}});
        const Workbench& bench = driver.bench();
        const JobPtr old = bench.document.job();
        std::ignore = m_folder.write("b.ipc", "%PDF-1.7");
        driver.press(Qt::Key_R, Qt::ControlModifier);
        driver.waitUntilIdle();
        QVERIFY(bench.banner.text().contains("is a PDF document"));
        QCOMPARE(bench.document.job(), old);

        // The view that was kept is for that file alone.
        bench.document.open({m_folder.write("c.ipc", netlistWith("327NEW U9 -1 A01X+090000Y+090000X1500\n"))});
        driver.waitUntilIdle();
        QCOMPARE(bench.canvas.picture().viewpoint.centre, QPointF(50, 50));
    }

    void anNtdTakenUnaskedIsWatchedToo() {
        std::ignore = m_folder.write("d.ntd", "Units,Metric\nS,CLK,10000,10000,30000,20000,1,80\n");
        WindowDriver driver({.files = {m_folder.write("d.ipc", netlistWith({}))}});
        std::ignore = m_folder.write("d.ntd", "Units,Metric\nS,CLK,10000,10000,30000,20000,1,180\n");
        QTRY_VERIFY_WITH_TIMEOUT(driver.bench().banner.text().startsWith("d.ntd has changed"), 30'000);
    }
};

} // namespace

COPPERTRACE_TEST(ReloadTest)

} // namespace coppertrace::testing

#include "reload_test.moc"
