#include "core/input/input_file.h"
#include "core/store/schema.h"
#include "core/store/server_address.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QScopeGuard>
#include <QThread>

#include <future>
#include <iostream>
#include <random>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr const char* writerVariable = "COPPERTRACE_TEST_WRITER";

// A station with one fault in hand.
struct Desk {
    Job job = sampleJob();
    RepairLog log;
    Station station{log, recogniseJob(log, job)};

    explicit Desk(const QString& path, const QString& serial = "A") : log(LogLocation(path)) {
        if (!station.openSerial(serial)) {
            importList(log, station.job(), listOfRows(serial.toUtf8() + ",1,short,CLK,,GND\n"));
            station.openSerial(serial);
        }
    }
};

// Tells each verdict's note once the station would show it as saved.
[[noreturn]] void writeUntilKilled(const QString& path) {
    Desk desk(path, qEnvironmentVariable("COPPERTRACE_TEST_SERIAL"));
    for (int count = 0;; ++count) {
        desk.station.decide({.note = QString::number(count), .photo = QByteArray(9000, 'p')});
        std::cerr << "saved " + std::to_string(count) + '\n';
    }
}

} // namespace

class LogSafetyTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase() {
        if (qEnvironmentVariableIsSet(writerVariable)) {
            writeUntilKilled(qEnvironmentVariable(writerVariable));
        }
    }

    void aKillLosesNoAcknowledgedVerdict() {
        const LogLocation location = newLog();
        const QString& path = location.store();
        const int rounds = location.isServer() ? 10 : 100;
        std::mt19937 random(356);
        for (int round = 0; round < rounds; ++round) {
            const QString serial = "K" + QString::number(round);
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert(writerVariable, path);
            environment.insert("COPPERTRACE_TEST_SERIAL", serial);
            QProcess writer;
            writer.setProcessEnvironment(environment);
            writer.setReadChannel(QProcess::StandardError);
            writer.start(QCoreApplication::applicationFilePath(), {"log_safety_test"});
            QByteArray told;
            while (!told.contains("saved 0\n")) {
                QVERIFY2(writer.waitForReadyRead(60'000), told + writer.readAllStandardOutput());
                told += writer.readAll();
            }
            QThread::usleep(random() % 8000);
            writer.kill();
            QVERIFY(writer.waitForFinished());
            const auto acknowledged = static_cast<std::size_t>((told + writer.readAll()).count("saved "));

            const Job job = sampleJob();
            RepairLog log{LogLocation(path)};
            log.database().begin(); // a server may still be at the writer's last commit
            log.database().rollBack();
            Station station(log, recogniseJob(log, job));
            QVERIFY(station.resume());
            QCOMPARE(station.serial(), serial);
            const std::vector<Verdict>& history = station.current()->history;
            QVERIFY(history.size() == acknowledged || history.size() == acknowledged + 1);
            for (std::size_t index = 0; index < history.size(); ++index) {
                QVERIFY(history[index].decision.note == QString::number(index) && history[index].hasPhoto);
            }
        }
        QVERIFY(location.isServer() || Database(path).value("PRAGMA integrity_check") == "ok");
    }

    void eightWritersLoseAndDoubleNothing() {
        const LogLocation location = newLog();
        const QString& path = location.store();
        std::vector<std::future<QString>> writers(8);
        for (std::size_t number = 0; number < writers.size(); ++number) {
            writers[number] = std::async(std::launch::async, errorOf, [&path, number] {
                Desk desk(path, QString::number(number));
                importList(desk.log, desk.station.job(), listOfRows("S,1,open,CLK\nT,1,open,GND\n"));
                for (int count = 0; count < 10; ++count) {
                    desk.station.decide({});
                }
            });
        }
        for (std::future<QString>& writer : writers) {
            QCOMPARE(writer.get(), QString());
        }
        const RepairLog log{LogLocation(path)};
        QCOMPARE(countRows(log, "jobs"), 1);
        QCOMPARE(countRows(log, "faults"), 10);
        QCOMPARE(countRows(log, "verdicts"), 80);
    }

    void refusesUntouchedWhatItDoesNotKnow() {
        const ScratchFolder scratch;
        const QString newer = scratch.filePath("newer");
        {
            Desk desk(newer);
            Database(newer).run("UPDATE log_state SET version = version + 1");
            QVERIFY(errorOf([&] { desk.station.decide({}); }).contains("newer"));
        }
        const QString foreign = scratch.filePath("foreign");
        Database(foreign).run("CREATE TABLE recipes (name TEXT)");
        const QString text = scratch.write("text", QByteArray("serial,kind\n").repeated(100));
        for (const QString& path : {newer, foreign, text}) {
            const QByteArray before = readWholeFile(path);
            const QString message = errorOf([&] { const RepairLog log{LogLocation(path)}; });
            QVERIFY2(message.contains(path == newer ? "newer coppertrace" : "not a repair log"), qPrintable(message));
            QCOMPARE(readWholeFile(path), before);
        }
    }

    void upgradesWhollyOrNotAtAll() {
        const ScratchFolder scratch;
        const QString path = scratch.filePath("log");
        Desk(path).station.decide({});
        std::vector<const char*> scripts(migrations().begin(), migrations().end());
        const auto version = std::ssize(scripts);
        Database database(path);
        scripts.push_back("CREATE TABLE later (id {id}); NONSENSE");
        QVERIFY_THROWS_EXCEPTION(LogError, upgradeSchema(database, scripts));
        QVERIFY(!database.tables().contains("later"));
        scripts.back() = "CREATE TABLE later (id {id})";
        upgradeSchema(database, scripts);
        QCOMPARE(database.value("SELECT version FROM log_state").toInt(), version + 1);
        QVERIFY(Desk(path + ".v" + QString::number(version) + ".bak").station.current()->verdict);
    }

    void aFullDiskIsNeverSaved() {
#ifdef Q_OS_UNIX
        const ScratchFolder scratch;
        Desk desk(scratch.filePath("log"));
        const Decision decision{.photo = QByteArray(1'500'000, 'p')};
        QString message;
        {
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const rlimit small{1'000'000, before.rlim_max};
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &before);
                std::signal(SIGXFSZ, handler);
            });
            setrlimit(RLIMIT_FSIZE, &small);
            message = errorOf([&] { desk.station.decide(decision); });
        }
        QVERIFY2(message.contains("full") && message.contains("Nothing was saved"), qPrintable(message));
        QVERIFY(!desk.station.current()->verdict && countRows(desk.log, "verdicts") == 0);
        desk.station.decide(decision);
        QCOMPARE(countRows(desk.log, "verdicts"), 1);
