#include "tests/core/repair/controller_fixture.h"
#include "tests/support/board_builder.h"

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr const char* controlledFaults = "A,1,short,CLK,,GND\nA,1,short,DATA,,GND\nB,2,short,CLK,,GND\n";

} // namespace

class RepairControllerTest : public QObject {
    Q_OBJECT

private slots:
    void stepsWaitForTheLogAndTheSearchInOrder() {
        ControlledBench bench(controlledFaults, newLog());
        RepairController& controller = bench.controller;
        QStringList seen;
        const auto note = [&](const Station& station) {
            seen << station.serial() + (controller.diagnosis().shorts ? " searched" : "");
        };
        controller.run(note);
        controller.run([](Station& station) { station.openSerial("A"); });
        controller.run(note);
        controller.decide(Outcome::NoFaultFound);
        controller.run([](Station& station) { station.openSerial("B"); });
        controller.run(note);
        QVERIFY(controller.isBusy() && seen.isEmpty());
        bench.finishSteps();
        QCOMPARE(seen, QStringList({"", "A searched", "B searched"}));
        QVERIFY(!controller.fault()->verdict);
        bench.open("A");
        QCOMPARE(controller.station()->faults().at(0).verdict.value().decision.outcome, Outcome::NoFaultFound);
        QCOMPARE(bench.rows("verdicts"), 1);
    }

    void aFailedStepDropsThoseBehindIt() {
        ControlledBench bench(controlledFaults, newLog());
        bench.controller.run([](Station& station) { station.openSerial("A"); });
        bench.controller.record([](Station&) { throw Error("The disk is full."); });
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.message, "Not saved. The disk is full.");
        QCOMPARE(bench.controller.lastSaved(), "");
        QCOMPARE(bench.rows("verdicts"), 0);
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.message, "");
        QVERIFY(bench.controller.lastSaved().startsWith("Saved: Repaired"));
    }

    void aLimitIsAskedAboutBeforeAnythingIsSaved() {
        ControlledBench bench(controlledFaults, newLog());
        bench.controller.record(
            [](Station& station) { setRepairLimits(station.log(), station.job(), {.maxRepairs = 1}); });
        bench.open("A");
        bench.decide(Outcome::Repaired);
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.questions.size(), 1U);
        QCOMPARE(bench.rows("verdicts"), 1);

        bench.open("B");
        bench.controller.confirm(bench.questions.front(), Outcome::Scrap);
        bench.finishSteps();
        QVERIFY(bench.message.startsWith("Not saved."));
        bench.open("A");
        bench.controller.confirm(bench.questions.front(), Outcome::Scrap);
        bench.finishSteps();
        QCOMPARE(bench.controller.station()->boards().at(0).status, BoardStatus::Scrapped);
    }

    void changingAVerdictIsAskedAboutUnlessItWasDeferred() {
        ControlledBench bench(controlledFaults, newLog());
        bench.open("B");
        bench.decide(Outcome::Deferred);
        bench.decide(Outcome::NoFaultFound);
        QVERIFY(bench.questions.empty());
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.questions.size(), 1U);
        QVERIFY(!bench.questions.front().passesLimit);
        QCOMPARE(bench.rows("verdicts"), 2);
    }

    void aDefaultSuspectIsRecordedOnlyWhereItDominates() {
        // The first short has two equal gaps, and the second has one.
        BoardBuilder board;
        board.roundPad("CLK", "U1-1", at(0, 0), 1_mm);
        board.roundPad("GND", "U1-2", at(1.2, 0), 1_mm);
        board.roundPad("CLK", "U2-1", at(0, 30), 1_mm);
        board.roundPad("GND", "U2-2", at(1.2, 30), 1_mm);
        board.roundPad("DATA", "U2-3", at(2.4, 30), 1_mm);
        // In a file with pads alone no look dominates, since the short may be on a track that is not shown.
        board.track("CLK", 1, {at(0, 0), at(-3, 0), at(-3, 30), at(0, 30)});
        board.track("GND", 1, {at(1.2, 0), at(1.2, 1)});
        board.track("DATA", 1, {at(2.4, 30), at(6, 30)});
        board.board().hasAllCopper = true;
        ControlledBench bench("A,,short,CLK,,GND\nA,,short,DATA,,GND\nB,,short,CLK,,GND\n", newLog(), board.job());
        const auto recorded = [&bench](std::size_t fault) {
            return bench.controller.station()->faults().at(fault).verdict.value().decision;
        };
        bench.open("A");
        bench.decide(Outcome::Repaired);
        bench.decide(Outcome::Repaired);
        QVERIFY(!recorded(0).place);
        QVERIFY(distance(recorded(1).place.value().position, at(1.8, 30)) < 0.3_mm && !recorded(1).placeChosen);
        bench.open("B");
        bench.controller.run([&bench](Station&) { bench.controller.setFocus({FaultFocus::Kind::Look, 0, true}); });
        bench.decide(Outcome::Repaired);
        QVERIFY(recorded(0).place && recorded(0).placeChosen);
    }

    void aDraftOutlastsOtherBoardsAndJobs() {
        ControlledBench bench(controlledFaults, newLog());
        bench.open("A");
        bench.controller.draft().note = "half";
        bench.open("B");
        QCOMPARE(bench.controller.draft().note, "");
        bench.controller.stop();
        bench.open("A");
        QCOMPARE(bench.controller.draft().note, "half");
    }

    void aScanThatIsDroppedSaysSo() {
        ControlledBench bench(controlledFaults, newLog());
        bench.controller.record([](Station&) { throw Error("The disk is full."); });
        bench.controller.scan({"B"}, [](Station&) {});
        bench.finishSteps();
        QCOMPARE(bench.message, "Not saved. The disk is full. B was not opened. Scan it again.");
    }

    void stoppingDropsWaitingStepsAndTheNextOneStartsAgain() {
        ControlledBench bench(controlledFaults, newLog());
        bench.open("A");
        bench.controller.run([](Station& station) { station.openSerial("B"); });
        bench.controller.decide(Outcome::Scrap);
        bench.controller.stop();
        QVERIFY(!bench.controller.isBusy() && bench.controller.station() == nullptr);
        bench.open("A");
        QCOMPARE(bench.controller.station()->serial(), "A");
        QCOMPARE(bench.rows("verdicts"), 0);
    }

    void aLogThatCannotBeOpenedIsAProblem() {
        ControlledBench bench(controlledFaults, newLog());
        const QTemporaryDir folder;
        bench.source.location = LogLocation(folder.path());
        bench.open("A");
        QVERIFY(bench.controller.station() == nullptr && !bench.controller.problem().isEmpty());
        QCOMPARE(bench.message, bench.controller.problem());
        QCOMPARE(bench.controller.connection(), ConnectionState::Local);
    }

    void anotherStationsImportIsNoticed() {
        ControlledBench bench(controlledFaults, newLog());
        bench.open("A");
        QCOMPARE(bench.controller.overview().waiting.size(), 2U);
        RepairLog other(bench.source.location);
        importList(other, bench.source.enter(other), listOfRows("C,3,short,CLK,,GND\n", 5, "later.csv"));
        QVERIFY(bench.eventually([&] { return bench.controller.overview().waiting.size() == 3; }));
    }
};

COPPERTRACE_TEST(RepairControllerTest)
#include "repair_controller_test.moc"
