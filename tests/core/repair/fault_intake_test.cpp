#include "core/repair/intake/watched_folder.h"
#include "core/repair/records/held_boards.h"
#include "core/repair/station/scan.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;
using namespace std::chrono_literals;

namespace {

constexpr const char* panelLog = "{@BATCH|lamp|B\n"
                                 "{@BTEST|L-1|00|260301081500|||||||||1|L-1\n}\n"
                                 "{@BTEST|L-2|04|260301081500|||||||||2|L-1\n"
                                 "{@TS|1\n{@TS-S|1|0|2%CLK\n{@TS-D|2%GND|1}}\n{@TS-O|2%CLK|2%CLK_OUT|9}}}}";

struct Intake {
    Job job = samplePanel();
    RepairLog log{newLog()};
    LoggedJob logged = recogniseJob(log, job);

    // New tests, and new faults.
    std::pair<int, int> add(const QByteArray& rows, int minute, const QString& name = "list.csv") {
        const ImportResult result = importList(log, logged, listOfRows(rows, minute, name));
        return {result.newTests, result.newFaults};
    }
};

} // namespace

class FaultIntakeTest : public QObject {
    Q_OBJECT

private slots:
    void aListImportedTwiceAddsNothing() {
        Intake intake;
        const QByteArray rows = "A,1,short,CLK,,GND\nB,2,pass\nA,1,short,CLK,,GND\nA,1,pass\nA,1,open,DATA\n";
        QCOMPARE(intake.add(rows, 0), std::pair(4, 3));
        const qint64 revision = intake.log.revision();
        QCOMPARE(intake.add(rows, 0), std::pair(0, 0));
        QCOMPARE(intake.add(rows, 30, "copy.csv"), std::pair(0, 0));
        QCOMPARE(intake.log.revision(), revision);
    }

    void aListThatGrowsAddsOnlyWhatIsNew() {
        Intake intake;
        QByteArray rows = "A,1,pass\nB,2,short,CLK,,GND\n";
        QCOMPARE(intake.add(rows, 0), std::pair(2, 1));
        QCOMPARE(intake.add(rows.append("B,2,open,DATA\nC,3,pass\n"), 1), std::pair(1, 1));
        QCOMPARE(intake.add(rows.append("B,2,open,DATA\n"), 2), std::pair(1, 1));
        QCOMPARE(intake.add(rows.append("B,2,open,DATA\n"), 3), std::pair(1, 1));
        QCOMPARE(intake.add(rows.append("B,2,open,CLK\nB,2,pass\n"), 4), std::pair(1, 1));
        const std::vector<Attempt> attempts = attemptsOf(intake.log, intake.logged, "b");
        QCOMPARE(attempts.size(), 4);
        QVERIFY(attempts[3].passed && attempts[3].board == attempts[0].board &&
                attempts[3].timeKind == TimeKind::FileTime);
        QCOMPARE(attempts[0].testedAt.secsTo(attempts[3].testedAt), 240);
    }

    void aLaterTestIsANewAttemptOfTheSameBoard() {
        Intake intake;
        QCOMPARE(intake.add("A,2,short,CLK,,GND\n", 0, "first.csv"), std::pair(1, 1));
        QCOMPARE(intake.add("A,2,short,CLK,,GND\nA,2,open,DATA\n", 5, "second.csv"), std::pair(1, 2));
        QCOMPARE(intake.add("A,,pass\n", 9, "alone.csv"), std::pair(1, 0));
        importList(intake.log, intake.logged, listOf("serial,image,kind,panel\nA,3,pass,P7\n", 12));
        QCOMPARE(countRows(intake.log, "boards"), 1);

        const QByteArray timed = "T,1,short,CLK,,GND,,,2026-01-05T10:00:00\n";
        QCOMPARE(intake.add(timed, 10), std::pair(1, 1));
        QCOMPARE(intake.add("U,1,pass\n" + timed + "T,1,pass,,,,,,2026-01-04T10:00:00\n", 11), std::pair(2, 0));
        QVERIFY(!attemptsOf(intake.log, intake.logged, "T").back().passed);
    }

    void aTestWaitsForItsProductAndItsImage() {
        Intake intake;
        auto& [job, log, logged] = intake;
        QCOMPARE(importList(log, logged, listOf(panelLog)).heldTests, 2);
        QCOMPARE(importList(log, logged, listOf(panelLog, 1)).heldTests, 0);
        QCOMPARE(scanSerial(log, &logged, "l-2").finding, ScanFinding::HeldAside);
        const HeldGroup unbound = heldAside(log, logged).at(0);
        QCOMPARE(unbound.reason, HoldReason::UnboundProduct);

        bindProduct(log, unbound.product, logged.key());
        QCOMPARE(releaseHeld(log, logged).newTests, 0);
        const HeldGroup unconfirmed = heldAside(log, logged).at(0);
        QCOMPARE(unconfirmed.reason, HoldReason::UnconfirmedImages);
        QCOMPARE(proposedImageTable(job, {}, unconfirmed.testerBoards), ImageTable({{1, 1}, {2, 2}, {3, 3}}));
        QVERIFY_THROWS_EXCEPTION(Error, confirmImageTable(log, logged, {{1, 2}, {2, 2}}));
        QCOMPARE(countRows(log, "faults"), 0);

        confirmImageTable(log, logged, {{1, 2}, {2, 3}});
        Station station(log, logged);
        QVERIFY(heldAside(log, logged).empty() && station.openSerial("L-2"));
        QCOMPARE(station.current()->placed.image, 3);
        QVERIFY(station.settings().state == BoardState::Bare && station.settings().suggestsAssembled);
        QCOMPARE(station.panelBoards().size(), 2);

        const Job otherPanel = sampleJob({.furtherImages = {{.offset = {0_mm, 40_mm}}, {.offset = {0_mm, 80_mm}}}});
        QVERIFY(settingsOf(log, recogniseJob(log, otherPanel)).images.empty());
        QCOMPARE(importList(log, logged, listOf(QByteArray(panelLog).replace("|B", "|C"))).heldTests, 2);
        dismissHeld(log, heldAside(log, logged).at(0).boards);
        QVERIFY(heldAside(log, logged).empty());
    }

