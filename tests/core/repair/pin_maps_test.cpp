#include "core/demo/demo_job.h"
#include "core/model/lookup.h"
#include "core/repair/faults/pin_list_fitting.h"
#include "core/repair/intake/list_import.h"
#include "core/repair/station/station.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

FittedPinMap pinMapFrom(const Job& job, const QByteArray& text) {
    return fitPinList(job, readPinList({.name = "nails", .bytes = text}));
}

// A Teradyne log of one board with these lines, such as "(S 1,2".
QByteArray nailLog(const QByteArray& lines) {
    return "LAMP.obc[01-MAR-26  08:00:00\n@01-MAR-26  08:01:00 SN A\n" + lines + "\n/01-MAR-26  08:01:09\n";
}

PlacedFault placedByNails(const Job& job, const QByteArray& line, const PinMap& pins) {
    const TestedBoard board = listOf(nailLog(line)).boards.at(0);
    return placeFaults(job, board, chooseImage(job, board, {}, pins), pins).at(0);
}

// Every `step`th point that comes out of these images, as an .ADR file in another frame. Its side A is the panel's
// bottom.
QByteArray adrOf(const Job& job, const std::vector<int>& images, const Placement& frame, std::size_t step,
                 std::vector<PointOnPanel>& touched) {
    QString text;
    for (const int number : images) {
        const Image& image = *job.image(number);
        for (const PointId id : job.boardOf(image).points.ids()) {
            const TestPoint point = placedPoint(job, image, id);
            if (id.index() % step == 0 && point.net && point.access != Access::Inner) {
                touched.push_back({number, id});
                const Point place = frame.apply(point.position);
                text += QString::asprintf("%05d X %8.3f Y %8.3f %s  unit1\n", static_cast<int>(touched.size()),
                                          place.x.millimetres(), place.y.millimetres(),
                                          point.access == Access::Bottom ? "A" : "B");
            }
        }
    }
    return text.toUtf8();
}

const Job& demoForPins() {
    static const Job demo = makeDemoJob();
    return demo;
}

} // namespace

