#include "core/repair/station/log_monitor.h"
#include "core/store/schema.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <QScopeGuard>
#include <QSemaphore>
#include <QThread>

#include <future>

using namespace coppertrace;
using namespace coppertrace::testing;
using namespace std::chrono_literals;

namespace {

constexpr int longWait = 60'000;

struct FloorStation {
    Job job = sampleJob();
    RepairLog log;
    Station station{log, recogniseJob(log, job)};

    explicit FloorStation(const QString& store, const QString& name = "bench 1", const QString& serial = "A")
        : log(LogLocation(store), {"ann", name}) {
        importList(log, station.job(), listOfRows(serial.toUtf8() + ",1,short,CLK,,GND\n"));
        station.openSerial(serial);
    }
};

// The process that serves a commit which is made but not yet answered.
QVariant awaitUnansweredCommit(Database& database) {
    QVariant process;
    std::ignore = QTest::qWaitFor(
        [&] {
            process = database.value("SELECT pid FROM pg_stat_activity WHERE wait_event = 'SyncRep'");
            return !process.isNull();
        },
        longWait);
    return process;
}

// As a technician would: again if it was not saved, and never if it was.
void decideDespiteRestart(FloorStation& bench, const QString& note) {
    std::optional<CommitToken> open;
    for (const QDeadlineTimer deadline(longWait); !deadline.hasExpired(); QThread::msleep(20)) {
        try {
            if (!open || !bench.log.wasSaved(*open)) {
                bench.station.refresh();
                bench.station.decide({.note = note});
            }
            return;
        } catch (const UnconfirmedChange& error) {
            open = error.commit();
        } catch (const ConnectionLost&) {
            continue;
        }
    }
    throw Error("The server did not come back");
}

std::vector<SqlRow> wholeTable(const QString& store, const QString& table) {
    return Database(store).rows("SELECT * FROM " + table + " ORDER BY 1, 2");
}

} // namespace

class LogServerTest : public QObject {
    Q_OBJECT

    static PrivateServer& server() { return PrivateServer::instance(); }

private slots:
    static void initTestCase() { REQUIRE_SERVER(); }

    static void init() {
        server().resume();
        server().start();
    }

    void eightWritersSurviveARestart() {
        const QString store = server().newStore();
        constexpr int each = 20;
        QSemaphore underWay;
        std::atomic<bool> restarted = false;
        std::vector<std::future<QString>> writers(8);
        for (std::size_t number = 0; number < writers.size(); ++number) {
            writers[number] = std::async(std::launch::async, errorOf, [&, number] {
                const QString name = QString::number(number);
                FloorStation bench(store, name, name);
                int count = 0;
                // However fast or slow the machine, each writes before, through and after the restart.
                for (int after = 0; after < each; after += restarted ? 1 : 0) {
                    decideDespiteRestart(bench, QString::number(count));
                    underWay.release(++count == 3 ? 1 : 0);
                }
                bench.station.refresh();
                QStringList notes;
                QStringList expected;
                for (const Verdict& verdict : bench.station.current()->history) {
                    notes << verdict.decision.note;
                }
                for (int index = 0; index < count; ++index) {
                    expected << QString::number(index);
                }
                if (notes != expected) {
                    throw Error(QString("Wrote %1, found %2").arg(QString::number(count), notes.join(' ')));
                }
            });
        }
        {
            const auto release = qScopeGuard([&] { restarted = true; });
            std::ignore = underWay.tryAcquire(8, longWait);
            server().stop();
            server().start();
        }
        for (std::future<QString>& writer : writers) {
            QCOMPARE(writer.get(), QString());
        }
        const RepairLog log{LogLocation(store)};
        QCOMPARE(countRows(log, "jobs"), 1);
        QCOMPARE(countRows(log, "standing_verdicts"), 8);
    }

    void aCommitWhoseAnswerIsLostIsSavedOnce() {
        const QString store = server().newStore();
        auto writer = std::async(std::launch::async, errorOf, [&] {
            FloorStation bench(store);
            bench.log.database().run("SET synchronous_commit = on");
            bench.station.decide({});
        });
        Database other(store);
        QVERIFY(other.value("SELECT pg_terminate_backend(?)", {awaitUnansweredCommit(other)}).toBool());
        QCOMPARE(writer.get(), QString());
        QCOMPARE(other.value("SELECT COUNT(*) FROM verdicts").toInt(), 1);
    }