    void anotherJobsTestGoesToThatJob() {
        Intake intake;
        auto& [job, log, logged] = intake;
        const ScratchFolder scratch;
        Job other = sampleJob({.rewired = true});
        other.sources.front().path = scratch.write("torch.ipc", "999");
        const LoggedJob otherLogged = recogniseJob(log, other);
        const std::vector<fab::LayerChoice> layers{{.file = "in1.gbr", .layer = LayerNumber{2}, .negative = true},
                                                   {.file = "m.gbr", .role = fab::Role::Mask, .side = Side::Bottom}};
        rememberFiles(log, otherLogged, {.units = FileUnits::Inch, .layerChoices = layers});
        bindProduct(log, {"Torch", {}}, otherLogged.key());

        QCOMPARE(intake.add("X,1,short,CLK,,GND,,,,torch\n", 0), std::pair(0, 0));
        QCOMPARE(heldAside(log, logged).at(0).reason, HoldReason::OtherJob);
        const ScanResult scan = scanSerial(log, &logged, "X");
        QCOMPARE(scan.finding, ScanFinding::OtherJob);
        QCOMPARE(scan.files.paths, QStringList{scratch.filePath("torch.ipc")});
        QCOMPARE(scan.files.options.units, FileUnits::Inch);
        QVERIFY(scan.files.options.layerChoices == layers);
        QVERIFY(!Station(log, logged).openSerial("X"));
        QVERIFY(Station(log, otherLogged).openSerial("X"));
        QCOMPARE(scanSerial(log, &otherLogged, "X").finding, ScanFinding::ThisJob);
        QCOMPARE(scanSerial(log, nullptr, "Y").finding, ScanFinding::Unknown);
        QFile::remove(scratch.filePath("torch.ipc"));
        QVERIFY(scanSerial(log, nullptr, "X").files.paths.isEmpty());
    }

    void aLogReadWhileItIsWrittenEndsUpWhole() {
        Intake intake;
        auto& [job, log, logged] = intake;
        bindProduct(log, {"lamp", "B"}, logged.key());
        const QByteArray whole = panelLog;
        for (qsizetype length = 8; length <= whole.size(); ++length) {
            importList(log, logged, listOf(whole.left(length), static_cast<int>(length)), {.assumeImages = true});
        }
        QCOMPARE(countRows(log, "results"), 2);
        QCOMPARE(countRows(log, "faults"), 2);
        confirmImageTable(log, logged, {{2, 3}});
        QCOMPARE(imageOf(logged, attemptsOf(log, logged, "L-2").at(0), settingsOf(log, logged).images).number, 3);
    }

    void theScannerWaitsForAFileToSettle() {
        const ScratchFolder scratch;
        FolderScanner scanner(scratch.path(), {2s, 20s});
        const FolderScanner::Clock::time_point start;
        scratch.write("a.csv", "kind,net_a\n");
        scratch.write("b.csv.part", "kind,net_a\n");
        QVERIFY(scanner.scan(start).empty());
        scratch.write("a.csv", "kind,net_a\nopen,CLK\nopen,CL");
        QVERIFY(scanner.scan(start + 3s).empty());
        const auto take = [&](std::chrono::seconds after) {
            QByteArray bytes;
            for (const FolderScanner::SettledFile& file : scanner.scan(start + after)) {
                bytes += scanner.load(file)->bytes;
                scanner.markDone(file);
            }
            return bytes;
        };
        QCOMPARE(take(5s), "kind,net_a\nopen,CLK\n");
        QCOMPARE(take(6s), "");
        QCOMPARE(take(23s), "kind,net_a\nopen,CLK\nopen,CL");
        QCOMPARE(take(24s), "");
    }

    void aWatchedFolderImportsOnItsOwnThread() {
        Intake intake;
        const ScratchFolder scratch;
        const WatchedFolder watcher({.folder = scratch.path(), .interval = 5ms, .timing = {10ms, 50ms}},
                                    intake.log.location(), {"ann", "bench"}, std::make_shared<Job>(intake.job));
        int held = 0;
        QStringList serials;
        QStringList unmapped;
        connect(&watcher, &WatchedFolder::imported, this, [&](const ImportResult& result) {
            held += result.heldTests;
            serials << result.serials;
        });
        connect(&watcher, &WatchedFolder::failed, this, [&](const QString& path, const QString&, bool needsMapping) {
            unmapped << (needsMapping ? path : "");
        });
        const QString odd = scratch.write("odd.csv", "a;b\n1;2\n");
        scratch.write("1.csv", "serial,kind,net_a\nA,open,CLK\n");
        QTRY_COMPARE_WITH_TIMEOUT(held, 1, 30'000);
        bindProduct(intake.log, WatchedFolder::productOf(scratch.path()), intake.logged.key());
        scratch.write("2.csv", "serial,kind,net_a\nB,open,CLK\n");
        QTRY_COMPARE_WITH_TIMEOUT(serials, QStringList{"B"}, 30'000);
        QCOMPARE(unmapped, QStringList{odd});
        QVERIFY(Station(intake.log, intake.logged).openSerial("A"));
    }
};

COPPERTRACE_TEST(FaultIntakeTest)
#include "fault_intake_test.moc"