class PinMapsTest : public QObject {
    Q_OBJECT

private slots:
    void anyDelimitedListIsAMap_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        add("nets", "pin,net\n7,CLK\n8,gnd\n");
        add("points", "Fixture 4\n\nNail No.;Point\n007;U1-1\n008;J1.2\n");
        add("parts and their pins", "Net Name\tRef\tPin\tProbe\nCLK\tU1\t1\t7\n\tJ1\t2\t8\n");
        add("no headings", "# wired in March\n7 CLK\n8   U1-2\n");
        add("name first", "CLK|7\nGND|8\n");
        add("a prefix", "nail,net\nN7,CLK\nN8,GND\n");
        add("places", "pin;x;y\n7;10,0;10,0\n8;30,0;14,0\n");
        add("places off the middle", "7,10.1,10.1\n8,30.1,13.9\n");
        add("places as points", "pin,point\n7,@10,10\n8,\"@30,14\"\n");
        add("places in mils", "pin,X (mil),Y (mil)\n7,393.7,393.7\n8,1181.1,551.2\n");
        add("places in inches, unsaid", "7 0.3937 0.3937 T\n8 1.1811 0.5512 T\n");
        add("adr", "00007 X   10.000 Y   10.000 A  unit1\r\n00008 X   30.000 Y   14.000 A  unit1\r\n");
    }

    void anyDelimitedListIsAMap() {
        QFETCH(QByteArray, text);
        const Job job = sampleJob();
        const FittedPinMap fitted = pinMapFrom(job, text);
        QVERIFY(fitted.diagnostics.empty());
        QVERIFY(PinMap::fromStoredText(fitted.map.toStoredText()) == fitted.map);
        const PlacedFault placed = placedByNails(job, "(S 7,8", fitted.map);
        QCOMPARE(placed.problems, QStringList());
        QCOMPARE(netNamesOf(job, placed), QStringList({"CLK", "GND"}));
    }

    void aFixturesFrameIsAlignedToThePanel_data() {
        QTest::addColumn<double>("degrees");
        QTest::addColumn<bool>("mirrored");
        QTest::addColumn<bool>("wholePanel");
        QTest::newRow("panel, shifted") << 0.0 << false << true;
        QTest::newRow("panel, turned over") << 90.0 << true << true;
        QTest::newRow("one board") << 270.0 << false << false;
    }

    void aFixturesFrameIsAlignedToThePanel() {
        QFETCH(double, degrees);
        QFETCH(bool, mirrored);
        QFETCH(bool, wholePanel);
        const Job& job = demoForPins();
        std::vector<PointOnPanel> touched;
        const QByteArray adr = adrOf(job, wholePanel ? std::vector{1, 2, 3, 4, 5, 6} : std::vector{1},
                                     {mirrored, Angle::fromDegrees(degrees), at(312.345, 217.89)}, 7, touched);
        const FittedPinMap fitted = pinMapFrom(job, adr);
        QCOMPARE(describeDiagnostics({}, fitted.diagnostics), QStringList());
        QCOMPARE(fitted.map.pins.size(), touched.size());
        const Board& board = job.boardOf(job.primaryImage());
        for (std::size_t index = 0; index < touched.size(); ++index) {
            const ReportedFault fault{.kind = FaultKind::Open,
                                      .ends = {{.point = QString::number(index + 1), .isFixturePin = true}}};
            QCOMPARE(imageOfFault(job, fault, fitted.map),
                     wholePanel ? std::optional(touched[index].image) : std::nullopt);
            const PlacedFault placed =
                placeFault(job, *job.image(wholePanel ? touched[index].image : 5), fault, fitted.map);
            QVERIFY(placed.isPlaced() && placed.nets == std::vector{board.points[touched[index].point].net});
            QCOMPARE(board.points[placed.points.at(0)].position, board.points[touched[index].point].position);
        }
    }

    void whatFitsInTwoWaysOrNotAtAllIsRefused() {
        BoardBuilder builder(2);
        for (int pin = 1; pin <= 8; ++pin) {
            builder.roundPad(QString("N%1").arg(pin), QString("J1-%1").arg(pin), at(2.0 * pin, 0), 1_mm, Side::Top);
        }
        const Job row = builder.job();
        QVERIFY(errorOf([&] {
                    std::ignore = pinMapFrom(row, "1,101,50\n2,103,50\n3,105,50\n4,107,50\n");
                }).contains("more than one way"));
        QByteArray all;
        for (int pin = 1; pin <= 8; ++pin) {
            all += QString("%1,%2,50\n").arg(pin).arg(99 + 2 * pin).toUtf8();
        }
        const FittedPinMap symmetric = pinMapFrom(row, all);
        QCOMPARE(symmetric.map.find("1")->net, "N1");
        QVERIFY(symmetric.diagnostics.at(0).message.contains("turned or mirrored"));
        QVERIFY(errorOf([&] { std::ignore = pinMapFrom(row, "1,CLK\n2,GND\n3,N1\n"); }).contains("2 of its 3 pins"));
        QVERIFY(errorOf([&] { std::ignore = pinMapFrom(row, "%PDF-1.4\n"); }).contains("PDF"));
        QVERIFY(errorOf([&] { std::ignore = pinMapFrom(row, "Dear Ann\n"); }).contains("names no fixture pin"));
    }

    void aDoubtfulPinIsLeftOutAndSaidSo() {
        const Job job = sampleJob();
        const FittedPinMap fitted = pinMapFrom(job, "pin,net\n1,CLK\n2,GND\n2,DATA\n3,NOWHERE\n4,\n1,CLK\n");
        QCOMPARE(fitted.map.pins.size(), 1);
        QCOMPARE(fitted.diagnostics.size(), 3);
        const PlacedFault placed = placedByNails(job, "(S 1,2", fitted.map);
        QVERIFY(placed.needsPinMap);
        QCOMPARE(placed.problems, QStringList{"Fixture pin 2 is not in the pin map nails."});
    }

    void aPinOfAnotherImageIsNotPlaced() {
        const Job job = samplePanel();
        const PinMap pins = pinMapFrom(job, "pin,net,image\n1,CLK,1\n2,GND,1\n3,CLK,2\n4,GND,2\n").map;
        QCOMPARE(placedByNails(job, "(S 3,4", pins).image, 2);
        QVERIFY(placedByNails(job, "(S 1,4", pins).problems.join(' ').contains("touches image 2"));
    }

    void faultsInTheLogArePlacedOnceThereIsAMap() {
        const Job job = samplePanel();
        RepairLog log{newLog()};
        const LoggedJob logged = recogniseJob(log, job);
        const FaultList list = listOf(nailLog("(S 3,4"));
        QCOMPARE(importIntoJob(log, logged, list, {}).faultsNeedingPinMap, 1);
        Station station(log, logged);
        QVERIFY(station.openSerial("A") && station.current()->placed.needsPinMap);

        for (const QString net : {"DATA", "GND"}) {
            setPinMap(log, logged, pinMapFrom(job, "pin,net,image\n1,CLK,1\n3,CLK,2\n4," + net.toUtf8() + ",2\n").map);
            station.refresh();
            QVERIFY(station.current()->placed.isPlaced());
            QCOMPARE(station.current()->placed.image, 2);
            QCOMPARE(netNamesOf(job, station.current()->placed), QStringList({"CLK", net}));
        }
        const ImportedList again = importIntoJob(log, logged, list, {});
        QCOMPARE(again.result.newFaults + again.faultsNeedingPinMap, 0);
    }

    void theCommandKeepsTheMapWithTheJob() {
        const ScratchFolder scratch;
        const QString board = scratch.write(
            "board.ipc", "P  UNITS CUST 1\n"
                         "327CLK              U1    -1          A01X+002000Y+002000X1000Y0000R000 S0\n"
                         "327GND              U1    -2          A01X+002000Y+004000X1000Y0000R000 S0\n999\n");
        const QStringList command{"faults", board, "--json", "--from", scratch.write("a.log", nailLog("(S 7,8"))};
        const QStringList map{"--pin-map", scratch.write("nails.csv", "7,CLK\n8,GND\n")};
        const QStringList store{"--store", scratch.filePath("log.db")};
        const auto isPlaced = [](const CliResult& run) { return run.json()["faults"][0]["placed"].toBool(); };
        const CliResult without = runCli(command + store);
        QVERIFY(!isPlaced(without) && without.messages.contains("--pin-map"));
        QVERIFY(isPlaced(runCli(command + map)));
        QVERIFY(!isPlaced(runCli(command + store)));
        QCOMPARE(runCli(QStringList{"faults", board} + map + store).status, 0);
        QVERIFY(isPlaced(runCli(command + store)));

        // A column mapping's pin numbers go through the map too.
        QVERIFY(isPlaced(runCli(QStringList{"faults", board, "--json", "--from",
                                            scratch.write("b.csv", "kind,point_a,point_b\nshort,7,8\n")} +
                                map)));
    }

    void aMapIsToldFromAFaultList() {
        QVERIFY(looksLikePinList({.bytes = "Nail,Net\n1,CLK\n"}));
        QVERIFY(looksLikePinList({.bytes = "00007 X 1.0 Y 2.0 A\n"}));
        QVERIFY(!looksLikePinList({.bytes = "Barcode,Pin,Net\nA1,1,CLK\n"}));
    }
};

COPPERTRACE_TEST(PinMapsTest)
#include "pin_maps_test.moc"
