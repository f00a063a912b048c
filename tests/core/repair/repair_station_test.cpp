#include "core/repair/records/serials.h"
#include "core/repair/station/diagnosis.h"
#include "core/review/review_marks.h"
#include "core/store/database.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/board_builder.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

Q_DECLARE_METATYPE(SampleExport)

namespace {

struct Bench {
    Job job;
    RepairLog log;
    Station station{log, recogniseJob(log, job)};

    explicit Bench(const LogLocation& location, Job opened = samplePanel(), const Author& author = {"ann", "bench 1"})
        : job(std::move(opened)), log(location, author) {}

    void add(const QByteArray& rows, int minute = 0) {
        importList(log, station.job(), listOfRows(rows, minute));
        station.refresh();
    }
};

constexpr const char* threeFaults = "A,3,short,CLK,,GND\nA,3,open,DATA,U1-3,,J1-3\nA,3,component,,R1\n";

} // namespace

class RepairStationTest : public QObject {
    Q_OBJECT

private slots:
    void worksABoardThroughAndResumes() {
        const LogLocation location = newLog();
        const QString note = "'); DROP TABLE faults; -- %1 <b>焊桥</b> мост";
        {
            Bench bench(location);
            bench.add(threeFaults);
            QVERIFY(!bench.station.resume() && !bench.station.openSerial("0A") && bench.station.openSerial(" a "));
            bench.station.decide({.place = ConfirmedPlace{{2}, at(12, 10.5)},
                                  .cause = "excess-copper",
                                  .note = note,
                                  .photo = QByteArray("\x89PNG\0\xFF", 6)});
            QCOMPARE(bench.station.currentIndex(), 1);
            bench.station.answer(pinOf(bench.job, "J1-1"), true);
        }
        Bench bench(location);
        Station& station = bench.station;
        QVERIFY(station.resume());
        QCOMPARE(station.serial(), "A");
        QCOMPARE(station.currentIndex(), 1);
        QCOMPARE(station.current()->answers.at(0).point, pinOf(bench.job, "J1-1"));
        const Verdict first = station.faults()[0].verdict.value();
        QCOMPARE(first.decision.note, note);
        QCOMPARE(first.decision.place->position, at(12, 10.5));
        QCOMPARE(first.stamp.author.name, "ann");
        QVERIFY(first.decision.startedAt.isValid() && first.hasPhoto);
        QCOMPARE(photoOf(bench.log, first.key), QByteArray("\x89PNG\0\xFF", 6));

        station.decide({Outcome::Deferred});
        station.decide({Outcome::NoFaultFound});
        QVERIFY(!station.isFinished());
        QCOMPARE(waitingBoards(bench.log, station.job()).at(0).openFaults, 1);
        station.selectPrevious();
        station.decide({Outcome::Repaired});
        QVERIFY(station.isFinished() && waitingBoards(bench.log, station.job()).empty());
        QCOMPARE(station.boards().at(0).status, BoardStatus::AwaitingRetest);
    }

    void undoGoesBackStepByStepAndErasesNothing() {
        Bench bench(newLog());
        Station& station = bench.station;
        bench.add(threeFaults);
        station.openSerial("A");
        station.decide({Outcome::Deferred});
        station.answer(pinOf(bench.job, "J1-1"), false);
        station.select(0);
        station.decide({Outcome::Scrap});
        QVERIFY(station.isFinished() && station.boards()[0].status == BoardStatus::Scrapped);

        station.undo();
        QCOMPARE(station.current()->verdict->decision.outcome, Outcome::Deferred);
        QCOMPARE(station.boards()[0].status, BoardStatus::Failed);
        station.undo();
        QVERIFY(station.currentIndex() == 1 && station.current()->answers.empty());
        station.undo();
        QVERIFY(!station.canUndo() && !station.current()->verdict);
        QCOMPARE(station.current()->history.size(), 2);
        QCOMPARE(station.current()->history[1].undone->author.name, "ann");
        QCOMPARE(countRows(bench.log, "probe_answers"), 1);
    }

