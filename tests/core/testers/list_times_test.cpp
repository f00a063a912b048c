#include "core/testers/cell_times.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/testing.h"

#include <QScopeGuard>
#include <QTimeZone>

#include <ctime>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// The zone is given by its rule, so that it needs no zone files.
FaultList listInZone(const QByteArray& zone, const QByteArray& rows) {
    const QByteArray before = qgetenv("TZ");
    const auto restore = qScopeGuard([&before] {
        before.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", before);
        tzset();
    });
    qputenv("TZ", zone);
    tzset();
    FaultList list = listOf("serial,time,kind\n" + rows);
    for (TestedBoard& board : list.boards) {
        board.clockReading = board.writtenTime();
        board.time = board.time.toUTC();
    }
    return list;
}

constexpr const char* berlinRule = "CET-1CEST,M3.5.0,M10.5.0/3";

} // namespace

class ListTimesTest : public QObject {
    Q_OBJECT

private slots:
    void morningAndAfternoonAreReadInAnyPlace() {
        for (const char* text : {"2026/3/2 下午 1:00:00", "2026年3月2日 星期一 下午1:00", "2026/03/02 午後 01:00",
                                 "2026-03-02 오후 1:00:00", "2026-03-02 PM 1:00", "2026-03-02 1:00 p.m.",
                                 "2026/3/2 1:00 下午", "2026/3/2 下午 13:00"}) {
            QVERIFY2(readingsOfTime(text, {}) == std::vector{QDateTime({2026, 3, 2}, {13, 0})}, text);
            QVERIFY2(clockReadingsOf(text, {}).front().unknownWords.isEmpty(), text);
        }
        QCOMPARE(readingsOfTime("2026/3/2 上午 12:30", {}).at(0).time(), QTime(0, 30));
    }

    void aZoneIsApplied() {
        for (const char* text :
             {"2026-03-02 08:00:00 EST", "Mon Mar 2 05:00:00 PST 2026", "2026-03-02 21:00:00 GMT+8",
              "2026-03-02 18:30 UTC+5:30", "2026-03-02T21:00:00+08", "02.03.2026 14:00 MEZ",
              "2026-03-02 9:00 AM (GMT-4)", "Mon Mar 02 2026 21:00:00 GMT+0800 (China Standard Time)"}) {
            QVERIFY2(readingsOfTime(text, {}) == std::vector{QDateTime({2026, 3, 2}, {13, 0}, QTimeZone::utc())}, text);
        }
    }

    void aZoneThatIsNotAppliedGivesOneWarning() {
        const FaultList list = listOf("serial,time,kind\nA,2026-03-02 08:00 CST,pass\nB,2026-03-02 08:01 CST,pass\n"
                                      "C,2026-03-02 08:02 Mars/Olympus,pass\n");
        QCOMPARE(list.boards.at(0).time, QDateTime({2026, 3, 2}, {8, 0}));
        QCOMPARE(list.diagnostics.size(), 2);
        QVERIFY(list.diagnostics[0].message.contains("CST") && list.diagnostics[1].message.contains("Mars/Olympus"));
    }

    void aDateAloneIsMarked() {
        const FaultList list = listOf("serial,time,kind\nA,2026-03-02,pass\nB,2026-03-02 00:00,pass\n");
        QVERIFY(list.boards.at(0).dateOnly && !list.boards.at(1).dateOnly);
    }

    void theRepeatedHourKeepsTheListsOrder() {
        const FaultList list =
            listInZone(berlinRule, "A,2026-10-25 02:50,pass\nA,2026-10-25 02:10,pass\nA,2026-10-25 02:55,pass\n");
        const QDateTime midnight({2026, 10, 25}, {0, 0}, QTimeZone::utc());
        QCOMPARE(midnight.secsTo(list.boards.at(0).time), 50 * 60);
        QCOMPARE(midnight.secsTo(list.boards.at(1).time), 70 * 60);
        QCOMPARE(midnight.secsTo(list.boards.at(2).time), 115 * 60);
    }

    void theSkippedHourKeepsItsOrderAndItsWords() {
        const QByteArray rows =
            "A,2026-03-29 01:59,pass\nA,2026-03-29 02:10,pass\nA,2026-03-29 02:30:15,pass\nA,2026-03-29 03:00,pass\n"
            "A,2026-10-25 02:10,pass\n";
        const FaultList berlin = listInZone(berlinRule, rows);
        const FaultList elsewhere = listInZone("UTC0", rows);
        QVERIFY(std::ranges::adjacent_find(berlin.boards, std::greater_equal(), &TestedBoard::time) ==
                berlin.boards.end());
        QVERIFY(std::ranges::equal(berlin.boards, elsewhere.boards, {}, &TestedBoard::writtenTime,
                                   &TestedBoard::writtenTime));
        QCOMPARE(berlin.boards.at(2).writtenTime(), "2026-03-29T02:30:15.000");
    }

    void rowsWithNoSerialAreBoardsOfTheirOwn() {
        const FaultList blank = listOf("serial,kind,net_a\nA,open,CLK\n,open,GND\n,open,D0\nB,pass\n,open,CLK\n");
        QCOMPARE(describeList(blank), QStringList({"A/0 open CLK", "/0 open GND; open D0", "B/0 pass", "/0 open CLK"}));
        QCOMPARE(blank.diagnostics.size(), 1);
        QVERIFY(blank.diagnostics[0].source.line == 3 && blank.diagnostics[0].message.contains("2 tests"));
        const FaultList none = listOf("kind,net_a\npass\npass\nopen,CLK\npass\n");
        QCOMPARE(none.boards.size(), 4);
        QVERIFY(none.diagnostics.at(0).message.contains("No serial"));
    }
};

COPPERTRACE_TEST(ListTimesTest)
#include "list_times_test.moc"
