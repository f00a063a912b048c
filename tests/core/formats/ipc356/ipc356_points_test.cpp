#include "core/geometry/distance.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class Ipc356PointsTest : public QObject {
    Q_OBJECT

    static void addCase(const char* name, const QByteArray& records, const QStringList& points) {
        QTest::newRow(name) << records << points;
    }

    static void addCaseColumns() {
        QTest::addColumn<QByteArray>("records");
        QTest::addColumn<QStringList>("points");
    }

    static void checkCase() {
        QFETCH(QByteArray, records);
        QFETCH(QStringList, points);
        const Job job = readTexts({metricNetlist(records)});
        QCOMPARE(describePoints(primaryBoard(job)).join('\n'), points.join('\n'));
        QCOMPARE(warningsOf(job), QStringList());
    }

private slots:
    // The ten arrangements that the standard illustrates.
    void throughHoleArrangements_data() {
        addCaseColumns();
        addCase("1, in three records", R"(
317SCK              J1    -1          A01X+005000Y+007000X1000Y         S0
017SCK              J1    -1          A04X+005000Y+007000X1000Y         S0
017SCK                    -     D0500PA00X+005000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d500P 1-4 L1:o1000 open L4:o1000 open"});
        addCase("1, in one record", R"(
317SCK              J1    -1    D0500PA01X+005000Y+007000X1000Y         S0
)",
                {"SCK J1-1 @5000,7000 top d500P 1-2 L1:o1000 open"});
        addCase("2, round over square", R"(
317SCK              J1    -1          A01X+005000Y+007000X1000Y         S0
017SCK              J1    -1          A04X+005000Y+007000X1000Y1000     S0
017SCK                    -     D0500PA00X+005000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d500P 1-4 L1:o1000 open L4:1000x1000 open"});
        addCase("3, surface pads with a hole off centre", R"(
327SCK              J1    -1          A01X+005000Y+007000X3000Y0600     S0
027SCK              J1    -1          A04X+005000Y+007000X3000Y0600     S0
017SCK                    -     D0400PA00X+004200Y+007000
)",
                {"SCK J1-1 @5000,7000 both d400P+-800,0 1-4 L1:3000x600 open L4:3000x600 open"});
        addCase("4, round over a surface pad", R"(
317SCK              J1    -1          A01X+005000Y+007000X1000Y         S0
027SCK              J1    -1          A04X+005800Y+007000X3000Y0600     S0
017SCK                    -     D0400PA00X+005000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d400P 1-4 L1:o1000 open L4:3000x600+800,0 open"});
        addCase("5, covered on top", R"(
317SCK              J1    -1          A01X+005000Y+007000X1300Y         S1
017SCK              J1    -1          A04X+005000Y+007000X1000Y         S1
017SCK                    -     D0500PA00X+005000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d500P 1-4 L1:o1300 covered L4:o1000 open"});
        addCase("6, covered over a surface pad", R"(
317SCK              J1    -1          A01X+005000Y+007000X1300Y         S1
017SCK              J1    -1          A04X+005000Y+007000X3000Y0600     S1
017SCK                    -     D0400PA00X+005000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d400P 1-4 L1:o1300 covered L4:3000x600 open"});
    }
    void throughHoleArrangements() { checkCase(); }

    void severalPointArrangements_data() {
        addCaseColumns();
        addCase("7, two holes of one net", R"(
317SCK              NOREF -NPINM      A01X+005000Y+007000X1000Y         S1
017SCK              NOREF -NPIN       A04X+005000Y+007000X1000Y         S1
017SCK                    -     D0500PA00X+005000Y+007000
317SCK              NOREF -NPINM      A01X+009000Y+007000X1000Y         S1
017SCK              NOREF -NPIN       A04X+009000Y+007000X1000Y         S1
017SCK                    -     D0500PA00X+009000Y+007000
)",
                {"SCK @5000,7000 both d500P 1-4 L1:o1000 covered L4:o1000 open",
                 "SCK @9000,7000 both d500P 1-4 L1:o1000 covered L4:o1000 open"});
        addCase("8, a hole and a surface pad with a via", R"(
317SCK              J1    -1   M      A01X+005000Y+007000X1600Y         S1
017SCK              J1    -1          A04X+005000Y+007000X1600Y         S1
017SCK                    -     D1000PA00X+005000Y+007000
327SCK              U2    -5          A01X+009600Y+007000X3000Y0600     S0
017SCK              U2    -5          A04X+009000Y+007000X1000Y         S0
017SCK                    -     D0400PA00X+009000Y+007000
)",
                {"SCK J1-1 @5000,7000 both d1000P 1-4 L1:o1600 covered L4:o1600 open",
                 "SCK U2-5 @9600,7000 both d400P+-600,0 1-4 L1:3000x600 open L4:o1000+-600,0 open"});
        addCase("9, a blind via over another net", R"(
307SCK              U2    -5    D0400PA01X+005000Y+007000               S0L01L02
027SCK              U2    -5         PA01X+004500Y+007000X3000Y0650     S0
327MISO             U3    -1          A04X+005000Y+007000X3000Y0650     S0
)",
                {"SCK U2-5 @5000,7000 top d400P 1-2 L1:3000x650+-500,0 open",
                 "MISO U3-1 @5000,7000 bottom L4:3000x650 open"});
        addCase("10, round an inner resistor", R"(
IMAGE PRIMARY
317BIAS             VIA        MD0400PA00X+006000Y+002000X1500Y         S3
327BIAS             U8    -14        PA01X+003000Y+002000X2000Y0400     S0
317TAP              VIA        MD0400PA00X+009000Y+002000X1500Y         S3
327TAP              U7    -14        PA06X+012000Y+002000X2000Y0400     S0
327TAP                    -           A04X+008000Y+002000X0300Y1200
378BIAS           L04 X120 X6000Y2000 X7000*X7000Y1400 Y2600
370BIAS           A01 X+003000Y+002000 R 0100E+1 0090E+1 0110E+1 R53
070TAP            A06 X+012000Y+002000 X+007500Y+002000 X1000Y1200 L04
)",
                {"BIAS via @6000,2000 both d400P 1-6 L1:o1500 covered L6:o1500 covered",
                 "BIAS U8-14 @3000,2000 top L1:2000x400 open",
                 "TAP via @9000,2000 both d400P 1-6 L1:o1500 covered L6:o1500 covered",
                 "TAP U7-14 @12000,2000 bottom L6:2000x400 open", "TAP @8000,2000 inner L4:300x1200"});
    }
    void severalPointArrangements() { checkCase(); }

    void onePointAPlace_data() {
        addCaseColumns();
        addCase("a hole in three 317s, and a repeat", R"(
317N1                     -    MD0200PA00X+000010Y+000020X    Y         S3
317N1                     -    M 0200PA01X+000010Y+000020X0550Y0000     S3
317N1                     -    M 0200PA08X+000010Y+000020X0600Y0000     S3
317N1                     -    M 0200PA08X+000010Y+000020X0600Y0000     S3
)",
                {"N1 via @10,20 both d200P 1-8 L1:o550 covered L8:o600 covered"});
        addCase("stacked vias keep their spans", R"(
327GND              U1    -B4         A01X+000010Y+000020X0400          S0
307GND              VIA   -     D0100PA06X+000010Y+000020               S3L05L06
027                 VIA   -           A06X+000010Y+000020X0000
307GND              VIA   -     D0100PA01X+000010Y+000020               S3L01L02
027                 VIA   -           A01X+000010Y+000020X0000
307GND              VIA   -     D0250PA00X+000010Y+000020X0000          S3L02L05
)",
                {"GND U1-B4 @10,20 top d100P 1-2 L1:o400 open", "GND via @10,20 bottom d100P 5-6 L6:? covered",
                 "GND via @10,20 inner d250P 2-5"});
        addCase("two pins, two nets and two sides stay apart", R"(
327VBUS             J1    -A4         A01X+000010Y+000020X0400
327VBUS             J1    -B9         A01X+000010Y+000020X0400
327D+               J1    -A6         A01X+000010Y+000020X0400
327N/C                    -           A01X+000010Y+000020X0400
327                       -           A02X+000010Y+000020X0400
)",
                {"VBUS J1-A4 @10,20 top L1:o400", "VBUS J1-B9 @10,20 top L1:o400", "D+ J1-A6 @10,20 top L1:o400",
                 "- @10,20 top L1:o400", "- @10,20 bottom L2:o400"});
        addCase("plating is in column 38", R"(
317N/C              H1    -1    D3000UA00X+000010Y+000020X0000
367                 VIA   -     D3000UA00X+005010Y+000020X3000Y0000
367                       -     D3000PA00X+009010Y+000020X6000
327GND              P1    -GND       UA01X+000010Y+009020X1000Y2000R360
367                       -     D1000UA00X+000010Y-009020X2000
)",
                {"- H1-1 @10,20 both d3000U 1-2", "- @5010,20 both d3000U 1-2",
                 "- @9010,20 both d3000P 1-2 L1:o6000 L2:o6000", "GND P1-GND @10,9020 top L1:1000x2000",
                 "- @10,-9020 both d1000U 1-2 L1:o2000 L2:o2000"});
    }
    void onePointAPlace() { checkCase(); }

    void recordsOutOfColumn_data() {
        addCaseColumns();
        addCase("collapsed blanks", R"(
317Clk U4 -7 D 900PA00X 21000Y 12500X1500Y1500
317Clk VIA D 300PA00X 18000Y- 2600X 600Y 600
317Clk VIA MD0300PA00X+019000Y+002600X0600Y S3
367 - D3000UA00X+008000Y+003000X3000Y0000 S0
327A01 X1 -D12 A01X+001000Y+002000X0500Y0200R 90 S2
327RX U1 -ABCDM PA02X+003000Y+002000
327RX C1 -- A01X 5000Y 2000X 400
)",
                {"Clk U4-7 @21000,12500 both d900P 1-2 L1:1500x1500 L2:1500x1500",
                 "Clk via @18000,-2600 both d300P 1-2 L1:o600 L2:o600",
                 "Clk via @19000,2600 both d300P 1-2 L1:o600 covered L2:o600 covered", "- @8000,3000 both d3000U 1-2",
                 "A01 X1-D12 @1000,2000 top L1:500x200r90 open", "RX U1-ABCD @3000,2000 bottom L2:?",
                 "RX C1-- @5000,2000 top L1:o400"});
        addCase("tabs",
                "317N1\t-\tMD0200PA00X+000010Y+000020X Y\tS3\n317N1\t-\tM 0200PA01X+000010Y+000020X0550Y0000\tS3\n",
                {"N1 via @10,20 both d200P 1-2 L1:o550 covered L2:? covered"});
        addCase("long references, wide sizes and missing letters", R"(
327+5V RAIL         SENSOR-L2-12         A01X+000010Y+000020X0500
327GND              U1    -EP         A01X+000010Y+005020X12000Y11500R000 S0
307GND              VIA   -     D0150P   X+000750-000880               S3L03L05
327GND              U1    -1          A06X+1234567Y+000000
)",
                {"+5V RAIL SENSOR-L2-12 @10,20 top L1:o500", "GND U1-EP @10,5020 top L1:12000x11500 open",
                 "GND via @750,-880 inner d150P 3-5", "GND U1-1 @1234567,0 bottom L6:?"});
    }
    void recordsOutOfColumn() { checkCase(); }

    void copperIsAsCertainAsTheFile() {
        const Job job = readTexts({metricNetlist(R"(
317A                J1    -1    D0800PA00X+000000Y+000000X1600Y1200R030
327B                U1    -1          A04X+005000Y+000000X0500
327C                U1    -2          A04X+007000Y+000000
317D                VIA   -     D0300PA00X+009000Y+000000X0000
367                       -     D3000UA00X+015000Y+000000X3000
)")});
        const Board& board = primaryBoard(job);
        QStringList certainties(5, "....");
        for (const Feature& pad : board.features) {
            certainties[pad.point.index()][pad.layer.index()] = "SBA"[static_cast<int>(pad.certainty)];
            QCOMPARE(pad.net, board.points[pad.point].net);
            QVERIFY(covers(pad.shape, board.points[pad.point].position + at(0.14, 0)));
            if (pad.point == PointId(0)) {
                QVERIFY(pad.shape == Shape::rectangle({{}, 1.6_mm, 1.2_mm, Angle::fromDegrees(30)}));
            }
        }
        QCOMPARE(certainties, QStringList({"BAAB", "...S", "...A", "AAAA", "...."}));
        QCOMPARE(board.parts.size(), 2U);
    }

    void exporterQuirksAreCorrected_data() {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QString>("exporter");
        QTest::addColumn<QStringList>("points");
        const QString pad = "A U1-1 @0,0 top L1:900x300r30 covered";
        const QString via = "A via @9000,0 both d30P 1-2 L1:o600 covered L2:o600 covered";
        const QString pin = "A J1-1 @5000,0 both d80P 1-2 L1:1000x2000 open L2:1000x2000 open";
        const auto add = [](const char* exporter, const QByteArray& header, const QStringList& points) {
            QTest::newRow(exporter) << header << QString(exporter) << points;
        };
        add("generic", "C  Drawn in KiCad, not Allegro\nP  JOB x\nP  DIM N\n", {pad, pin, via});
        add("allegro", "C  IPC-D-356 Ouptut File from Allegro\n",
            {QString(pad).replace("covered", "open"), QString(pin).replace("open", "covered"),
             QString(via).replace("covered", "open")});
        add("geda", "C  IPC-D-356 Netlist generated by x\n", {QString(pad).replace("covered", "open"), pin, via});
        add("kicad", "P  JOB x\nP  arrayDim   N\n",
            {QString(pad).replace("r30", "r330"), pin, QString(via).remove(" covered")});
        add("eagle", "C  IPC-D-356 generated by EAGLE Version 7\n",
            {pad, QString(pin).replace("1000x2000", "2000x1000").replace("d80", "d800"),
             QString(via).replace("d30", "d300")});
        add("altium", "C  ---- Layer Stackup ----\nC  Top\nC  Bottom\nC  ------\nP  JOB\n", {pad, pin, via});
        add("librepcb", "C  IPC-D-356A Netlist\nC  Note that LibrePCB cuts names\n", {pad, pin, via});
        add("proteus", "C  Creator: Proteus v8\n", {pad, pin, via});
        add("camcad", "C****\nC CAMCAD Professional\n", {pad, pin, via});
    }
    void exporterQuirksAreCorrected() {
        QFETCH(QByteArray, header);
        QFETCH(QString, exporter);
        QFETCH(QStringList, points);
        const QByteArray body = metricNetlist(R"(
327A                U1    -1          A01X+000000Y+000000X0900Y0300R030 S1
317A                J1    -1    D0080PA00X+005000Y+000000X1000Y2000R000 S0
317A                VIA   -     D0030PA00X+009000Y+000000X0600Y0600R000 S3
)");
        const Job detected = readTexts({header + body});
        QCOMPARE(detected.sources[0].exporter, exporter);
        QCOMPARE(describePoints(primaryBoard(detected)), points);
        QCOMPARE(describePoints(primaryBoard(readTexts({body}, {.exporter = exporter}))), points);
    }

    void layersAreCountedFromCommentsAndRecords() {
        const QByteArray records = R"(
327A                U1    -1          A16X+000000Y+000000X0900
)";
        QCOMPARE(readTexts({metricNetlist(records)}).layerCount(), 16);
        const Job proteus = readTexts({"C  Creator: Proteus\n" + metricNetlist(records)});
        QCOMPARE(describePoints(primaryBoard(proteus)), QStringList("A U1-1 @0,0 bottom L2:o900"));

        const QByteArray track = metricNetlist("378A              L03 X100 X0Y0 X500\n");
        const Job altium = readTexts({"C --- Layer Stackup ---\nC\nC L1\nC L2\nC L7\nC L8\nC\nC ------\n" + track});
        QCOMPARE(altium.layerCount(), 4);
        QCOMPARE(altium.layers[2].name, "L7");
        QCOMPARE(readTexts({"C  Number of etch Layers:  6\n" + track}).layerCount(), 6);
    }
};

COPPERTRACE_TEST(Ipc356PointsTest)
#include "ipc356_points_test.moc"
