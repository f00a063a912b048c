#include "core/statistics/heat_map.h"
#include "core/statistics/statistics.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// Times are local, as the days of a range are. The list of 3 March has no passes, and A2 passes its retest on the 4th.
const QByteArray threeDaysOfTests = "A1,1,pass,,,,,,2026-03-02 00:00:00\n"
                                    "A2,2,short,CLK,,GND,,,2026-03-02 10:00:00\n"
                                    "A2,2,open,DATA,,,,,2026-03-02 10:00:00\n"
                                    "A3,3,short,CLK,,GND,,,2026-03-02 11:00:00\n"
                                    "A4,1,pass,,,,,,2026-03-02 23:59:59\n"
                                    "A2,2,pass,,,,,,2026-03-04 09:00:00\n"
                                    "C1,1,pass,,,,,,2026-03-04 09:00:00\n";
const QByteArray failuresAlone = "B1,2,open,CLK,,,,,2026-03-03 00:00:00\n"
                                 "B2,2,short,CLK,,NOWHERE,,,2026-03-03 23:59:59\n";

QString countsText(const std::vector<FaultCount>& counts) {
    QStringList words;
    for (const FaultCount& count : counts) {
        words << count.key + '=' + QString::number(count.count);
    }
    return words.join(' ');
}

struct CountedLot {
    Job job = samplePanel();
    RepairLog log{newLog()};
    LoggedJob logged = recogniseJob(log, job);

    CountedLot() {
        importList(log, logged, listOfRows(threeDaysOfTests));
        importList(log, logged, listOfRows(failuresAlone, 0, "failures.csv"));
    }

    VerdictKey decide(const QString& serial, FaultKind kind, Decision decision, int seconds = 30) {
        decision.startedAt = QDateTime::currentDateTimeUtc().addSecs(-seconds);
        const std::vector<ListedFault> faults = listFaults(log, logged, {.kind = kind});
        return recordVerdict(log, *logged.frameOf(job.primaryImage()),
                             std::ranges::find(faults, serial, &ListedFault::serial)->key, decision, {});
    }
};

} // namespace

class StatisticsTest : public QObject {
    Q_OBJECT

private slots:
    void countsBoardsAndFaults() {
        const CountedLot lot;
        const Statistics all = statisticsOf(lot.log, lot.logged);
        QCOMPARE(all.boards, 7);
        QCOMPARE(all.failedBoards, 4);
        QCOMPARE(all.faults, 5);
        QCOMPARE(countsText(all.byNet), "CLK=4 GND=2 DATA=1 NOWHERE=1");
        QCOMPARE(countsText(all.byKind), "short=3 open=2");
        QCOMPARE(all.byImage.size(), 3U);
        QCOMPARE(all.byImage[0].faults, 0);
        QCOMPARE(all.byImage[1].faults, 4);
        QCOMPARE(all.byImage[1].failedBoards, 3);
        QVERIFY(!all.noFaultFoundRate && !all.medianRepairSeconds);
    }

    void yieldCountsOnlyDaysWithPasses() {
        const CountedLot lot;
        const Statistics all = statisticsOf(lot.log, lot.logged);
        QCOMPARE(all.yield.value().boards, 5);
        QCOMPARE(all.yieldOverTime.size(), 2U);
        QCOMPARE(all.yieldOverTime[0].dates.from, QDate(2026, 3, 2));
        QCOMPARE(all.yieldOverTime[0].yield.firstPass(), 0.5);
        QCOMPARE(all.yieldOverTime[0].yield.finalPass(), 0.75);

        const Statistics third = statisticsOf(lot.log, lot.logged, {QDate(2026, 3, 3), QDate(2026, 3, 3)});
        QCOMPARE(third.boards, 2);
        QCOMPARE(third.faults, 2);
        QVERIFY(!third.yield);
        // A retest is not a new board, and counts for the day of the first test.
        QCOMPARE(statisticsOf(lot.log, lot.logged, {QDate(2026, 3, 4), {}}).boards, 1);
        QCOMPARE(statisticsOf(lot.log, lot.logged, {{}, QDate(2026, 3, 2)}).yield.value().finalPass(), 0.75);
        QVERIFY(statisticsOf(lot.log, lot.logged, {QDate(2026, 3, 5), {}}).isEmpty());
    }

