#include "core/base/csv.h"
#include "core/conversion/conversion.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/input/input_file.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace coppertrace;
using namespace coppertrace::testing;

class ConversionTest : public QObject {
    Q_OBJECT

    // Every kind of record, as the standard lays it out and in the order that we write.
    const QByteArray m_records = R"(P  IMAGE PRIMARY
P  NNAME1     SENSOR_SUPPLY_FILTERED
327CLK              U1    -1          A01X+001000Y-002000X0500Y0200R030 S0
099CLK               X+002540Y-005080 T01X+001000Y-002100 Z-000300 I0001
099CLK               C0000000042      T04X+001000Y-002000          I0001
099CLK               B0000003P0000017 T01X+001000Y-002000          I0001
099CLK               P                T00X+001000Y-002000          I0001
099CLK               S0007            T01X+001000Y-002000          I0001
099CLK               R0000012C0000003 T01X+051000Y-002000          I0002
317CLK              VIA   -    MD0300PA00X+004000Y-002000X0600Y0000R000 S3
317GND              J1    -1          A01X+001000Y+003000X1500Y0000R000 S1
017GND              J1    -1          A04X+001000Y+003000X1500Y1500R000 S1
017GND              J1    -1    D0800PA00X+001000Y+003000
307NNAME1           U2    -3    D0100PA01X+009000Y+003000               S0L01L02
027NNAME1           U2    -3          A01X+009200Y+003000X0900Y0300R000 S0
307NNAME1           VIA   -     D0200PA00X+009000Y+005000                 L02L03
367N/C                    -     D3000UA00X+015000Y+000000X3000Y0000R000
P  REMOVED_CONDUCTORS L02 GND
378CLK            L01 X0150 X+001000Y-002000 X+002000Y-002000 X+003000Y-001000
078 X+004000Y-002000
378GND            L04 X0400Y0200 X+001000Y+003000 X+003000Y+003000
078 X+004000Y+004000
389BOARD_EDGE         X0100 X+000000Y+000000 X+020000Y+000000 X+020000Y+009000
089 X+000000Y+000000
379CLK GND NNAME1
370CLK            A01 X+001000Y-002000 R 4700E+0 0022E-1 5170E+2 R_TERM
070GND            A00 X+001000Y+003000 X+001000Y+000500 X1200Y0600 L03
390HYPOT_TEST     L01 X+003000Y+002000 X0800Y0000 MAINS         15E2A 60E+0 02E0
090HYPOT_REF      L00 X+004000Y+002000 X0800Y0000 MAINS
390IMPEDANCE_TEST L01 X+005000Y+002000 X0600Y0400 USB            090 081 099 D
090IMPED_TEST_REF L01 X+006000Y+002000 X0600Y0000 USB
P  IMAGE 2
309 MY R090 X+050000Y-001000
P  IMAGE PANEL
327CLK              TP1   -1          A04X-005000Y+000000X1000Y0000R000
389SCORE_LINE         X0050 X+025000Y-005000 X+025000Y+025000
)";

    static QStringList lossesOf(const Conversion& conversion) {
        QStringList keys;
        for (const Loss& loss : conversion.losses) {
            keys << keyOf(loss.kind) + ' ' + QString::number(loss.count);
        }
        return keys;
    }

