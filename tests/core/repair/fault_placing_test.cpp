#include "tests/core/repair/repair_fixture.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

PlacedFault placeRow(const Job& job, const QByteArray& row) {
    const TestedBoard board = listOfRows("S," + row).boards.at(0);
    return placeFaults(job, board, chooseImage(job, board, {})).at(0);
}

// "image nets | points | parts"
QString describePlace(const Job& job, const PlacedFault& fault) {
    const Board& board = job.boardOf(*job.image(fault.image));
    QStringList words{QString::number(fault.image)};
    for (const NetId net : fault.nets) {
        words << board.nets[net].name;
    }
    words << "|";
    for (const PointId point : fault.points) {
        words << board.points[point].name();
    }
    words << "|";
    for (const PartId part : fault.parts) {
        words << board.parts[part].ref;
    }
    return fault.isPlaced() ? words.join(' ') : fault.problems.join(' ');
}

} // namespace

class FaultPlacingTest : public QObject {
    Q_OBJECT

private slots:
    void placesEveryKindOfName_data() {
        QTest::addColumn<QString>("expected");
        QTest::newRow("2,short,clk,,Gnd") << "2 CLK GND | |";
        QTest::newRow("2,short,ＣＬＫ,,GND") << "2 CLK GND | |";
        QTest::newRow("2,short,NNAME1,,,u1.2") << "2 CLK GND | U1-2 |";
        QTest::newRow("1,short,Y/SENSE_RETURN,,/supply/sense_") << "Both points are on the net /SUPPLY/SENSE_RETURN. "
                                                                   "A short needs two different nets.";
        QTest::newRow("1,leak,y/sense_return,,TP1") << "1 /SUPPLY/SENSE_RETURN CLK | TP1-1 |";
        QTest::newRow("1,open,,CONNECTOR2-7,,U1-4") << "1 /SUPPLY/SENSE_RETURN | CONNEC-7 U1-4 |";
        QTest::newRow(",open,,\"@130,12.2\",,\"@110,12\"") << "3 DATA | U1-3 J1-1 |";
        QTest::newRow("3,open,,\"@10,12\"") << "3 DATA | U1-3 |";
        QTest::newRow(",open,,c7") << "2 DATA | J1-3 |";
        QTest::newRow("1,open,,SW1-1,,J1-2") << "1 GND | SW1-1 J1-2 |";
        QTest::newRow("1,short,CLK_OUT,SW1-1,DATA") << "1 CLK_OUT DATA | SW1-1 |";
        QTest::newRow("1,open,CLK,,CLK_OUT") << "1 CLK CLK_OUT | R1-1 R1-2 | R1";
        QTest::newRow("1,component,,r1") << "1 | R1-1 R1-2 | R1";
        QTest::newRow("1,component,connector2") << "1 | CONNEC-7 | CONNEC";

        QTest::newRow("1,short,,SW1-1,DATA") << "“SW1-1” is ambiguous. It fits @25.0000,20.0000,1, @27.0000,20.0000,1.";
        QTest::newRow("1,open,CLK,U1-2") << "U1-2 is not on the net CLK.";
        QTest::newRow("1,open,,TP1,,J1-2")
            << "The two points are on different nets, CLK and GND, and no part connects them.";
        QTest::newRow("1,open,,\"@13,15\"") << "Nothing on the board matches “@13,15”. Near matches: U1-4.";
        QTest::newRow("9,short,CLK,,GND") << "The job has no image 9.";
        QTest::newRow("1,short") << "The fault names no net, point or part.";
    }

    void placesEveryKindOfName() {
        QFETCH(QString, expected);
        Job job = samplePanel();
        const PointId touched = pinOf(sampleJob(), "J1-3");
        job.boards.front().nets.front().aliases = {"NNAME1"};
        job.boards.front().points[touched].assignments = {{.channel = "C7", .image = 2}};
        job.boards.front() = Board(job.boards.front());
        QCOMPARE(describePlace(job, placeRow(job, QTest::currentDataTag())), expected);
    }

