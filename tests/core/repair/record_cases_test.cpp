#include "core/repair/records/serials.h"
#include "core/statistics/statistics.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/board_builder.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <QScopeGuard>

#include <ctime>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// Lists go in, and boards and figures come out.
struct RecordedFloor {
    Job job;
    RepairLog log{newLog()};
    LoggedJob logged = recogniseJob(log, job);
    int files = 0;

    explicit RecordedFloor(Job opened = samplePanel()) : job(std::move(opened)) {}

    // Each file is a minute newer than the last, and has a name of its own unless one is given.
    ImportResult add(const QByteArray& text, const QString& name = {}, const ImportOptions& options = {}) {
        ++files;
        return importList(log, logged, listOf(text, files, name.isEmpty() ? QString::number(files) + ".csv" : name),
                          options);
    }

    // "image status tests" for each board, such as "2 failed FPF".
    [[nodiscard]] QStringList boards(const QString& serial) const {
        QStringList lines;
        for (const BoardRecord& board :
             boardRecords(log, logged, attemptsOf(log, logged, serial), settingsOf(log, logged).images)) {
            QString tests;
            for (const Attempt& attempt : board.attempts) {
                tests += attempt.passed ? 'P' : 'F';
            }
            lines << QString("%1 %2 %3").arg(board.image.number.value_or(0)).arg(keyOf(board.status), tests);
        }
        return lines;
    }

    QStringList workList(const QString& serial) {
        Station station(log, logged);
        station.openSerial(serial);
        QStringList subjects;
        for (const WorkedFault& fault : station.faults()) {
            subjects << netNamesOf(job, fault.placed).join('-');
        }
        return subjects;
    }

    void decide(const QString& serial, const Decision& decision = {}) {
        Station station(log, logged);
        station.openSerial(serial);
        station.decide(decision);
    }

    [[nodiscard]] Statistics statistics() const { return statisticsOf(log, logged); }

    // "boards/passed first/passed last/in repair"
    [[nodiscard]] QString yield() const {
        const Yield all = statistics().yield.value_or(Yield());
        return QString("%1/%2/%3/%4").arg(all.boards).arg(all.passedFirst).arg(all.passedLast).arg(all.inRepair);
    }

    [[nodiscard]] QList<qint64> faultsByImage() const {
        QList<qint64> counts;
        for (const ImageCount& image : statistics().byImage) {
            counts << image.faults;
        }
        return counts;
    }
};

const QByteArray datedHeadings = "serial,date,kind,net_a,net_b\n";
const QByteArray timedHeadings = "serial,image,time,kind,net_a,net_b\n";
const QByteArray untimedHeadings = "serial,kind,net_a,net_b\n";
const QByteArray lotWithTypo = untimedHeadings + "A,short,CLK,GND\nB,open,DATA\nC,short,CLOK,GND\nD,pass\n";
const QByteArray mendedLot = QByteArray(lotWithTypo).replace("CLOK", "CLK");

} // namespace

class RecordCasesTest : public QObject {
    Q_OBJECT

private slots:
    void withDatesAloneTheOrderOfImportOrdersADay_data() {
        QTest::addColumn<QByteArray>("third");
        QTest::newRow("another fault") << QByteArray("C,2026-05-04,pass\nA,2026-05-04,open,DATA\n");
        QTest::newRow("the same fault") << QByteArray("C,2026-05-04,pass\nA,2026-05-04,short,CLK,GND\n");
    }

    void withDatesAloneTheOrderOfImportOrdersADay() {
        QFETCH(QByteArray, third);
        RecordedFloor floor(sampleJob());
        floor.add(datedHeadings + "A,2026-05-04,short,CLK,GND\nB,2026-05-04,pass\n");
        floor.add(datedHeadings + "A,2026-05-04,pass\n");
        QVERIFY(!floor.add(datedHeadings + third).question);
        QCOMPARE(floor.boards("A"), QStringList{"1 failed FPF"});
        QCOMPARE(floor.yield(), "3/2/2/1");
        const Attempt last = attemptsOf(floor.log, floor.logged, "A").back();
        QCOMPARE(testTimeText(last.testedAt, last.timeKind), "2026-05-04");
    }

    void aDateAloneComesAfterThatDaysEarlierImports() {
        RecordedFloor floor(sampleJob());
        floor.add(timedHeadings + "A,,2026-05-04 15:00,pass\nA,,2026-05-05 09:00,open,DATA\n");
        floor.add(datedHeadings + "A,2026-05-04,short,CLK,GND\n");
        QCOMPARE(floor.boards("A"), QStringList{"1 failed PFF"});
    }