    void aCommitThatIsCutOffIsNotSaved() {
        const QString store = server().newStore();
        FloorStation bench(store);
        Database other(store);
        other.run("CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS "
                  "'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60); RETURN NULL; END'");
        other.run("CREATE CONSTRAINT TRIGGER cut AFTER INSERT ON verdicts INITIALLY DEFERRED "
                  "FOR EACH ROW EXECUTE FUNCTION cut()");
        QVERIFY(errorOf([&] { bench.station.decide({}); }).contains("while saving. Nothing was saved"));
        QCOMPARE(countRows(bench.log, "verdicts"), 0);
    }

    void anOpenOutcomeIsToldAsOpenAndSettledLater() {
        const QString store = server().newStore();
        std::optional<CommitToken> receipt;
        const std::unique_ptr<QThread> writer(QThread::create([&] {
            FloorStation bench(store);
            bench.log.database().run("SET synchronous_commit = on");
            try {
                bench.station.decide({});
            } catch (const UnconfirmedChange& error) {
                receipt = error.commit();
            }
        }));
        writer->start();
        const RepairLog other{LogLocation(store)};
        const QVariant process = awaitUnansweredCommit(other.database());
        writer->requestInterruption();
        writer->wait();
        other.database().run("SELECT pg_terminate_backend(?)", {process});
        QVERIFY(receipt && other.wasSaved(*receipt));
        QVERIFY(!other.wasSaved({receipt->revision, "another station's"}));
    }

    void aChangeWithAFailedStepCannotBeCommitted() {
        RepairLog log{LogLocation(server().newStore())};
        Change change(log);
        QVERIFY_THROWS_EXCEPTION(LogError, log.database().run("NONSENSE"));
        QVERIFY_THROWS_EXCEPTION(LogError, change.commit());
    }

    void aStationSeesTheOthersAndTheServersState() {
        const QString store = server().newStore();
        FloorStation here(store);
        LogMonitor monitor(here.log.location(), here.log.author());
        PollResult poll;
        connect(&monitor, &LogMonitor::polled, &monitor, [&poll](const PollResult& found) { poll = found; });
        FloorStation there(store, "bench 2");
        QTRY_VERIFY_WITH_TIMEOUT(poll.others.contains("bench 2"), longWait);
        QCOMPARE(here.station.othersHere().at(0).station, "bench 2");
        there.station.decide({.note = "theirs"});
        QTRY_COMPARE_WITH_TIMEOUT(poll.revision, there.log.revision(), longWait);
        QVERIFY(here.station.refresh() && here.station.current()->verdict->decision.note == "theirs");
        there.log.database().run("UPDATE stations SET seen_at = seen_at - 61000");
        QVERIFY(here.station.othersHere().empty());

        server().pause();
        {
            const ScopedQueryTimeout timeout(50ms);
            QVERIFY_THROWS_EXCEPTION(ConnectionLost, here.station.decide({}));
        }
        QTRY_VERIFY_WITH_TIMEOUT(poll.error.contains("does not answer"), longWait);
        server().stop();
        QVERIFY_THROWS_EXCEPTION(ConnectionLost, here.station.decide({}));
        server().start();
        QTRY_VERIFY_WITH_TIMEOUT(poll.error.isEmpty(), longWait);
        there.station.decide({});
        QCOMPARE(countRows(here.log, "verdicts"), 2);
    }

    void copiesALogThereAndBack() {
        const ScratchFolder scratch;
        const QString file = scratch.filePath("log");
        {
            FloorStation bench(file);
            QByteArray rows;
            for (int serial = 0; serial < 510; ++serial) {
                rows += 'S' + QByteArray::number(serial) + ",1,short,CLK,,GND\n";
            }
            importList(bench.log, bench.station.job(), listOfRows(rows, 1));
            bench.station.decide({.note = R"(it's \' ? %1 $1 -- пайка 短路)", .photo = QByteArray("\0'\\\xff", 4)});
        }
        const QString store = server().newStore();
        const QStringList arguments{"copy-log", file, "--store", store, "--json"};
        const CliResult copied = runCli(arguments);
        QCOMPARE(copied.messages, QString());
        QCOMPARE(copied.json(), QJsonObject({{"jobs", 1}, {"tests", 511}, {"faults", 511}, {"verdicts", 1}}));
        QVERIFY(runCli(arguments).messages.contains("only into an empty one"));
        QVERIFY(runCli({"copy-log", scratch.filePath("none"), "--store", store}).messages.contains("no repair log"));
        const QString backup = scratch.filePath("backup");
        RepairLog(LogLocation(store)).backUp(backup);
        for (const QString& table : Database(file).tables()) {
            if (table != "log_state" && table != "receipts") {
                QVERIFY2(wholeTable(store, table) == wholeTable(file, table), qPrintable(table));
                QVERIFY2(wholeTable(backup, table) == wholeTable(file, table), qPrintable(table));
            }
        }
        FloorStation bench(store);
        bench.station.decide({.note = QString("a") + QChar::Null + 'b'});
        QCOMPARE(bench.station.current()->verdict->decision.note, QString("a\uFFFDb"));
    }