    void twoStationsSeeEachOther() {
        const LogLocation location = newLog();
        Bench one(location);
        Bench two(location, samplePanel(), {"bo", "bench 2"});
        one.add(threeFaults);
        QVERIFY(one.station.openSerial("A") && two.station.openSerial("A"));
        QCOMPARE(two.station.othersHere().at(0).name, "ann");
        QVERIFY(!two.station.refresh());
        one.station.decide({Outcome::Repaired});
        QVERIFY(errorOf([&] { two.station.decide({Outcome::Scrap}); }).contains("not saved"));
        QCOMPARE(two.station.current()->verdict->stamp.author.name, "ann");
        QVERIFY(!two.station.canUndo());
        two.station.undoVerdict();
        QVERIFY(one.station.refresh() && !one.station.faults()[0].verdict);
    }

    void limitsWarnBeforeTheyArePassed() {
        Bench bench(newLog());
        Station& station = bench.station;
        setRepairLimits(bench.log, station.job(), {.maxRepairs = 1, .innerLayerMeansScrap = true});
        bench.add(threeFaults);
        station.openSerial("A");
        QVERIFY(station.warningsFor({.place = ConfirmedPlace{{4}, at(1, 1)}}).isEmpty());
        QVERIFY(station.warningsFor({.place = ConfirmedPlace{{3}, at(1, 1)}}).value(0).contains("inner layer"));
        station.decide({});
        station.select(0);
        QVERIFY(station.warningsFor({}).isEmpty());

        bench.add("A,3,open,CLK\n", 5);
        QCOMPARE(station.faults().size(), 3); // two of the first test still have no verdict
        QCOMPARE(station.boards()[0].attempts.size(), 2);
        QCOMPARE(station.warningsFor({}), QStringList{"This would be repair 2 on this board, and the job allows 1."});
        QVERIFY(station.warningsFor({Outcome::Scrap}).isEmpty());
    }

    void remembersWhereTheSameFaultWasFound() {
        Bench bench(newLog());
        Station& station = bench.station;
        bench.add("A,1,short,CLK,,GND\nB,2,leak,GND,,CLK\nC,3,short,CLK,,GND\nD,1,short,CLK,,DATA\nE,1,open,CLK\n"
                  "F,1,short,CLK,,GND\nG,1,short,CLK,,GND\n");
        for (const char* serial : {"A", "B", "C", "D", "E", "F"}) {
            station.openSerial(serial);
            station.decide(
                {serial[0] == 'F' ? Outcome::NoFaultFound : Outcome::Repaired, ConfirmedPlace{{1}, at(12, 10)}});
        }
        station.openSerial("G");
        QCOMPARE(station.searchOptions().confirmed.size(), 3);
        station.openSerial("A");
        QCOMPARE(station.searchOptions().confirmed.size(), 2);
        station.undo();
        station.openSerial("G");
        QCOMPARE(station.searchOptions().confirmed.size(), 2);
        station.openSerial("A");
        station.decide({.place = ConfirmedPlace{{1}, at(12, 10)}, .placeChosen = false});
        station.openSerial("G");
        QCOMPARE(station.searchOptions().confirmed.size(), 2);
    }