    void rowsWithNoTimeKeepTheirOrderAndSayWhoseTimeTheyHave() {
        RecordedFloor floor(sampleJob());
        floor.add(untimedHeadings + "A,pass\nB,pass\nA,short,CLK,GND\n");
        QCOMPARE(floor.boards("A"), QStringList{"1 failed PF"});
        QCOMPARE(floor.yield(), "2/2/1/1");
        const Attempt last = attemptsOf(floor.log, floor.logged, "A").back();
        QVERIFY(testTimeText(last.testedAt, last.timeKind).endsWith("(time of the file)"));
        const ImportResult older = importList(floor.log, floor.logged, listOf(untimedHeadings + "A,pass\n", -60));
        QVERIFY(older.diagnostics.at(0).message.contains("older than the latest test of 1 board"));
        QCOMPARE(floor.boards("A"), QStringList{"1 failed PPF"});
    }

    void rowsSecondsApartAreOneTest() {
        RecordedFloor floor(sampleJob());
        floor.add(timedHeadings + "A,,2026-05-04 08:15:01,short,CLK,GND\nA,,2026-05-04 08:15:03,short,DATA,GND\n"
                                  "A,,2026-05-04 08:15:20,open,CLK\n");
        QCOMPARE(floor.boards("A"), QStringList{"1 failed F"});
        QCOMPARE(floor.workList("A"), QStringList({"CLK-GND", "DATA-GND", "CLK"}));
        floor.add(timedHeadings + "A,,2026-05-04 08:15:50,short,GND,CLK\n");
        QCOMPARE(floor.boards("A"), QStringList{"1 failed FF"});
    }

    void aFaultWithNoVerdictAndNoPassAfterItStaysInTheWorkList() {
        RecordedFloor floor(sampleJob());
        floor.add(timedHeadings + "A,,2026-05-04 08:00,short,CLK,GND\nA,,2026-05-04 08:00,open,DATA\n"
                                  "A,,2026-05-04 08:00,open,CLK\n");
        floor.decide("A");
        floor.add(timedHeadings + "A,,2026-05-04 11:00,open,CLK\n");
        QCOMPARE(floor.workList("A"), QStringList({"CLK", "DATA"}));
        floor.decide("A");
        QCOMPARE(waitingBoards(floor.log, floor.logged).at(0).openFaults, 1);
        floor.decide("A");
        QCOMPARE(floor.workList("A"), QStringList({"CLK", "DATA"}));
        QCOMPARE(floor.boards("A"), QStringList{"1 awaiting-retest FF"});
        QVERIFY(waitingBoards(floor.log, floor.logged).empty());
        QCOMPARE(boardsAwaitingRetest(floor.log, floor.logged).at(0).serial, "A");
        QCOMPARE(floor.statistics().boardsInRepair, 1);
        floor.add(timedHeadings + "A,,2026-05-04 12:00,pass\n");
        QCOMPARE(floor.boards("A"), QStringList{"1 repaired FFP"});
        QVERIFY(floor.workList("A").isEmpty() && floor.statistics().boardsInRepair == 0);
    }

    void aBoardKeepsTheImageOfItsFirstTest() {
        RecordedFloor floor;
        const QByteArray headings = "serial,panel,image,time,kind,net_a\n";
        floor.add(headings + "B3,RETEST,1,2026-05-04 14:00,open,GND\nB3,RETEST2,2,2026-05-04 15:00,pass\n");
        floor.add(headings + "B1,P,1,2026-05-04 08:00,pass\nB3,P,3,2026-05-04 08:00,open,CLK\n");
        QCOMPARE(floor.boards("B3"), QStringList{"3 passed FFP"});
        QCOMPARE(floor.faultsByImage(), QList<qint64>({0, 0, 2}));
        QCOMPARE(floor.statistics().byImage.at(2).failedBoards, 1);
    }

