#include "tests/core/repair/controller_fixture.h"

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