    void runsTheSearchThatSuitsTheFault() {
        Bench bench(newLog());
        Station& station = bench.station;
        const auto diagnosis = [&] { return diagnose(bench.job, *station.current(), station.searchOptions()); };
        bench.add("A,1,short,DATA,,GND\nA,1,open,,U1-1,,R1-1\nA,1,open,CLK,,CLK_OUT\nA,1,short,NOPE,,GND\n"
                  "B,3,short,GND,,DATA\n");
        station.openSerial("A");
        QCOMPARE(diagnosis().placeOf(0)->position, at(10, 11.5));
        station.decide({.place = diagnosis().placeOf(0)});
        QCOMPARE(diagnosis().opens->nextProbe->point, pinOf(bench.job, "TP1-1"));
        station.answer(pinOf(bench.job, "TP1-1"), true);
        QVERIFY(diagnosis().placeOf(0)->position.x > 15_mm && !diagnosis().opens->nextProbe);
        // The suspect is straight, and its position is its middle.
        const Length half = diagnosis().opens->suspects[0].length / 2;
        QVERIFY((diagnosis().placeOf(0)->within - half).abs() < 0.001_mm);
        station.decide({.place = ConfirmedPlace{{1}, at(17, 10), 2.5_mm}});
        QCOMPARE(station.faults()[1].verdict->decision.place->within, 2.5_mm);
        QCOMPARE(diagnosis().placeOf(0)->position, at(21, 10));
        station.selectNext();
        QVERIFY(!diagnosis().placeOf(0) && diagnosis().notes.at(0).contains("NOPE"));

        station.openSerial("B");
        QCOMPARE(diagnosis().historyOf(0), "Found here on 1 earlier board");
    }

    void takesFaultsAndCorrectionsByHand() {
        Bench bench(newLog());
        Station& station = bench.station;
        bench.add("A,2,short,,SW1-1,DATA\nB,1,pass\n");
        station.openSerial("A");
        QVERIFY(!station.current()->placed.isPlaced());
        station.correctName(0, station.current()->placed.names[0].nearMatches.at(1));
        QVERIFY(station.current()->placed.isPlaced() && station.current()->corrected);
        QCOMPARE(netNamesOf(bench.job, station.current()->placed), QStringList({"CLK_OUT", "DATA"}));

        const std::vector<PickedEnd> ends{{pinOf(bench.job, "U1-1")}, {pinOf(bench.job, "R1-1")}};
        station.addFault("A", *bench.job.image(2), FaultKind::Open, ends);
        QVERIFY(station.faults().size() == 2 && station.currentIndex() == 1);
        station.addFault("B", *bench.job.image(1), FaultKind::Open, ends);
        station.decide({});
        QCOMPARE(station.boards().at(0).attempts.size(), 2);
        station.addFault({}, *bench.job.image(3), FaultKind::Open, ends);
        QVERIFY(!station.serial().isEmpty() && station.current()->placed.image == 3);
        QVERIFY_THROWS_EXCEPTION(Error, station.addFault("A", *bench.job.image(2), FaultKind::Short, ends));
    }

    void aHandEntryIsWrittenWithItsVerdictAndCanBeWithdrawn() {
        Bench bench(newLog());
        Station& station = bench.station;
        bench.add("A,1,pass\n");
        const qint64 revision = bench.log.revision();
        const PointId from = pinOf(bench.job, "U1-1");
        const std::vector<PickedEnd> ends{{from}, {pinOf(bench.job, "R1-1")}};
        station.addFault("NEW", *bench.job.image(2), FaultKind::Open, ends);
        station.answer(pinOf(bench.job, "TP1-1"), true);
        station.undo();
        QVERIFY(!station.current()->isSaved() && station.current()->answers.empty());
        QVERIFY(station.openSerial("A") && !station.openSerial("NEW"));

        station.addFault("A", *bench.job.image(1), FaultKind::Open, ends);
        station.answer(pinOf(bench.job, "TP1-1"), true);
        station.addStep({.kind = StepKind::Ohms, .a = from, .b = ends[1].point, .value = 2});
        QCOMPARE(bench.log.revision(), revision);
        station.decide({Outcome::Scrap});
        QVERIFY(station.current()->isSaved() && station.current()->answers.size() == 1 &&
                station.current()->steps.size() == 1);
        QCOMPARE(station.boards().at(0).status, BoardStatus::Scrapped);
        station.withdraw();
        QVERIFY(station.faults().empty() && station.boards().at(0).status == BoardStatus::Passed);
        QCOMPARE(countRows(bench.log, "verdicts"), 1);
        QCOMPARE(
            bench.log.database()
                .value("SELECT CAST(SUM(total) AS BIGINT) FROM tallies WHERE tally IN ('kinds', 'nets', 'verdicts')")
                .toInt(),
            0);

        bench.add("B,1,open,DATA\n", 5);
        QVERIFY(station.openSerial("B") && !station.canWithdraw());
    }