    void aCorrectedImageTableMendsTheHistory() {
        RecordedFloor floor;
        const QByteArray headings = "serial,tester_board,time,kind,net_a,net_b\n";
        const QByteArray first = headings + "P,1,2026-05-04 08:00,short,CLK,GND\nP,2,2026-05-04 08:00,pass\n"
                                            "P,3,2026-05-04 08:00,pass\n";
        floor.add(first, "first.csv", {.assumeImages = true});
        floor.decide("P");
        confirmImageTable(floor.log, floor.logged, {{1, 3}, {2, 2}, {3, 1}});
        QCOMPARE(floor.add(first, "first.csv").newTests, 0);
        floor.add(headings + "P,1,2026-05-04 10:00,pass\n");
        QCOMPARE(floor.boards("P"), QStringList({"1 passed P", "2 passed P", "3 repaired FP"}));
        QCOMPARE(floor.faultsByImage(), QList<qint64>({0, 0, 1}));
        QCOMPARE(floor.yield(), "3/2/3/0");
        confirmImageTable(floor.log, floor.logged, {{1, 2}, {2, 3}, {3, 1}});
        QCOMPARE(floor.faultsByImage(), QList<qint64>({0, 1, 0}));
    }

    void aLateFileJoinsItsBoard() {
        const QByteArray failure = timedHeadings + "A,3,2026-05-04 08:00,short,CLK,GND\n";
        const QByteArray pass = timedHeadings + "A,,2026-05-04 10:00,pass\n";
        for (const bool inOrder : {true, false}) {
            RecordedFloor floor;
            floor.add(inOrder ? failure : pass);
            floor.add(inOrder ? pass : failure);
            QCOMPARE(floor.boards("A"), QStringList{"3 passed FP"});
            QCOMPARE(floor.statistics().boards, 1);
        }
    }

    void aPanelsPassClearsEveryImage() {
        RecordedFloor floor;
        floor.add(timedHeadings + "P,2,2026-05-04 08:00,short,CLK,GND\nP,3,2026-05-04 08:00,open,DATA\n"
                                  "P,,2026-05-04 10:00,pass\n"
                                  "Q,2,2026-05-04 08:00,short,CLK,GND\nQ,1,2026-05-04 09:00,pass\n");
        QCOMPARE(floor.boards("P"), QStringList({"2 passed FP", "3 passed FP"}));
        // One image's pass says nothing of another.
        QCOMPARE(floor.boards("Q"), QStringList({"1 passed P", "2 failed F"}));
        QCOMPARE(floor.yield(), "4/1/3/1");
        floor.add("serial,panel,image,time,kind,net_a\nR,LOT,1,2026-05-04 08:00:01,open,CLK\nR,LOT,2,2026-05-04 "
                  "08:00:09,pass\n");
        QCOMPARE(floor.boards("R"), QStringList({"1 failed F", "2 passed P"}));
    }

    void anEditedListRaisesAQuestionAndEitherAnswerHolds() {
        RecordedFloor floor(sampleJob());
        floor.add(lotWithTypo, "lot.csv");
        floor.decide("A");
        const std::optional<ListQuestion> question =
            questionAbout(floor.log, floor.logged, listOf(mendedLot, 5, "lot.csv"));
        QVERIFY(question && question->assumed == ListReading::Retest && question->message.contains("3 of the 4"));
        const ImportResult edited = floor.add(mendedLot, "lot.csv", {.reading = ListReading::Edited});
        QVERIFY(edited.newTests == 0 && edited.newFaults == 1 && !edited.question);
        QCOMPARE(floor.statistics().faults, 3);
        QCOMPARE(floor.workList("C"), QStringList{"CLK-GND"});
        QCOMPARE(floor.boards("A"), QStringList{"1 awaiting-retest F"});

        // A mended serial takes the wrong board away, but what has a verdict stays.
        floor.add(QByteArray(mendedLot).replace("D,pass", "E,pass").replace("A,short,CLK,GND\n", ""), "lot.csv",
                  {.reading = ListReading::Edited});
        QVERIFY(floor.boards("D").isEmpty() && floor.boards("E").size() == 1 && floor.boards("A").size() == 1);
    }

    void aListTakenForARetestCanBeMadeAnEditAfterwards() {
        RecordedFloor floor(sampleJob());
        floor.add(lotWithTypo, "lot.csv");
        const FaultList mended = listOf(mendedLot, 5, "lot.csv");
        QVERIFY(importList(floor.log, floor.logged, mended).question);
        QCOMPARE(floor.boards("A"), QStringList{"1 failed FF"});
        for (int round = 0; round < 2; ++round) {
            importList(floor.log, floor.logged, mended, {.reading = ListReading::Edited});
            QCOMPARE(floor.boards("A"), QStringList{"1 failed F"});
            QCOMPARE(floor.statistics().faults, 3);
            QCOMPARE(floor.workList("C"), QStringList{"CLK-GND"});
        }
    }

