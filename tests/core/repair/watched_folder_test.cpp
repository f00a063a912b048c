#include "core/input/input_file.h"
#include "core/repair/intake/watched_folder.h"
#include "core/store/database.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/fuzz/targets.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;
using namespace std::chrono_literals;

namespace {

// Watches a folder whose lists, and the products of the testers' seeds, are bound to the job.
struct WatchedBench : QObject {
    Job job = sampleJob();
    RepairLog log{newLog()};
    LoggedJob logged = recogniseJob(log, job);
    ScratchFolder folder;
    QStringList serials;
    QStringList failures;
    int faultsNeedingPinMap = 0;
    std::unique_ptr<WatchedFolder> watcher;

    void start() {
        for (const Product& product : {WatchedFolder::productOf(folder.path()), Product{"LOGGER", {}}}) {
            bindProduct(log, product, logged.key());
        }
        watcher = std::make_unique<WatchedFolder>(
            WatchOptions{.folder = folder.path(), .interval = 5ms, .timing = {10ms, 50ms, 50ms}}, log.location(),
            Author{"ann", "bench"}, std::make_shared<Job>(job));
        connect(watcher.get(), &WatchedFolder::imported, this, [this](const ImportResult& result) {
            serials << result.serials;
            serials.sort();
        });
        connect(watcher.get(), &WatchedFolder::failed, this,
                [this](const QString&, const QString& message) { failures << message; });
        connect(watcher.get(), &WatchedFolder::pinMapNeeded, this,
                [this](int faults) { faultsNeedingPinMap += faults; });
    }
};

} // namespace

class WatchedFolderTest : public QObject {
    Q_OBJECT

private slots:
    void aListThatTheLogRefusesHoldsUpNoOther() {
        WatchedBench bench;
        // Makes the log refuse a second import of one name.
        bench.log.database().run("CREATE UNIQUE INDEX one_import_a_name ON imports (name)");
        importList(bench.log, bench.logged, listOf("serial,kind\nZ,pass\n", 0, "1.csv"));
        bench.folder.write("1.csv", "serial,kind,net_a\nA,open,CLK\n");
        bench.start();
        QTRY_COMPARE_WITH_TIMEOUT(bench.failures.size(), 1, 30'000);
        QVERIFY(bench.failures.front().startsWith("1.csv was not imported."));
        bench.folder.write("2.csv", "serial,kind,net_a\nB,open,CLK\n");
        QTRY_COMPARE_WITH_TIMEOUT(bench.serials, QStringList{"B"}, 30'000);
        QCOMPARE(bench.failures.size(), 1);

        bench.log.database().run("DROP INDEX one_import_a_name");
        QTRY_COMPARE_WITH_TIMEOUT(bench.serials, QStringList({"A", "B"}), 30'000);
    }

    void testersLogsComeInPlainOrPackedAndOnlyOnce() {
        WatchedBench bench;
        const auto copy = [&bench](const QString& seed, const QString& name) {
            bench.folder.write(name, readWholeFile(fuzzPath("seeds/" + seed)));
        };
        copy("gats-text/panel.txt", "TestResult-20260314-150900.txt");
        copy("gats-csv/panel.csv", "NGLog-20260314-150900.csv");
        copy("pin-map/fixture.adr", "fixture.ADR");
        copy("packed-log/three-boards.log.gz", "night.gz");
        bench.start();
        QTRY_COMPARE_WITH_TIMEOUT(bench.serials, QStringList({"41", "42", "TD-1"}), 30'000);
        QTRY_COMPARE_WITH_TIMEOUT(bench.faultsNeedingPinMap, 5, 30'000);
        QCOMPARE(bench.failures, QStringList());
        QCOMPARE(countRows(bench.log, "imports"), 2);
    }
};

COPPERTRACE_TEST(WatchedFolderTest)
#include "watched_folder_test.moc"