    void offersNearMatchesAndTakesNone() {
        const Job job = sampleJob();
        const PlacedFault fault = placeRow(job, "1,short,DATTA,,GND");
        QVERIFY(!fault.isPlaced());
        QCOMPARE(fault.names[0].nearMatches.value(0), "DATA");
        QCOMPARE(netNamesOf(job, fault), QStringList({"DATTA", "GND"}));
    }

    void matchesFullNamesToABoardWhoseNamesAreCut() {
        BoardBuilder builder;
        double x = 0;
        for (const char* net : {"ET-(R114-PAD1)", "/RIGHT/CHANNEL", "HT/CHANNEL#1", "GND"}) {
            builder.roundPad(net, {}, at(++x, 0), 0.5_mm);
        }
        const Job job = builder.job();
        QCOMPARE(describePlace(job, placeRow(job, ",short,Net-(R114-Pad1),,GND")), "1 ET-(R114-PAD1) GND | |");
        const PlacedFault collided = placeRow(job, ",short,/amp/right/channel,,GND");
        QVERIFY(!collided.isPlaced());
        QCOMPARE(collided.names[0].nearMatches, QStringList({"/RIGHT/CHANNEL", "HT/CHANNEL#1"}));

        builder.roundPad("A_NAME_OF_MORE_THAN_14", {}, at(9, 0), 0.5_mm);
        QVERIFY(!placeRow(builder.job(), ",short,Net-(R114-Pad1),,GND").isPlaced());
    }

    void theCommandListsAndRecords() {
        const ScratchFolder scratch;
        const QString board =
            scratch.write("lamp.ipc", "P  UNITS CUST 1\n"
                                      "327CLK              U1    -1          A01X+010000Y+010000X0600Y0600\n"
                                      "327CLK              R1    -1          A01X+020000Y+010000X0600Y0600\n"
                                      "327GND              U1    -2          A01X+010000Y+011000X0600Y0600\n"
                                      "999\n");
        const QByteArray headings = "serial,kind,net_a,point_a,net_b,value,product\n";
        const QString list =
            scratch.write("a.csv", headings + "7,short,clk,U1-1,GND,4.7k,lamp\n7,open,NOPE,,,,lamp\n8,pass,,,,,lamp\n");
        const CliResult listed = runCli({"faults", board, "--from", list, "--json"});
        QCOMPARE(listed.status, 0);
        const QJsonArray faults = listed.json()["faults"].toArray();
        QCOMPARE(faults.size(), 2);
        QCOMPARE(faults[0]["nets"].toArray(), QJsonArray({"CLK", "GND"}));
        QCOMPARE(faults[0]["points"][0]["x"].toDouble(), 10.0);
        QCOMPARE(faults[0]["value"].toDouble(), 4700.0);
        QVERIFY(faults[0]["placed"].toBool() && !faults[1]["placed"].toBool());
        QVERIFY(listed.json()["recorded"].isNull());
        QVERIFY(runCli({"faults", board, "--from", list}).out.contains("Not placed: 1"));

        const LogLocation location = newLog();
        const auto record = [&](const QString& from, const QStringList& more = {}) {
            const QStringList arguments{"faults", board, "--json", "--from", from, "--store", location.store()};
            return runCli(arguments + more).json()["recorded"].toObject();
        };
        QCOMPARE(record(list), QJsonObject({{"tests", 2}, {"faults", 2}, {"held", 0}}));
        QCOMPARE(record(list), QJsonObject({{"tests", 0}, {"faults", 0}, {"held", 0}}));
        const QString other = scratch.write("b.csv", headings + "9,short,CLK,,GND,,torch\n");
        QCOMPARE(record(other), QJsonObject({{"tests", 0}, {"faults", 0}, {"held", 1}}));
        QCOMPARE(record(other, {"--bind"}), QJsonObject({{"tests", 1}, {"faults", 1}, {"held", 0}}));

        QCOMPARE(runCli({"faults", board}).status, 2);
        QCOMPARE(runCli({"faults", board, "--from", list, "--boards", "1=4"}).status, 2);
        QCOMPARE(runCli({"faults", board, "--from", list, "--store", list}).status, 2);
    }
};

COPPERTRACE_TEST(FaultPlacingTest)
#include "fault_placing_test.moc"