    void aTypoMendedInATimedListIsWithdrawnOnRequest() {
        RecordedFloor floor(sampleJob());
        const QByteArray rows = timedHeadings + "A,,2026-05-04 08:00,pass\nB,,2026-05-04 08:05,open,DTA\n";
        floor.add(rows, "lot.csv");
        const FaultList mended = listOf(QByteArray(rows).replace("DTA", "DATA"), 5, "lot.csv");
        QVERIFY(importList(floor.log, floor.logged, mended).question);
        QCOMPARE(floor.workList("B"), QStringList({"DTA", "DATA"}));
        importList(floor.log, floor.logged, mended, {.reading = ListReading::Edited});
        QCOMPARE(floor.workList("B"), QStringList{"DATA"});
    }

    void anExportThatOverlapsTheLastAddsOnlyWhatIsNew() {
        RecordedFloor floor(sampleJob());
        const QByteArray shared = "B,2026-05-05,short,CLK,GND\nC,2026-05-05,pass\n";
        floor.add(datedHeadings + "A,2026-05-04,open,DATA\n" + shared);
        const FaultList next = listOf(datedHeadings + shared + "D,2026-05-06,pass\n", 5, "next.csv");
        const ImportResult result = importList(floor.log, floor.logged, next);
        QVERIFY(result.newTests == 1 && result.question && result.question->assumed == ListReading::Edited);
        QCOMPARE(floor.statistics().faults, 2);
        QCOMPARE(importList(floor.log, floor.logged, next, {.reading = ListReading::Retest}).newTests, 2);
        QCOMPARE(floor.boards("B") + floor.boards("D"), QStringList({"1 failed FF", "1 passed P"}));
    }

    void theSameFileAfterARepairMayBeARetest() {
        RecordedFloor floor(sampleJob());
        const QByteArray rows = untimedHeadings + "A,short,CLK,GND\n";
        floor.add(rows, "result.csv");
        QVERIFY(!floor.add(rows, "result.csv").question);
        floor.decide("A");
        const FaultList again = listOf(rows, 30, "result.csv");
        QVERIFY(importList(floor.log, floor.logged, again).question);
        QCOMPARE(floor.boards("A"), QStringList{"1 awaiting-retest F"});
        for (int round = 0; round < 2; ++round) {
            importList(floor.log, floor.logged, again, {.reading = ListReading::Retest});
            QCOMPARE(floor.boards("A"), QStringList{"1 failed FF"});
        }
    }

    void rowsWithNoSerialAreNeverRetestsOfEachOther() {
        RecordedFloor floor(sampleJob());
        floor.add("kind,net_a,net_b\npass\npass\nshort,CLK,GND\npass\n", "day.csv");
        QCOMPARE(floor.yield(), "4/3/3/1");
        QVERIFY(floor.boards("day.csv").isEmpty());
        QCOMPARE(waitingBoards(floor.log, floor.logged).at(0).serial, "day.csv:4");

        floor.add(untimedHeadings + "A,short,CLK,GND\n,open,DATA\nB,open,GND\n,open,CLK\n", "gaps.csv");
        QCOMPARE(floor.workList("gaps.csv:3") + floor.workList("gaps.csv:5"), QStringList({"DATA", "CLK"}));

        floor.add("kind,net_a\nopen,CLK\nopen,GND\n", "one.csv");
        floor.add("kind,net_a\nopen,DATA\n", "one.csv");
        QCOMPARE(floor.boards("one.csv"), QStringList({"1 failed F", "1 failed F"}));
    }

    void aChangeOfSummerTimeKeepsTheListsOrderInEveryZone() {
#ifdef Q_OS_UNIX
        const QByteArray before = qgetenv("TZ");
        const auto setZone = [](const QByteArray& zone) {
            zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
            tzset();
        };
        const auto restore = qScopeGuard([&] { setZone(before); });
        setZone("Europe/Berlin");
        RecordedFloor floor(sampleJob());
        const QByteArray rows = "B,,2026-03-29 02:30,open,DATA\nB,,2026-03-29 03:10,pass\n"
                                "A,,2026-10-25 02:50,pass\nA,,2026-10-25 02:10,short,CLK,GND\n"
                                "C,,2026-10-25 23:50,pass\nD,,2026-10-26 00:05,pass\n";
        floor.add(timedHeadings + rows);
        QCOMPARE(floor.boards("A") + floor.boards("B"), QStringList({"1 failed PF", "1 passed FP"}));
        // That day has 25 hours.
        QCOMPARE(statisticsOf(floor.log, floor.logged, {QDate(2026, 10, 1), {}}).yieldOverTime.at(0).yield.boards, 2);
        setZone("Asia/Kolkata");
        QCOMPARE(floor.add(timedHeadings + "E,,2026-01-05 08:00,pass\n" + rows).newTests, 1);
#else
        QSKIP("Needs the TZ variable");
#endif
    }