    void countsStandingVerdictsAndListsTheFaultsOfEveryBar() {
        CountedLot lot;
        lot.decide("A2", FaultKind::Short, {.cause = "artwork"}, 200);
        lot.decide("A3", FaultKind::Short, {.cause = "перемычка 短路's"}, 1000);
        lot.decide("A2", FaultKind::Open, {.outcome = Outcome::NoFaultFound});
        undoVerdict(lot.log, lot.decide("B1", FaultKind::Open, {.outcome = Outcome::Scrap}));
        lot.decide("B2", FaultKind::Short, {.outcome = Outcome::Deferred});

        const Statistics all = statisticsOf(lot.log, lot.logged);
        QCOMPARE(countsText(all.byVerdict), "repaired=2 no-fault-found=1 scrap=0 undecided=2");
        QCOMPARE(countsText(all.byCause), "artwork=1 перемычка 短路's=1");
        QCOMPARE(countsText(all.byRepairTime), "0=0 60=0 120=1 300=0 600=1 1200=0 3600=0");
        QCOMPARE(all.noFaultFoundRate.value(), 1.0 / 3);
        QCOMPARE(all.medianRepairSeconds.value() / 60, 10);
        for (const auto& bars : {all.byNet, all.byKind, all.byCause, all.byVerdict, all.byRepairTime}) {
            for (const FaultCount& bar : bars) {
                QVERIFY2(std::ssize(listFaults(lot.log, lot.logged, bar.filter)) == bar.count, qPrintable(bar.title));
            }
        }
        QCOMPARE(listFaults(lot.log, lot.logged, all.byImage[1].filter).size(), 4U);
    }

    void heatMapKeepsConfirmedApartFromSuspected() {
        CountedLot lot;
        lot.decide("A3", FaultKind::Short, {.place = ConfirmedPlace{{1}, at(10, 10.5)}});
        const HeatMap map = heatMapOf(lot.log, lot.logged, listFaults(lot.log, lot.logged, {.image = 3}));
        QCOMPARE(map.panel.size(), 1U);
        QVERIFY(map.panel[0].confirmed);
        QCOMPARE(map.panel[0].position, at(130, 10.5)); // image 3 is turned over
        QCOMPARE(map.board.at(0).position, at(10, 10.5));

        const HeatMap shorts =
            heatMapOf(lot.log, lot.logged,
                      listFaults(lot.log, lot.logged, {.dates = {{}, QDate(2026, 3, 2)}, .kind = FaultKind::Short}));
        QCOMPARE(shorts.confirmed, 1);
        QCOMPARE(shorts.suspected, 1);
        QCOMPARE(shorts.board.size(), 2U);
    }

    void flagsARepeatOnceForEachBoard() {
        CountedLot lot;
        QByteArray rows;
        for (int test = 0; test < 40; ++test) {
            const QByteArray number = QByteArray::number(10 + test);
            rows += "SAME,1,open,CLK_OUT,,,,,2026-04-01 10:" + number + ":00\n";
            rows += "P" + number + ",3,short,DATA,,CLK_OUT,,,2026-04-02 10:00:00\n";
        }
        importList(lot.log, lot.logged, listOfRows(rows, 1, "april.csv"));
        QVERIFY(statisticsOf(lot.log, lot.logged, {{}, QDate(2026, 4, 1)}).flags.empty());
        const std::vector<Flag> flags = statisticsOf(lot.log, lot.logged).flags;
        QCOMPARE(flags.at(0).title, "Short CLK_OUT – DATA repeats on image 3");
        QCOMPARE(flags[0].boards, 40);
        QCOMPARE(flags[0].among, 43);
    }
};

COPPERTRACE_TEST(StatisticsTest)
#include "statistics_test.moc"
