#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/finding_bench.h"
#include "ui/render/drawing/drawing_sheets.h"
#include "ui/render/reports/report_pages.h"
#include "ui/render/reports/reports.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"

#include <QAction>
#include <QDialog>
#include <QDir>
#include <QDoubleSpinBox>
#include <QPainter>

namespace coppertrace::testing {
namespace {

// Makes the manual's pictures from the demo. ./dev pictures names the folder to keep them in. Otherwise they are thrown
// away, and the suite only shows that the steps which the manual describes still work.
class PicturesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_scratch;
    std::optional<RepairBench> m_desk;

    [[nodiscard]] QString pathOf(const char* name) const {
        return QDir(qEnvironmentVariable("COPPERTRACE_PICTURES", m_scratch.path())).filePath(name);
    }

    void keep(QWidget& widget, const char* name) {
        m_desk->waitUntilIdle();
        QVERIFY(widget.grab().save(pathOf(name)));
    }

    RepairBench& openDemoIn(Qt::Key workspace) {
        RepairBench& desk = m_desk.emplace(Launch{.store = m_scratch.filePath("unused.db"), .demo = true});
        desk.press(workspace, Qt::ControlModifier);
        return desk;
    }

private slots:
    // The window shows the login name as the operator.
    void initTestCase() { qputenv("USER", "demo"); }
    void init() { WindowDriver::forgetSettings(); }
    void cleanup() { m_desk.reset(); }

    void inspect() {
        RepairBench& desk =
            m_desk.emplace(Launch{.net = "CLK", .store = m_scratch.filePath("unused.db"), .demo = true});
        SOON_EQUAL(desk.litNames(), QStringList{"CLK"});
        keep(desk.window(), "inspect.png");
    }

    void repairAndTheMeter() {
        RepairBench& desk = openDemoIn(Qt::Key_2);
        desk.waitForBoard("DL-202");
        keep(desk.window(), "repair.png");

        desk.scan("DL-204");
        desk.waitForBoard("DL-204");
        pressAndSettle(desk, Qt::Key_V);
        clickButton(desk, "demoReading");
        QVERIFY(desk.mark("Look 1 "));
        keep(desk.window(), "meter.png");

        RepairLog log(desk.bench().logs.current().location);
        const ReportRequest request{.kind = ReportKind::Ticket, .job = desk.bench().document.job(), .serial = "DL-204"};
        const ReportPages pages(repairTicket(log, request), QPageSize(QPageSize::A4));
        QImage page(pages.size().toSize(), QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter painter(&page);
        pages.paint(painter, 0);
        QVERIFY(page.save(pathOf("ticket.png")));
    }

    void review() {
        RepairBench& desk = openDemoIn(Qt::Key_3);
        SOON(desk.text("adjacencyHeadline").startsWith("The list is complete"));
        desk.find<QDoubleSpinBox>("adjacencyDistance").setValue(0.5);
        SOON(desk.text("adjacencyDetail").contains("Not in the list"));
        clickCell(desk.find<QTreeView>("adjacencyList"), 0, 1);
        QCOMPARE(desk.litNames().size(), 2);
        keep(desk.window(), "review.png");
    }

    void statistics() {
        RepairBench& desk = openDemoIn(Qt::Key_4);
        SOON(desk.text("boardsFigure").toInt() > 0);
        // The heat map is counted after the figures, and nothing tells when it is there.
        QTest::qWait(qEnvironmentVariableIsSet("COPPERTRACE_PICTURES") ? 3000 : 0);
        keep(desk.window(), "statistics.png");
    }

    void panelAndItsDrawing() {
        RepairBench& desk = openDemoIn(Qt::Key_5);
        desk.press(Qt::Key_Escape);
        desk.press(Qt::Key_Home);
        keep(desk.window(), "panel.png");
        const DrawingSheets sheets({.job = desk.bench().document.job(), .size = QSize(1366, 900)});
        QCOMPARE(sheets.save(pathOf("panel-drawing.png")).size(), 1);
    }

    void gerberLayers() {
        QCOMPARE(runCli({"demo", m_scratch.filePath("samples")}).status, 0);
        RepairBench& desk = m_desk.emplace(
            Launch{.files = {m_scratch.filePath("samples/fab")}, .store = m_scratch.filePath("unused.db")});
        desk.bench().commands.action("artworkLayers")->trigger();
        SOON(desk.rows("artworkFiles") >= 7);
        desk.find<QDialog>("layerDialog").resize(1200, 640);
        clickCell(desk.find<QTreeView>("artworkFiles"), 0);
        QTest::qWait(qEnvironmentVariableIsSet("COPPERTRACE_PICTURES") ? 3000 : 0);
        keep(desk.find<QDialog>("layerDialog"), "gerber-layers.png");
    }
};

COPPERTRACE_TEST(PicturesTest)

} // namespace
} // namespace coppertrace::testing

#include "pictures_test.moc"
