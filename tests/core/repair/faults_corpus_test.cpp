#include "core/formats/open.h"
#include "core/input/input_file.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class FaultsCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void placesEveryRowOfTheList() {
        REQUIRE_CORPUS();
        const QString list = corpusPath("faults/coldfire-panel.csv");
        QByteArrayList rows = readWholeFile(list).trimmed().split('\n').mid(1);
        const qsizetype passes = rows.removeIf([](const QByteArray& row) { return row.contains(",pass,"); });
        const LogLocation location = newLog();
        const QStringList arguments{
            "faults", corpusPath("routed/coldfire-panel.ipc"), "--json", "--from", list, "--store", location.store()};
        const QJsonObject result = runCli(arguments).json();
        const QJsonArray faults = result["faults"].toArray();
        QCOMPARE(faults.size(), rows.size());
        QCOMPARE(result["passes"].toArray().size(), passes);
        for (qsizetype index = 0; index < rows.size(); ++index) {
            const QStringList cells = QString(rows[index]).split(',');
            QVERIFY2(faults[index]["placed"].toBool(), rows[index]);
            QCOMPARE(faults[index]["image"].toInt(), cells[1].toInt());
            QCOMPARE(faults[index]["nets"][0].toString(), cells[3]);
            QCOMPARE(faults[index]["points"].toArray().size(), cells[2] == "open" ? 2 : 0);
        }
        QCOMPARE(runCli(arguments).json()["recorded"].toObject()["tests"].toInt(), 0);
        QCOMPARE(countRows(RepairLog(LogLocation(arguments.last())), "faults"), rows.size());
    }

    void placesEveryFaultOfTheLog() {
        REQUIRE_CORPUS();
        const CliResult result = runCli({"faults", corpusPath("routed/coldfire-panel.ipc"), "--json", "--from",
                                         corpusPath("faults/coldfire-panel.ict")});
        QStringList found;
        for (const QJsonValue fault : result.json()["faults"].toArray()) {
            QVERIFY(fault["placed"].toBool());
            found << (QStringList{fault["serial"].toString(), QString::number(fault["image"].toInt()),
                                  fault["kind"].toString()} +
                      fault["nets"].toVariant().toStringList() + fault["parts"].toVariant().toStringList())
                         .join(' ');
        }
        QCOMPARE(found, QStringList({"CF101-2 2 short /CLKIN{slash}EXTAL /XTAL",
                                     "CF101-2 2 short /inout_user/RXD2 Net-(COM_SEL203-Pad3)",
                                     "CF101-2 2 open Net-(R114-Pad1) /TCLK R114", "CF101-5 5 short /AN5 /AN3 /AN4",
                                     "CF101-5 5 component R106"}));
    }

    void everyExportOfABoardIsOneJob() {
        REQUIRE_CORPUS();
        RepairLog log(newLog());
        for (const char* name : {"coldfire-panel.ipc", "coldfire.ipc", "coldfire.d356", "stickhub.d356",
                                 "stickhub-panel.ipc", "pic-programmer.ipc", "pic-programmer.d356"}) {
            const Job job = openJob({corpusPath(QString("routed/") + name)});
            QCOMPARE(recogniseJob(log, job).key().value, QString("csp").indexOf(name[0]) + 1);
        }
        const Job pointsAlone =
            readJob({{.name = "a.d356", .bytes = readWholeFile(corpusPath("routed/coldfire.d356"))}});
        const LoggedJob logged = recogniseJob(log, pointsAlone);
        QCOMPARE(logged.key().value, 1);
        importList(log, logged, readFaultList(loadFaultFile(corpusPath("faults/coldfire-panel.csv"))));

        const Job panel = openJob({corpusPath("routed/coldfire-panel.ipc")});
        Station station(log, recogniseJob(log, panel));
        QVERIFY(station.openSerial("CF004-3"));
        QCOMPARE(station.faults().at(1).placed.image, 3);
        QCOMPARE(netNamesOf(panel, station.faults().at(1).placed), QStringList{"Net-(J201-Pad3)"});
    }
};

COPPERTRACE_TEST(FaultsCorpusTest)
#include "faults_corpus_test.moc"