private slots:
    void everyRecordIsWrittenInItsColumns() {
        const Conversion conversion = convertJob(readTexts({"P  REV   B\n" + metricNetlist(m_records)}), {});
        const QByteArray header = "C  Written by coppertrace\nC  Copper layers: 4\nP  JOB   first\nP  CODE  00\n"
                                  "P  UNITS CUST 1\nP  TITLE first\nP  NUM\nP  REV   B\nP  VER   IPC-D-356A\n";
        QCOMPARE(QString(conversion.bytes).split("\r\n"), QString(header + m_records + "999\n").split('\n'));
        QCOMPARE(lossesOf(conversion), QStringList());
    }

    void flattenedImagesKeepTheirNetsApart() {
        const Job flat = readTexts({convertJob(readTexts({metricNetlist(m_records)}), {.flatten = true}).bytes});
        QCOMPARE(flat.images.size(), 1U);
        QCOMPARE(warningsOf(flat), QStringList());
        // Mirrored, (1, -2) is (-1, -2); turned clockwise, (-2, 1); and moved, (48, 0).
        const QStringList points = describePoints(primaryBoard(flat));
        QVERIFY(points.contains("CLK_I2 U1-1 @48000,0 bottom L4:500x200r240 open"));
        QVERIFY(points.contains("CLK_I0 TP1-1 @-5000,0 bottom L4:o1000"));
        QVERIFY(describeTracks(primaryBoard(flat)).contains("CLK_I2 L4 w150 48000,0 48000,1000"));
        QCOMPARE(primaryBoard(flat).declaredAdjacency->size(), 4U);
    }

    void whatCannotBeHeldIsSaid() {
        BoardBuilder builder;
        builder.pad(QString(70, 'N') + '1', "CONNECTOR1-1", {at(0, 0), 30_mm, 1_mm, Angle::fromDegrees(22.5)});
        builder.pad(QString(70, 'N') + '2', "U1-1", {at(0, 9), 1_mm, 1_mm, {}});
        builder.pad("N/C", "U1-2", {at(2, 9), 1_mm, 1_mm, {}});
        builder.pad("Шина 1", "U1-3", {at(4, 9), 1_mm, 1_mm, {}});
        builder.copper("N/C", 2, Shape::rectangle({at(0, 0), 5_mm, 5_mm, {}}));
        builder.copper("N/C", 1, {Arc{at(2, 9), at(2, 11), at(2, 10), true}, 0.1_mm}, FeatureKind::Track);
        const Conversion conversion = convertJob(builder.job({{false, Angle::fromDegrees(45), at(60, 0)}}), {});
        QCOMPARE(lossesOf(conversion), QStringList({"pours 2", "arcs 2", "pad-angles 2", "sizes 2", "net-names 4",
                                                    "pin-names 2", "steps 1"}));
        const Job back = readTexts({conversion.bytes});
        QCOMPARE(warningsOf(back), QStringList());
        QCOMPARE(primaryBoard(back).nets.size(), 4U);
        QVERIFY(describePoints(primaryBoard(back)).back().startsWith("Шина 1 U1-3"));
        QCOMPARE(back.boardOf(*back.image(0)).points.size(), 4U);
    }

    void aComputedListReplacesTheDeclaredOne() {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-2", at(1.4, 0), 1_mm);
        builder.roundPad("C", "U1-3", at(3, 0), 1_mm);
        builder.board().declaredAdjacency = {{NetId(0), NetId(2)}};
        QVERIFY(convertJob(builder.job(), {.adjacency = 0.5_mm}).bytes.endsWith("\n379A B\r\n999\r\n"));
        QVERIFY(convertJob(builder.job(), {.adjacency = 0.1_mm}).bytes.endsWith("\n379A\r\n999\r\n"));
    }

    void anNtdComesWithItsNetlist() {
        const ScratchFolder folder;
        const QString source = folder.write("in.ipc", metricNetlist(m_records));
        for (int again = 0; again < 2; ++again) {
            const CliResult result = runCli({"convert", source, "-o", folder.filePath("out.ntd"), "--json"});
            QCOMPARE(result.json()["files"].toArray().size(), 2);
        }
        const Job pair = openJob({folder.filePath("out.d356")});
        QCOMPARE(pair.sources.at(0).format, ipc356Format);
        QCOMPARE(warningsOf(pair), QStringList());
        QCOMPARE(describeTracks(primaryBoard(pair)).size(), 10);
        QVERIFY(describePoints(primaryBoard(pair))
                    .contains("GND J1-1 @1000,3000 both d800P 1-4 L1:o1500 covered L4:1500x1500 open"));
        QCOMPARE(runCli({"compare", source, folder.filePath("out.d356")}).status, 0);

        const QString theirs = folder.write("other.d356", "somebody's netlist");
        QVERIFY(runCli({"convert", source, "-o", folder.filePath("other.ntd")}).messages.contains("left as it is"));
        QCOMPARE(readWholeFile(theirs), "somebody's netlist");
    }

    void aFailureLeavesFilesWhole() {
        const ScratchFolder folder;
        const QByteArray text = "P  UNITS CUST\n327A U1 -1 A01X+9000000Y+0\n999\n";
        const QString source = folder.write("far.ipc", text);
        const QString existing = folder.write("out.ipc", "kept");
        QVERIFY(runCli({"convert", source, "-o", existing}).messages.contains("at most 2540 mm"));
        QVERIFY(
            runCli({"convert", source, "-o", folder.filePath("no/such.csv")}).messages.contains("cannot be written"));
        QCOMPARE(runCli({"convert", source, "-o", folder.filePath("out.gbr")}).status, 2);
        QCOMPARE(readWholeFile(existing), "kept");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);

        const QString good = folder.write("good.ipc", metricNetlist(m_records));
        QVERIFY(runCli({"convert", good, "-o", good}).messages.contains("is the file being converted"));
    }

    void theCsvHasARowForEachPlacedPoint() {
        const Conversion conversion = convertJob(readTexts({metricNetlist(m_records)}), {ConversionTarget::PointsCsv});
        const QList<QByteArray> rows = conversion.bytes.trimmed().split('\n');
        QCOMPARE(rows.size(), 1 + 1 + 2 * 6);
        QVERIFY(rows[0].startsWith("image,net,ref,pin,x,y,side,drill,plated,"));
        QCOMPARE(rows[8], "2,CLK,U1,1,48,0,bottom,0,false,4,4,,,,,,rectangle,0.5,0.2,240,false,R12C3\r");
        QVERIFY(lossesOf(conversion).contains("tracks 10"));
    }

    void csvTextStaysText() {
        CsvWriter csv;
        csv.text("=1+1")
            .text(" +5V")
            .text("a,\"b\"")
            .text("x;y")
            .number(-1.50, 3)
            .number(100)
            .number(-0.00001, 2)
            .endRow();
        QCOMPARE(csv.bytes(), "'=1+1,' +5V,\"a,\"\"b\"\"\",\"x;y\",-1.5,100,0\r\n");
        csv.textRow({"µ"});
        QVERIFY(csv.bytes().startsWith("\xEF\xBB\xBF"));
    }
};

COPPERTRACE_TEST(ConversionTest)
#include "conversion_test.moc"
