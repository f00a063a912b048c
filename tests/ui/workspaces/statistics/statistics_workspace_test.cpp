#include "core/conversion/conversion.h"
#include "core/repair/intake/import.h"
#include "core/repair/records/serials.h"
#include "core/statistics/statistics.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QGraphicsView>
#include <QHelpEvent>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QTreeView>

using namespace coppertrace;
using namespace coppertrace::testing;

#define COUNTED(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, 60'000)

namespace {

// Twenty tracks, 1 mm apart. The second image is 40 mm to the right.
QByteArray statisticsPanel() {
    BoardBuilder board;
    for (int net = 0; net < 20; ++net) {
        const QString name = net == 9 ? "<b>A&B" : QString("N%1").arg(net);
        board.roundPad(name, QString("J1-%1").arg(net + 1), at(2, 2 + net), 0.6_mm);
        board.roundPad(name, QString("J2-%1").arg(net + 1), at(30, 2 + net), 0.6_mm);
        board.track(name, 1, {at(2, 2 + net), at(30, 2 + net)});
    }
    return convertJob(board.job({{.offset = at(40, 0)}}), {}).bytes;
}

// On 2 March, image 2 of six panels has the same short and image 1 passes.
QByteArray statisticsRows() {
    QByteArray rows = "serial,image,kind,net_a,net_b,time\n";
    for (const char panel : {'1', '2', '3', '4', '5', '6'}) {
        rows += QByteArray("GOOD") + panel + ",1,pass,,,2026-03-02 10:00:00\n";
        rows += QByteArray("BAD") + panel + ",2,short,N3,N4,2026-03-02 10:0" + panel + ":00\n";
    }
    return rows;
}

class StatisticsDesk : public WindowDriver {
public:
    explicit StatisticsDesk(const Launch& launch) : WindowDriver(launch) {
        if (launch.files.isEmpty()) {
            bench().commands.action("openDemo")->trigger();
            waitUntilIdle();
        }
        press(Qt::Key_4, Qt::ControlModifier);
    }

    [[nodiscard]] QString text(const char* label) const {
        return find<QLabel>(label).isVisible() ? find<QLabel>(label).text() : QString();
    }
    [[nodiscard]] QStringList column(const char* list, int column) const {
        const QAbstractItemModel& model = *find<QTreeView>(list).model();
        QStringList cells;
        for (int row = 0; row < model.rowCount(); ++row) {
            cells << model.index(row, column).data().toString();
        }
        return cells;
    }
    void showTab(int tab) const {
        auto* bar = find<QWidget>("statisticsTabs").findChild<QTabBar*>();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
        QCoreApplication::processEvents();
    }
    // Finds it as a user would, by its tooltip, which it returns.
    QString clickBar(const char* chart, const QString& label) const {
        QWidget* view = find<QGraphicsView>(chart).viewport();
        for (int step = 0; step < 100; ++step) {
            const QPoint pixel(view->width() * (99 - step) / 100, view->height() * (99 - step) / 100);
            QHelpEvent help(QEvent::ToolTip, pixel, view->mapToGlobal(pixel));
            QCoreApplication::sendEvent(view, &help);
            const QString tip = QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
            if (tip.startsWith(label + '\n')) {
                QTest::mouseClick(view, Qt::LeftButton, {}, pixel);
                return tip.section('\n', 1);
            }
        }
        return {};
    }
};

} // namespace

class StatisticsWorkspaceTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    std::optional<LogLocation> m_location;
    Launch m_launch;

    void importRows() const {
        // The list of the 3rd has only a failure.
        for (const QString& list :
             {m_folder->write("lot.csv", statisticsRows()),
              m_folder->write("late.csv", "serial,image,kind,net_a,time\nLATE,1,open,<b>A&B,2026-03-03 10:00:00\n")}) {
            QCOMPARE(runCli({"faults", m_launch.files[0], "--from", list, "--store", m_launch.store}).status, 0);
        }
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_location = newLog();
        m_launch = {.files = {m_folder->write("panel.ipc", statisticsPanel())}, .store = m_location->store()};
    }

    void anEmptyViewSaysHowToFillItAndFollowsTheLog() {
        const StatisticsDesk desk(m_launch);
        COUNTED(desk.text("statisticsMessage").contains("Import a tester's fault list"), true);
        importRows();
        COUNTED(desk.text("faultsFigure"), "7");
        QCOMPARE(desk.text("boardsFigure"), "13");
        QCOMPARE(desk.text("firstPassFigure"), "50.0%");
        QCOMPARE(desk.text("inRepairFigure"), "50.0%");
        QVERIFY(desk.clickBar("yieldChart", "2026-03-02").contains("In repair: 6 (50.0%)"));
        QVERIFY(desk.text("statisticsRemark").startsWith("Yield leaves out 1 board"));
    }

    void aBarOrAFlagListsItsFaultsAndLightsThem() {
        importRows();
        StatisticsDesk desk(m_launch);
        COUNTED(desk.column("chosenFaults", 1).size(), 7);
        QCOMPARE(desk.clickBar("imageChart", "Image 1"), "Faults: 1. Boards: 7. Failed their first test: 1.");
        COUNTED(desk.column("chosenFaults", 1), QStringList{"LATE"});

        QCOMPARE(desk.column("statisticsFlags", 0).at(0).section('\n', 0, 0), "Short N3 – N4 repeats on image 2");
        clickCell(desk.find<QTreeView>("statisticsFlags"), 0);
        COUNTED(desk.column("chosenFaults", 1), QStringList({"BAD6", "BAD5", "BAD4", "BAD3", "BAD2", "BAD1"}));
        COUNTED(desk.litNames(), QStringList({"N3", "N4"}));

        desk.showTab(1);
        QVERIFY(desk.clickBar("netChart", "<b>A&B").startsWith("Faults: 1 (7.7%)"));
        COUNTED(desk.litNames(), QStringList{"<b>A&B"});
        QCOMPARE(desk.column("chosenFaults", 4), QStringList{"<b>A&B"});
        desk.press(Qt::Key_Up);
        COUNTED(desk.litNames(), QStringList{"N4"});
        QTest::mouseClick(&desk.find<QPushButton>("showAllFaults"), Qt::LeftButton);
        COUNTED(desk.column("chosenFaults", 1).size(), 7);
    }

    void datesNarrowTheCountAndYieldNeedsPasses() {
        importRows();
        const StatisticsDesk desk(m_launch);
        COUNTED(desk.text("faultsFigure"), "7");
        auto& from = desk.find<QDateEdit>("statisticsFrom");
        QCOMPARE(from.date(), QDate(2026, 3, 2));
        from.setCurrentSection(QDateTimeEdit::DaySection);
        QTest::keyClick(&from, Qt::Key_Up);
        COUNTED(desk.text("faultsFigure"), "1");
        QCOMPARE(desk.text("firstPassFigure"), "–");
        QVERIFY(desk.find<QWidget>("yieldChart").accessibleDescription().contains("boards that passed"));
        QTest::keyClick(&from, Qt::Key_Up);
        COUNTED(desk.text("statisticsMessage").contains("on these dates"), true);
        auto& range = desk.find<QComboBox>("statisticsRange");
        for (int step = 0; step < range.count(); ++step) {
            QTest::keyClick(&range, Qt::Key_Up);
        }
        QCOMPARE(range.currentText(), "All dates");
        COUNTED(desk.text("faultsFigure"), "7");
    }

    void theHeatMapShowsAConfirmedPlaceOnItsImageAndLeavesWithTheWorkspace() {
        importRows();
        StatisticsDesk desk(m_launch);
        const Job& job = *desk.bench().document.job();
        RepairLog log(*m_location);
        const LoggedJob logged = recogniseJob(log, job);
        recordVerdict(log, *logged.frameOf(job.primaryImage()), listFaults(log, logged, {.image = 2}).at(0).key,
                      {.place = ConfirmedPlace{{1}, at(20, 5.5)}, .note = "Перемычка 短路"}, {});
        auto& confirmed = desk.find<QCheckBox>("heatConfirmed");
        COUNTED(confirmed.text(), "Confirmed: 1");
        QCOMPARE(desk.find<QCheckBox>("heatSuspected").text(), "Suspected: 6");
        QCOMPARE(desk.column("chosenFaults", 6).at(1), "Перемычка 短路");
        const auto isHot = [&desk](double x) {
            const QColor colour = desk.colourAt(at(x, 5.5));
            return colour.red() > 220 && colour.blue() < 100;
        };
        QVERIFY(isHot(60) && !isHot(20));
        QTest::keyClick(&desk.find<QComboBox>("heatScope"), Qt::Key_Down);
        QVERIFY(isHot(20));
        QTest::mouseClick(&confirmed, Qt::LeftButton);
        QVERIFY(!isHot(20));
        QTest::mouseClick(&confirmed, Qt::LeftButton);
        desk.press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(!isHot(20));
    }

    void theDemoFillsEveryChartFromALogOfItsOwn() {
        const StatisticsDesk desk({.store = m_launch.store});
        COUNTED(desk.text("faultsFigure").isEmpty(), false);
        const auto charts = desk.find<QWidget>("statisticsTabs").findChildren<QGraphicsView*>();
        QCOMPARE(charts.size(), 7);
        for (const QGraphicsView* chart : charts) {
            QCOMPARE(chart->accessibleDescription(), QString()); // an empty chart's hint
        }
        const QString flags = desk.column("statisticsFlags", 0).join(' ');
        QVERIFY2(flags.contains("repeats on image 3") && flags.contains("Image 5 fails"), qPrintable(flags));
        const RepairLog demo(desk.bench().logs.current().location);
        QCOMPARE(waitingBoards(demo, findJob(demo, *desk.bench().document.job()).value()).size(), 4U);
        QCOMPARE(RepairLog(*m_location).revision(), 0);
    }
};

COPPERTRACE_TEST(StatisticsWorkspaceTest)
#include "statistics_workspace_test.moc"
