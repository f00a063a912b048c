#include "core/formats/open.h"
#include "core/input/input_file.h"
#include "core/review/review_marks.h"
#include "core/store/database.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/core/store/old_log.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace coppertrace;
using namespace coppertrace::testing;

// What released versions stored is kept in the folder "released" beside the corpus, one folder for each release.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_scratch;
    QString m_board;

    QString copyOf(const QString& name) const {
        return m_scratch.write(QString::fromLatin1(QTest::currentDataTag()) + name,
                               readWholeFile(corpusPath("../released/31c6e46/" + name)));
    }

    static void compareHistory(RepairLog& log, const LoggedJob& logged) {
        std::map<FaultKey, WorkedFault> faults;
        std::size_t tests = 0;
        for (const SqlRow& serial : log.database().rows("SELECT DISTINCT serial FROM boards")) {
            for (const Attempt& attempt : attemptsOf(log, logged, serial[0].toString())) {
                ++tests;
                for (const WorkedFault& fault : workedFaults(log, logged, attempt, {})) {
                    faults.emplace(fault.key, fault);
                }
            }
        }
        QCOMPARE(tests, 51U);
        QCOMPARE(faults.size(), 37U);
        QStringList verdicts;
        for (const auto& [key, fault] : faults) {
            for (const Verdict& verdict : fault.history) {
                verdicts << keyOf(verdict.decision.outcome) + (verdict.undone ? " undone" : "");
            }
        }
        QCOMPARE(verdicts.join(", "), "repaired, no-fault-found, scrap, deferred, repaired undone, repaired");
        const Decision& first = faults.at({1}).verdict.value().decision;
        QCOMPARE(first.note, "cut with a knife");
        QCOMPARE(first.place.value().position, at(62.55512, 50.68952));
        const LoggedAnswer& answer = faults.at({5}).answers.at(0);
        QVERIFY(answer.reaches);
        QCOMPARE(logged.job->boardOf(logged.job->primaryImage()).points[answer.point].name(), "U102-72");
        QCOMPARE(reviewMarks(log, logged.key(), ReviewKind::AdjacencyPair).at("#173\t#70").note,
                 "add to the probe list");
        QCOMPARE(settingsOf(log, logged).state, BoardState::Assembled);
    }

private slots:
    void initTestCase() {
        REQUIRE_CORPUS();
        if (!QDir(corpusPath("../released")).exists()) {
            noteCorpusMissing();
            QSKIP("There is no folder of released files beside the corpus");
        }
        m_board = corpusPath("routed/coldfire-panel.ipc");
    }

    static void theLogOpensWhole_data() {
        QTest::addColumn<bool>("byCopyLog");
        QTest::newRow("upgraded in place") << false;
        QTest::newRow("after copy-log") << true;
    }

    void theLogOpensWhole() {
        QFETCH(bool, byCopyLog);
        const LogLocation location = newLog();
        const QString file = copyOf("repair-log.sqlite");
        if (byCopyLog) {
            QCOMPARE(runCli({"copy-log", file, "--store", location.store(), "--json"}).json(),
                     QJsonObject({{"jobs", 1}, {"tests", 51}, {"faults", 37}, {"verdicts", 6}}));
            QVERIFY(QFile::exists(file + ".v1.bak"));
        } else {
            copyAsVersion1(file, location);
        }
        for (const char* list : {"faults/coldfire-panel.csv", "faults/coldfire-panel.ict"}) {
            const CliResult again =
                runCli({"faults", m_board, "--from", corpusPath(list), "--store", location.store(), "--json"});
            QCOMPARE(again.json()["recorded"], QJsonObject({{"tests", 0}, {"faults", 0}, {"held", 0}}));
        }
        const Job job = openJob({m_board});
        RepairLog log(location);
        const LoggedJob logged = findJob(log, job).value();
        compareHistory(log, logged);

        // The list may go on growing, and may be edited, as if this version had begun it.

        FaultList list = readFaultList(loadFaultFile(corpusPath("faults/coldfire-panel.csv")));
        list.boards.push_back({.serial = "LATE", .image = 1, .line = 1000});
        QCOMPARE(importList(log, logged, list).newTests, 1);
        list.boards.erase(list.boards.begin());
        QCOMPARE(importList(log, logged, list, {.reading = ListReading::Edited}).newTests, 0);
        QCOMPARE(countRows(log, "withdrawals"), 1);
    }

    void theImportProfileReadsItsList() {
        const QJsonObject read = runCli({"faults", m_board, "--from", copyOf("profile-list.csv"), "--profile",
                                         copyOf("profile.json"), "--json"})
                                     .json();
        QCOMPARE(read["faults"][0]["nets"], QJsonArray({"/CANRX", "/CANTX"}));
        QCOMPARE(read["faults"][0]["kind"], "short");
        QCOMPARE(read["passes"][0]["serial"], "P2");
    }
};

COPPERTRACE_TEST(ReleasedFilesTest)
#include "released_files_test.moc"