    void searchStepsKeepTheirOrderAndFollowTheCopper() {
        const LogLocation location = newLog();
        Bench first(location);
        first.add("A,1,short,CLK,,GND\n");
        first.station.openSerial("A");
        const PointId pin = pinOf(first.job, "R1-1");
        const PointId other = pinOf(first.job, "J1-2");
        for (const SearchStep& step :
             {SearchStep{StepKind::Drive, pin, other, 3}, SearchStep{StepKind::Ohms, pin, other, 9},
              SearchStep{StepKind::Volts, other, pin, -0.0012},
              SearchStep{.kind = StepKind::LookRuledOut, .place = ConfirmedPlace{{1}, at(12, 10)}},
              SearchStep{.kind = StepKind::PartRuledOut, .part = first.job.boards.front().points[pin].part},
              SearchStep{StepKind::Ohms, pin, other, 7}}) {
            first.station.addStep(step);
        }
        first.station.undo();
        first.station.removeStep(first.station.current()->steps.at(1).key);

        Bench moved(location, sampleJob({.placement = {.offset = at(5, 7)}, .reversed = true}));
        moved.station.openSerial("A");
        const std::vector<LoggedStep>& steps = moved.station.current()->steps;
        QCOMPARE(steps.size(), 4U);
        QVERIFY(steps[0].kind == StepKind::Drive && steps[0].a == pinOf(moved.job, "R1-1"));
        QVERIFY(steps[1].value == -0.0012 && steps[1].a == pinOf(moved.job, "J1-2"));
        QCOMPARE(steps[2].place.value().position, at(17, 17));
        QCOMPARE(moved.job.boards.front().parts[steps[3].part].ref, "R1");
    }

    void historyFollowsTheCopperIntoAnotherExport_data() {
        QTest::addColumn<SampleExport>("form");
        const Point shift = at(-123.4567, 89.0123);
        QTest::newRow("origin and inches")
            << SampleExport{.placement = {.offset = shift}, .grid = Length::fromInches(0.0001)};
        QTest::newRow("names and order") << SampleExport{.netPrefix = "/main/", .reversed = true};
        QTest::newRow("quarter turn") << SampleExport{.placement = {false, Angle::fromDegrees(90), shift}};
        QTest::newRow("turned over") << SampleExport{.placement = {true, Angle::fromDegrees(270), shift}};
        QTest::newRow("more layers known") << SampleExport{.layerCount = 6};
    }

    void historyFollowsTheCopperIntoAnotherExport() {
        QFETCH(SampleExport, form);
        const LogLocation location = newLog();
        Bench panel(location);
        panel.add("A,3,open,DATA,\"@130,12\",,J1-3\nA,3,component,,R1\nB,1,open,DATA\n");
        panel.station.openSerial("A");
        panel.station.answer(pinOf(panel.job, "J1-1"), true);
        panel.station.decide({.place = ConfirmedPlace{{4}, at(30, 15)}});

        Bench fresh(location, sampleJob(form));
        QCOMPARE(fresh.station.job().key(), panel.station.job().key());
        QVERIFY(fresh.station.openSerial("A"));
        const WorkedFault& open = fresh.station.faults()[0];
        QVERIFY(open.placed.isPlaced() && fresh.station.faults()[1].placed.parts.size() == 1);
        QCOMPARE(open.placed.points, std::vector({pinOf(fresh.job, "U1-3"), pinOf(fresh.job, "J1-3")}));
        QCOMPARE(open.answers.at(0).point, pinOf(fresh.job, "J1-1"));
        fresh.station.openSerial("B");
        const ConfirmedPlace place = fresh.station.searchOptions().confirmed.at(0);
        QVERIFY(distance(place.position, form.placement.apply(at(30, 15))) <= 0.003_mm);
        QCOMPARE(place.layer.value, form.placement.mirrored ? 1 : form.layerCount);
    }

