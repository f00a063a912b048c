#include "core/statistics/statistics.h"
#include "core/store/schema.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/core/store/old_log.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <QLoggingCategory>
#include <QProcess>
#include <QThread>

#include <iostream>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr const char* upgraderVariable = "COPPERTRACE_TEST_UPGRADER";
constexpr const char* importerVariable = "COPPERTRACE_TEST_IMPORTER";
constexpr int boardsInLongList = 1500;

// With no times, which is the hardest list to resume.
FaultList longList(int minute) {
    QByteArray rows;
    for (int board = 0; board < boardsInLongList; ++board) {
        rows += 'L' + QByteArray::number(board) + (board % 3 == 0 ? ",1,short,CLK,,GND\n" : ",1,pass\n");
    }
    return listOfRows(rows, minute);
}

// Runs this suite in another process, and returns once that has written `sign`.
bool startHelperProcess(QProcess& process, const char* variable, const LogLocation& location, const QByteArray& sign) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(variable, location.store());
    process.setProcessEnvironment(environment);
    process.setReadChannel(QProcess::StandardError);
    process.start(QCoreApplication::applicationFilePath(), {"log_upgrade_test"});
    QByteArray told;
    while (!told.contains(sign) && process.waitForReadyRead(60'000)) {
        told += process.readAll();
    }
    return told.contains(sign);
}

[[noreturn]] void workUntilKilled() {
    QLoggingCategory::setFilterRules("coppertrace.*=true");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        std::cerr << message.toStdString() + '\n';
    });
    RepairLog log{LogLocation(qEnvironmentVariable(upgraderVariable, qEnvironmentVariable(importerVariable)))};
    if (qEnvironmentVariableIsSet(importerVariable)) {
        const Job job = samplePanel();
        // It stays short of its end, however late the kill comes.
        importList(log, recogniseJob(log, job), longList(0), {}, Progress([](double done) {
                       QThread::sleep(done > 0.9 ? 60 : 0);
                       return true;
                   }));
    }
    QThread::sleep(60);
    std::_Exit(1);
}

} // namespace

class LogUpgradeTest : public QObject {
    Q_OBJECT

    const Job m_job = samplePanel();

private slots:
    static void initTestCase() {
        if (qEnvironmentVariableIsSet(upgraderVariable) || qEnvironmentVariableIsSet(importerVariable)) {
            workUntilKilled();
        }
    }

    void theRulesMendWhatVersion1SettledWrongly() {
        const LogLocation location = newLog();
        writeVersion1Log(location, 6);
        RepairLog log(location);
        Station station(log, findJob(log, m_job).value());
        QVERIFY(station.openSerial("P"));
        QCOMPARE(station.boards().size(), 1U);
        QVERIFY(station.boards()[0].image.number == 3 && station.boards()[0].status == BoardStatus::Passed);
        const Statistics lot = statisticsOf(log, station.job());
        QCOMPARE(lot.yield.value().boards, 7);
        QCOMPARE(lot.yield->passedLast, 4);
        QCOMPARE(lot.byImage.at(2).faults, 1);
        QVERIFY(location.isServer() || log.database().rows("PRAGMA foreign_key_check").empty());
        QCOMPARE(importList(log, station.job(), listOfRows("S2,1,pass,,,,,,2026-05-04 08:00\n")).newTests, 0);
    }

    void anOldPlaceThatWasOnlyASuspectRaisesNoRanking() {
        const LogLocation location = newLog();
        writeVersion1Log(location, 6);
        RepairLog log(location);
        Station station(log, findJob(log, m_job).value());
        QVERIFY(station.openSerial("S1"));
        const Decision kept = station.current()->verdict.value().decision;
        QVERIFY(!kept.placeChosen && kept.place.value().within == 9_mm);
        QVERIFY(station.openSerial("S5"));
        QCOMPARE(station.searchOptions().confirmed.size(), 1U);
        QCOMPARE(station.searchOptions().confirmed[0].within, 0_mm);
    }

    void aStationOfVersion1IsToldToUpgrade() {
        const LogLocation location = newLog();
        writeVersion1Log(location, 4);
        Database running(location.store());
        const auto scan = [&running] {
            running.run("SELECT a.id, a.board_id, a.job_id, b.serial, a.image, a.image_assumed, a.tester_board, "
                        "a.tested_at, a.time_from_file, a.passed, a.source FROM boards b "
                        "JOIN attempts a ON a.board_id = b.id WHERE b.serial_key = 'none'");
        };
        scan();
        QCOMPARE(RepairLog(location).revision(), 2);
        QVERIFY2(errorOf(scan).contains("Upgrade coppertrace on this station"), qPrintable(errorOf(scan)));
        QVERIFY(errorOf([&] { upgradeSchema(running, migrations().first(1)); }).contains("Use the newer program"));
    }

    void aKillDuringTheUpgradeLeavesALogThatOpens() {
        constexpr int boards = 1200;
        int interrupted = 0;
        for (const int milliseconds : {0, 10, 40, 120, 300}) {
            const LogLocation location = newLog();
            writeVersion1Log(location, boards);
            QProcess upgrader;
            QVERIFY(startHelperProcess(upgrader, upgraderVariable, location, "upgrading"));
            QThread::msleep(static_cast<unsigned long>(milliseconds));
            upgrader.kill();
            QVERIFY(upgrader.waitForFinished());
            interrupted += Database(location.store()).value("SELECT version FROM log_state").toInt() == 1 ? 1 : 0;

            const RepairLog log(location);
            const Statistics lot = statisticsOf(log, findJob(log, m_job).value());
            QCOMPARE(lot.boards, boards + 1);
            QCOMPARE(lot.faults, boards / 2 + 1);
            QCOMPARE(lot.byVerdict.at(0).count, 2);
        }
        QVERIFY(interrupted > 0);
    }

    void aKilledImportResumesWithNothingDoubled() {
        const LogLocation location = newLog();
        RepairLog log(location);
        const LoggedJob logged = recogniseJob(log, m_job);
        QProcess importer;
        QVERIFY(startHelperProcess(importer, importerVariable, location, "saved up to test 512"));
        // Another station writes while that import is under way.
        Station station(log, logged);
        QVERIFY(station.openSerial("L0"));
        station.decide({});
        importer.kill();
        QVERIFY(importer.waitForFinished());
        QVERIFY(countRows(log, "results") < boardsInLongList);

        const ImportResult rest = importList(log, logged, longList(45));
        QVERIFY(!rest.question && rest.knownTests >= 512 && rest.knownTests + rest.newTests == boardsInLongList);
        QCOMPARE(countRows(log, "results"), boardsInLongList);
        QCOMPARE(statisticsOf(log, logged).faults, boardsInLongList / 3);
        QCOMPARE(attemptsOf(log, logged, "L1499").at(0).testedAt, longList(0).modified);
        QCOMPARE(importList(log, logged, longList(0)).newTests, 0);
    }
};

COPPERTRACE_TEST(LogUpgradeTest)
#include "log_upgrade_test.moc"