#else
        QSKIP("Needs a limit on the size of files");
#endif
    }

    void backsUpALogInUse() {
        const ScratchFolder scratch;
        Desk desk(scratch.filePath("new folder/журнал"));
        desk.station.decide({.note = "kept"});
        const QString backup = scratch.write("it's a backup", "older");
        desk.log.backUp(backup);
        QCOMPARE(Desk(backup).station.current()->verdict->decision.note, "kept");
        QVERIFY_THROWS_EXCEPTION(LogError, desk.log.backUp(desk.log.location().store()));
        QVERIFY_THROWS_EXCEPTION(LogError, desk.log.backUp(scratch.filePath("missing/backup")));
    }

    void readsAServersAddress() {
        QCOMPARE(connectionKeywords("postgresql://ann@db.example:5433/floor%20'1?sslmode=require"),
                 R"(host='db.example' port='5433' user='ann' dbname='floor \'1' sslmode='require')");
        QCOMPARE(connectionKeywords("postgres://[2001:db8::1]/floor"), "host='2001:db8::1' dbname='floor'");
        for (const char* store :
             {"postgresql://ann:hush@db/floor", "postgresql://ann:1/hush@db/floor", "postgresql://ann:#hush@db/floor",
              "POSTGRES://ann%3Ahush@db/floor", "postgresql:/ann:hush@db/floor", "postgresql://db/floor?password=hush",
              "postgresql://db/floor?%70assword=hush", "host=db password = hush"}) {
            const QString message = errorOf([store] { checkStore(store); });
            QVERIFY2(message.contains("must not hold a password") && !message.contains("hush"), store);
        }
        for (const char* store : {"postgresql://hush", "postgresql://ann:hush/floor", "postgresql://db/floor?hush=1",
                                  "mysql://ann:hush@db/floor"}) {
            const QString message = errorOf([store] { checkStore(store); });
            QVERIFY2(!message.isEmpty() && !message.contains("hush"), store);
        }
    }

    void aTemporaryLogLeavesNothing() {
        const QString path = RepairLog(LogLocation::temporary()).location().store();
        QVERIFY(!QFile::exists(path));
    }
};

COPPERTRACE_TEST(LogSafetyTest)
#include "log_safety_test.moc"