    void upgradesWhollyAndRefusesWhatItDoesNotKnow() {
        const QString store = server().newStore();
        FloorStation bench(store);
        std::vector<const char*> scripts(migrations().begin(), migrations().end());
        Database database(store);
        scripts.push_back("CREATE TABLE later (id {id}); NONSENSE");
        QVERIFY_THROWS_EXCEPTION(LogError, upgradeSchema(database, scripts));
        QVERIFY(!database.tables().contains("later"));
        scripts.back() = "CREATE TABLE later (id {id})";
        upgradeSchema(database, scripts);
        QVERIFY(errorOf([&] { bench.station.decide({}); }).contains("newer"));

        const QString foreign = server().newStore();
        Database(foreign).run("CREATE TABLE recipes (name TEXT)");
        QVERIFY(errorOf([&] { const RepairLog log{LogLocation(foreign)}; }).contains("not a repair log"));
        QCOMPARE(Database(foreign).tables(), QStringList{"recipes"});
    }

    void aReadOnlyLogCanBeReadAndSaysSo() {
        const QString store = server().newStore();
        FloorStation bench(store);
        bench.log.database().run("SET default_transaction_read_only = on");
        QVERIFY(errorOf([&] { bench.station.decide({}); }).contains("read-only"));
        QVERIFY(bench.station.openSerial("A") && !bench.station.current()->verdict);
    }

    void aUserWithASchemaOfItsOwnSharesTheOneLog() {
        const QString any = server().newStore();
        Database(any).run("CREATE DATABASE floor");
        const QString store = any.section('&', 0, 0).replace("/postgres?", "/floor?");
        Database administrator(store);
        for (const bool schemaCameFirst : {false, true}) {
            administrator.run("DROP SCHEMA IF EXISTS tester, public CASCADE");
            administrator.run("CREATE SCHEMA public");
            administrator.run(schemaCameFirst ? "CREATE SCHEMA tester" : "SELECT 1");
            FloorStation(store).station.decide({.note = "shared"});
            administrator.run("CREATE SCHEMA IF NOT EXISTS tester");
            const FloorStation later(store);
            QCOMPARE(later.station.current()->verdict.value().decision.note, "shared");
            QCOMPARE(later.log.warnings(), QStringList());
            QCOMPARE(administrator.rows("SELECT schemaname FROM pg_tables WHERE tablename = 'log_state'"),
                     std::vector<SqlRow>{{"public"}});
        }
        // A second log that an earlier version made stays in use, but no longer in silence.
        FloorStation(store + "&options=-csearch_path%3Dtester").station.decide({.note = "private"});
        const FloorStation split(store);
        QCOMPARE(split.station.current()->verdict.value().decision.note, "private");
        QVERIFY(split.log.warnings().value(0).contains("tester, public"));
    }

    void takesThePasswordFromLibpqAndNeverTellsIt() {
        QString store = server().newStore();
        Database database(store);
        database.run("CREATE ROLE guarded LOGIN SUPERUSER PASSWORD 'hush-1'");
        store.replace("tester@", "guarded@");
        const auto forget = qScopeGuard([] { qunsetenv("PGPASSWORD"); });
        qputenv("PGPASSWORD", "hush-2");
        const QString message = errorOf([&] { const RepairLog log{LogLocation(store)}; });
        QVERIFY2(message.contains("password") && !message.contains("hush"), qPrintable(message));
        qputenv("PGPASSWORD", "hush-1");
        QCOMPARE(RepairLog(LogLocation(store)).revision(), 0);
    }
};

COPPERTRACE_TEST(LogServerTest)
#include "log_server_test.moc"