    void aDayWithNoPassCountsWhereItsListReportsPasses() {
        RecordedFloor floor(sampleJob());
        const QByteArray failures = timedHeadings + "A,,2026-05-04 23:50,open,CLK\nB,,2026-05-04 23:55,open,GND\n";
        floor.add(failures, "night.csv");
        QVERIFY(!floor.statistics().yield);
        floor.add(failures + "C,,2026-05-05 00:05,pass\nD,,2026-05-05 00:10,pass\n", "night.csv");
        floor.add(timedHeadings + "E,,2026-05-06 08:00,open,CLK\n");
        QCOMPARE(floor.yield(), "4/2/2/2");
        QCOMPARE(floor.statistics().boards, 5);
    }

    void faultsNamedByPlaceGoToTheirOwnImages() {
        RecordedFloor floor;
        const QByteArray rows = "serial,time,kind,point_a,point_b\nP,2026-05-04 08:00,short,\"@60,10\",\"@60,11\"\n"
                                "P,2026-05-04 08:00,open,\"@130,12\",\"@110,12\"\n";
        floor.add(rows);
        QCOMPARE(floor.boards("P"), QStringList({"2 failed F", "3 failed F"}));
        QCOMPARE(floor.workList("P"), QStringList({"CLK-GND", "DATA"}));
        QCOMPARE(floor.faultsByImage(), QList<qint64>({0, 1, 1}));
        QCOMPARE(splitByImage(floor.job, listOf(rows).boards.at(0)).at(1).image, 3);
    }

    void aPinMapPlacesTheFaultsThatAreAlreadyInTheLog() {
        RecordedFloor floor;
        floor.add("serial,kind,point_a,point_b\nP,short,101,102\nP,open,203\n");
        QCOMPARE(floor.statistics().faultsWithoutImage, 2);
        PinMap map{"fixture", {{"101", {"CLK", {}, 1}}, {"102", {"GND", {}, 1}}, {"203", {"DATA", {}, 2}}}};
        setPinMap(floor.log, floor.logged, map);
        QCOMPARE(floor.workList("P"), QStringList({"CLK-GND", "DATA"}));
        QCOMPARE(floor.faultsByImage(), QList<qint64>({1, 1, 0}));
        map.pins["203"] = {"GND", {}, 3};
        setPinMap(floor.log, floor.logged, map);
        QCOMPARE(floor.boards("P"), QStringList({"1 failed F", "3 failed F"}));
        QCOMPARE(floor.statistics().byNet.at(0).key + QString::number(floor.statistics().byNet.at(0).count), "GND2");
    }

    void twoBoardsWithNoPointsAndOneNameAreTwoJobs() {
        const auto tracksAlone = [](double length) {
            BoardBuilder builder;
            builder.track("CLK", 1, {at(0, 0), at(length, 0)});
            return builder.job();
        };
        RecordedFloor floor(tracksAlone(9));
        const Job other = tracksAlone(90);
        QVERIFY(recogniseJob(floor.log, other).key() != floor.logged.key());
        QCOMPARE(findJob(floor.log, tracksAlone(9)).value().key(), floor.logged.key());
    }

    void aFaultWithHundredsOfNamesIsKeptWhole() {
        RecordedFloor floor(sampleJob());
        // Digits that do not repeat, since PostgreSQL compresses what it indexes.
        QString noise;
        ReportedFault fault{.kind = FaultKind::Other};
        for (quint64 pin = 1; pin <= 800; ++pin) {
            fault.ends.push_back({.net = 'N' + QString::number(pin * 0x9E37'79B9'7F4A'7C15, 36)});
            noise += fault.ends.back().net;
        }
        const ReportedFault longName{.kind = FaultKind::Open, .ends = {{.net = noise}}};
        importList(floor.log, floor.logged,
                   {.name = "pins.ict", .boards = {{.serial = noise, .faults = {fault, longName}}}});
        floor.decide(noise, {.cause = noise});
        QCOMPARE(floor.workList(noise).at(0).count('-'), 799);
        const Statistics statistics = floor.statistics();
        QCOMPARE(statistics.byNet.size(), 801U);
        QCOMPARE(listFaults(floor.log, floor.logged, statistics.byCause.at(0).filter).size(), 1U);
    }
};

COPPERTRACE_TEST(RecordCasesTest)
#include "record_cases_test.moc"