    void anotherDesignIsAnotherJob() {
        RepairLog log(newLog());
        const Job first = sampleJob();
        QVERIFY(!findJob(log, first));
        const JobKey key = recogniseJob(log, first).key();
        QCOMPARE(findJob(log, first)->key(), key);
        QVERIFY(!findJob(log, sampleJob({.rewired = true})));
        const auto changed = [&](const std::function<void(Board&)>& change) {
            Job job = sampleJob();
            Board board = job.boards.front();
            change(board);
            job.boards.front() = board;
            return !findJob(log, job);
        };
        QVERIFY(changed([](Board& board) { board.points.front().position.x += 0.2_mm; }));
        QVERIFY(changed([](Board& board) {
            for (TestPoint& point : board.points) {
                point.position.x = -point.position.x;
            }
        }));
        QVERIFY(!changed([](Board& board) { board.points.add({.position = at(-5, -5)}); }));
    }

    void anExportMayOmitAFewPoints() {
        const auto comb = [](const std::function<void(Table<TestPoint>&)>& change) {
            BoardBuilder builder;
            for (int pad = 0; pad < 120; ++pad) {
                builder.roundPad(QString::number(pad % 7), {}, at(pad, pad % 5), 0.5_mm);
            }
            change(builder.board().points);
            return builder.job();
        };
        RepairLog log(newLog());
        std::ignore = recogniseJob(log, comb([](auto&) {}));
        const Job omitting = comb([](auto& points) { points.pop_back(); });
        QCOMPARE(findJob(log, omitting).value().frames.begin()->second.stored({{1}, at(3, 3)}).position, at(3, 3));
        QVERIFY(!findJob(log, comb([](auto& points) { points.resize(117); })));
        QVERIFY(!findJob(log, comb([](auto& points) { points.back().net = {}; })));
        QVERIFY(!findJob(log, comb([](auto& points) { points.at(60).position.y += 0.5_mm; })));
    }

    void namesTellWhichWayASymmetricBoardLies() {
        const auto coupon = [](double sign) {
            BoardBuilder builder;
            for (const double x : {-5.0, 5.0}) {
                builder.roundPad("UPPER", {}, at(x * sign, sign), 1_mm);
                builder.roundPad("LOWER", {}, at(x * sign, -sign), 1_mm);
            }
            return builder.job();
        };
        const LogLocation location = newLog();
        Bench(location, coupon(1)).add("A,1,open,UPPER\n");
        Bench turned(location, coupon(-1));
        QVERIFY(turned.station.openSerial("A"));
        QCOMPARE(netNamesOf(turned.job, turned.station.current()->placed), QStringList{"UPPER"});
    }

    void keepsReviewMarks() {
        Bench bench(newLog());
        const JobKey job = bench.station.job().key();
        const auto pairs = ReviewKind::AdjacencyPair;
        addReviewMarks(bench.log, job, pairs,
                       {{"#1 #2", ReviewState::Flagged, "close"}, {"#1 #3", ReviewState::Accepted}});
        addReviewMarks(bench.log, job, pairs, {{"#1 #2", ReviewState::Accepted, "fine"}, {"#1 #3"}});
        QVERIFY_THROWS_EXCEPTION(Error,
                                 addReviewMarks(bench.log, job, ReviewKind::CheckFinding,
                                                {{"a", ReviewState::Waived, "tie"}, {"b", ReviewState::Waived}}));
        QVERIFY(reviewMarks(bench.log, job, ReviewKind::CheckFinding).empty());
        QCOMPARE(reviewMarks(bench.log, job, pairs).size(), 1);
        QCOMPARE(reviewMarks(bench.log, job, pairs).at("#1 #2").note, "fine");
        QCOMPARE(reviewHistory(bench.log, job, pairs).size(), 4);
    }
};

COPPERTRACE_TEST(RepairStationTest)
#include "repair_station_test.moc"
