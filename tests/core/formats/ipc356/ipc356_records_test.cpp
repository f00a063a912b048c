#include "core/formats/ipc356/ipc356_format.h"
#include "core/geometry/distance.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class Ipc356RecordsTest : public QObject {
    Q_OBJECT

    const QByteArray m_pad = "327CLK              U1    -1          A01X+001000Y+002000X0500Y0200R030 S2\n";

private slots:
    void unitsScaleEveryLength_data() {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<double>("x");
        QTest::addColumn<int>("warnings");
        QTest::newRow("CUST") << QByteArray("P  UNITS CUST\n") << 2.54 << 0;
        QTest::newRow("CUST 0") << QByteArray("P  UNITS CUST 0\n") << 2.54 << 0;
        QTest::newRow("CUST 1") << QByteArray("P UNITS   CUST 1\n") << 1.0 << 0;
        QTest::newRow("CUST 2") << QByteArray("P  UNITS CUST 2\n") << 2.54 << 1;
        QTest::newRow("SI") << QByteArray("p  units si\n") << 1.0 << 0;
        QTest::newRow("none") << QByteArray() << 2.54 << 1;
        QTest::newRow("two") << QByteArray("P  UNITS SI\nP  UNITS CUST\n") << 1.0 << 1;
    }
    void unitsScaleEveryLength() {
        QFETCH(QByteArray, header);
        QFETCH(double, x);
        QFETCH(int, warnings);
        const Job job = readTexts({header + m_pad + "999"});
        QCOMPARE(primaryBoard(job).points.front().position, at(x, 2 * x));
        QCOMPARE(primaryBoard(job).points.front().pads[0].width, Length::fromMillimetres(x / 2));
        QCOMPARE(warningsOf(job).size(), warnings);
    }

    void unknownUnitsGiveAWarning() {
        const QByteArray text = "P  UNITS FURLONG\n" + m_pad + "999";
        QVERIFY(warningsOf(readTexts({text})).at(0).startsWith("1: The units \"FURLONG\""));
        const Job job = readTexts({text}, {.units = FileUnits::Millimetre});
        QCOMPARE(primaryBoard(job).points.front().position, at(1, 2));
    }

    void theOlderHeaderIsKept() {
        const Job job = readTexts({"P  JOB   relay card\nP  FORM  FIXED\nP  DIM   N\nP  UNITS CUST 0\nP  LANG  SDEF\n"
                                   "P  SCALE 00020000 0\nP  AREA1 X-000100Y-000100X+005000Y+005000\n" +
                                   m_pad.chopped(1) + "AT0042\n999\n"});
        QStringList properties;
        for (const auto& [key, value] : job.properties) {
            properties << key + '=' + value;
        }
        QCOMPARE(properties.join('|'), "JOB=relay card|FORM=FIXED|DIM=N|UNITS=CUST 0|LANG=SDEF|SCALE=00020000 0|"
                                       "AREA1=X-000100Y-000100X+005000Y+005000|Encoding=UTF-8");
        QCOMPARE(job.sources[0].format, ipc356Format);
        QCOMPARE(primaryBoard(job).points.front().position, at(2.54, 5.08));
        QCOMPARE(primaryBoard(job).points.front().alternateRecord, "T0042");
        QCOMPARE(job.diagnostics.size(), 1U);
        QCOMPARE(job.diagnostics[0].source.line, 6U);
    }

    void aliasesResolveInEveryRecord() {
        const Job job = readTexts({metricNetlist(R"(
P  NNAME1     SENSOR_SUPPLY_FILTERED
C  NNAMEm0002 A_NAME_THAT_WAS_CUT
P  NNAMEm0003 A_NAME_THAT_WAS_CUT
327NNAME1           U1    -1          A01X+000000Y+000000
3271                U1    -2          A01X+001000Y+000000
327m0002            U1    -3          A01X+002000Y+000000
327m0003            U1    -4          A01X+003000Y+000000
P  REMOVED_CONDUCTORS L02 m0002
378NNAMEm0003     L01 X100 X3000Y0 Y500
379NNAME1 m0002
079m0003 N/C
379m0002 NNAME1
)")});
        const Board& board = primaryBoard(job);
        QCOMPARE(describePoints(board),
                 QStringList({"SENSOR_SUPPLY_FILTERED U1-1 @0,0 top L1:?", "1 U1-2 @1000,0 top L1:?",
                              "A_NAME_THAT_WAS_CUT U1-3 @2000,0 top L1:?",
                              "A_NAME_THAT_WAS_CUT#m0003 U1-4 @3000,0 top L1:?"}));
        QCOMPARE(describeTracks(board), QStringList("A_NAME_THAT_WAS_CUT#m0003 L1 w100 3000,0 3000,500"));
        QVERIFY(board.nets[NetId(2)].aliases == std::vector<QString>({"NNAMEm0002", "m0002"}));
        QVERIFY(board.nets[NetId(2)].removedConductors == std::vector<LayerNumber>{{2}});
        QVERIFY(board.declaredAdjacency == std::vector<NetPair>({{NetId(0), NetId(2)}, {NetId(0), NetId(3)}}));
        QCOMPARE(warningsOf(job), QStringList());
    }

    void conductorsAreModal() {
        const Job job = readTexts({metricNetlist(R"(
378A              L01 X150 X100Y200 Y300 X400*X900Y-50 X950
078 Y10*
078 X5Y5
378A              L02 X0050      X+000010Y+000020
078 X+000030Y+000040
378N/C            L02 X0 X 7Y 8 X 7Y 8
)")});
        QCOMPARE(
            describeTracks(primaryBoard(job)),
            QStringList({"A L1 w150 100,200 100,300", "A L1 w150 100,300 400,300", "A L1 w150 900,-50 950,-50",
                         "A L1 w150 950,-50 950,10", "A L1 w150 5,5 5,5", "A L2 w50 10,20 30,40", "- L2 w0 7,8 7,8"}));
        QCOMPARE(primaryBoard(job).features[FeatureId(3)].source.line, 3U);
        QVERIFY(!primaryBoard(job).declaredAdjacency);
    }

    void aRectangularPenSweepsItsShape() {
        const Job job = readTexts({metricNetlist("378A              L01 X400Y200 X0Y0 X2000 X3000Y-1000\n")});
        const Board& board = primaryBoard(job);
        QCOMPARE(describeTracks(board), QStringList({"A L1 w200 0,0 2000,0", "A L1 w200 2000,0 3000,-1000"}));
        QCOMPARE(board.features.front().shape.bounds(), (Box{at(-0.2, -0.1), at(2.2, 0.1)}));
        const Shape& slanted = board.features.back().shape;
        // Across a 45 degree path the pen reaches 0.2 + 0.1 along either axis.
        QVERIFY(covers(slanted, at(2.79, -0.5)) && covers(slanted, at(2.21, -0.5)) && covers(slanted, at(3.19, -1.09)));
        QVERIFY(!covers(slanted, at(2.81, -0.5)) && !covers(slanted, at(2.19, -0.5)));
    }

    void outlinesHaveFourKindsAndAnOptionalPen() {
        const Job job = readTexts({metricNetlist(R"(
389BOARD_EDGE         X100Y100 X0Y0 Y9000 X8000
089 Y0 X0
389PANEL_EDGE         X0Y0 X20000 Y15000
389SCORE_LINE         X50 X0Y100 X900*X0Y200 X900
389OTHER_FAB          X50 X1Y1 X2Y2
)")});
        const std::vector<Outline>& outlines = primaryBoard(job).outlines;
        QCOMPARE(outlines.size(), 5U);
        QVERIFY(outlines[0].vertices == Ring({at(0, 0), at(0, 9), at(8, 9), at(8, 0), at(0, 0)}));
        QCOMPARE(outlines[0].penWidth, 0.1_mm);
        QVERIFY(outlines[1].vertices == Ring({at(0, 0), at(20, 0), at(20, 15)}));
        QVERIFY(outlines[3].vertices == Ring({at(0, 0.2), at(0.9, 0.2)}));
        QVERIFY(outlines[0].kind == OutlineKind::BoardEdge && outlines[1].kind == OutlineKind::PanelEdge);
        QVERIFY(outlines[3].kind == OutlineKind::ScoreLine && outlines[4].kind == OutlineKind::OtherFabrication);
    }

    void allSixTesterAssignmentsAndAMaskClearance() {
        const Job job = readTexts({metricNetlist(m_pad + R"(
099CLK               X+002540Y-005080 T01X+001000Y+002100 Z-000300 I0001
099CLK               C0000000042      T02X+001000Y+002000
088CLK                    -           A01X+001000Y+002000X0600Y0300R030
099CLK               B00000P3P0000017 T01X+001000Y+002000
099CLK               P                T00X+001000Y+002000
099CLK S0007 T01X+001000Y+002000
099CLK               R0000012C0000003 T01X+051000Y+002000          I0002
P  IMAGE 2
309    R000 X+050000Y+000000
)")});
        QCOMPARE(warningsOf(job), QStringList());
        const TestPoint& point = primaryBoard(job).points.front();
        QStringList channels;
        for (const TesterAssignment& assignment : point.assignments) {
            channels << assignment.channel;
            QCOMPARE(static_cast<int>(assignment.kind), channels.size());
        }
        QCOMPARE(channels, QStringList({"X2540Y-5080", "C42", "B0P3P17", "", "S7", "R12C3"}));
        QCOMPARE(point.assignments[0].position, at(1, 2.1));
        QVERIFY(point.assignments[0].depth == -0.3_mm && point.assignments[0].side == Side::Top);
        QVERIFY(point.assignments[1].side == Side::Bottom && !point.assignments[3].side);
        QCOMPARE(point.assignments[5].image, 2);
        QCOMPARE(point.maskClearances.size(), 1U);
        QCOMPARE(point.maskClearances[0].width, 0.6_mm);
        QCOMPARE(primaryBoard(job).features.size(), 1U);
    }

    void embeddedPartsHaveValuesAndLimits() {
        const Job job = readTexts({metricNetlist(R"(
370A              A01 X+001000Y+002000 R 0470E+1 4230E+0 5170E+0 R_TERM
070B              A04 X+005000Y+002000 X+003000Y+002000 X1200Y0600 L03
380A              A00 X+001000Y+002000 C 0022E-1         0030E-1 C9
080GND            A01 X+007000Y+002000
370A              A01 X+001000Y+002000 L 0001E+3
)")});
        const Board& board = primaryBoard(job);
        QCOMPARE(board.embeddedParts.size(), 2U);
        const EmbeddedPart& resistor = board.embeddedParts[0];
        QVERIFY(resistor.name == "R_TERM" && resistor.kind == PassiveKind::Resistor && !resistor.onSurface);
        QVERIFY(resistor.value == 4700 && resistor.low == 4230 && resistor.high == 5170);
        QVERIFY(resistor.body == Rectangle({at(3, 2), 1.2_mm, 0.6_mm, {}}) && resistor.layer == LayerNumber{3});
        QCOMPARE(board.nets[resistor.terminals[1].net].name, "B");
        QVERIFY(resistor.terminals[1].access == Access::Bottom && resistor.terminals[1].position == at(5, 2));
        const EmbeddedPart& capacitor = board.embeddedParts[1];
        QVERIFY(capacitor.kind == PassiveKind::Capacitor && capacitor.onSurface && !capacitor.body);
        QVERIFY(capacitor.value == 2.2 && !capacitor.low && capacitor.high == 3 && capacitor.name == "C9");
        QCOMPARE(warningsOf(job), QStringList("6: This part has no second terminal, so it is left out."));
    }

    void nonTestFeaturesCarryTheirTests() {
        const Job job = readTexts({metricNetlist(R"(
390ALIGN_POINT    L00 X+001000Y+002000 X1000X0500
390HYPOT_TEST     L01 X+003000Y+002000 X0800Y0000 MAINS_TO_EARTH15E2A 06E+1 02E0
090HYPOT_REF      L02 X+004000Y+002000 X0800      MAINS_TO_EARTH
390IMPEDANCE_TEST L01 X+005000Y+002000 X0600Y0000 USB            090 081 099 D
390IMPED_TEST_REF L01 X+006000Y+002000 X0600Y0000 USB
090IMPED_TEST_REF L01 X+007000Y+002000 X0600Y0000 USB
)")});
        QCOMPARE(warningsOf(job), QStringList());
        const std::vector<Marker>& markers = primaryBoard(job).markers;
        QCOMPARE(markers.size(), 3U);
        QVERIFY(markers[0].type == "ALIGN_POINT" && !markers[0].site.layer && markers[0].site.height == 0.5_mm);
        const auto voltage = std::get<HighVoltageTest>(markers[1].test);
        QVERIFY(voltage.volts == 1500 && voltage.alternating && voltage.seconds == 60 && voltage.leakageMilliamps == 2);
        QCOMPARE(markers[1].network, "MAINS_TO_EARTH");
        QCOMPARE(markers[1].references.at(0).position, at(4, 2));
        const auto impedance = std::get<ImpedanceTest>(markers[2].test);
        QVERIFY(impedance.ohms == 90 && impedance.low == 81 && impedance.high == 99 && impedance.differential);
        QCOMPARE(markers[2].references.size(), 2U);
        QVERIFY(primaryBoard(job).points.empty());
    }

    void imagesAreMirroredThenTurnedClockwiseThenMoved() {
        const Job job = readTexts({metricNetlist("P  IMAGE PRIMARY\n" + m_pad + R"(
327GND              U2    -1          A04X+000000Y+000000X0500
P  IMAGE 2
309    R090 X+010000Y+020000
P  IMAGE 7
309 MY R265 X+030000Y+000000
P  IMAGE PANEL
327CLK              TP1   -1          A01X-005000Y+000000X1000
379CLK GND
)")});
        QCOMPARE(job.imageCount(), 3);
        QCOMPARE(placedPoint(job, *job.image(2), PointId(0)).position, at(12, 19));
        const TestPoint turnedOver = placedPoint(job, *job.image(7), PointId(0));
        QCOMPARE(turnedOver.position, at(28, -1));
        QVERIFY(turnedOver.access == Access::Bottom && turnedOver.pads[0].layer == LayerNumber{4});
        QCOMPARE(turnedOver.pads[0].rotation.degrees(), 60);
        QCOMPARE(describePoints(job.boardOf(*job.image(0))), QStringList("CLK TP1-1 @-5000,0 top L1:o1000"));
        QCOMPARE(primaryBoard(job).declaredAdjacency->size(), 1U);
    }

    void badRecordsAreReportedByLineAndSkipped() {
        const Job job =
            readTexts({metricNetlist(m_pad + R"(327GND              U1    -2          A01X+0010?0Y+002000X0500Y0200
027                 U1    -2          A02X+001000Y+002000X0900
327GND              U1    -3          A01X+003000Y+002
317GND              J1    -1    D0?00PA00X+001000Y+002000X0900
327GND              J1    -2          A01X+001000Y+002000X09#0Y0200
314GND              J1    -3          A01X+001000Y+002000
378GND            L01 X100 X0Y0 X1O0
078 X500
378GND            L01 X100 X5
378GND            L00 X100 X0Y0 X5
what is this
379CLK NOSUCH
309    R000 X+000001Y+000001
)")});
        QCOMPARE(describePoints(primaryBoard(job)), QStringList("CLK U1-1 @1000,2000 top L1:500x200r30 open"));
        QCOMPARE(describeTracks(primaryBoard(job)), QStringList());
        const QStringList warnings = warningsOf(job);
        QCOMPARE(warnings.size(), 13);
        for (qsizetype i = 0; i < warnings.size(); ++i) {
            QVERIFY2(warnings[i].startsWith(QString("%1: ").arg(i + 3)), qPrintable(warnings[i]));
        }
        QVERIFY(warnings[5].contains("314"));
    }

    void manyBadRecordsGiveAShortList() {
        const Job job = readTexts({metricNetlist(m_pad + QByteArray("317 broken\n").repeated(1000))});
        QCOMPARE(warningsOf(job).size(), 201);
        QVERIFY(warningsOf(job).back().contains("800"));
    }

    void aFileCutAtAnyByteIsNeverSilent() {
        const QByteArray whole = metricNetlist(m_pad + "099CLK C01 T01X+001000Y+002000\n378CLK L01 X100 X0Y0 X900\n");
        for (qsizetype length = 0; length < whole.size() - 1; ++length) {
            const QByteArray cut = whole.left(length);
            QVERIFY(!refusalOf({cut}).isEmpty() || warningsOf(readTexts({cut})).join(' ').contains("cut short"));
        }
    }

    void aSecondNetlistAfterTheEndIsPointedOut() {
        QVERIFY(warningsOf(readTexts({metricNetlist(m_pad) + "C  goodbye\n\n"})).isEmpty());
        QVERIFY(warningsOf(readTexts({metricNetlist(m_pad).repeated(2)})).value(0).startsWith("5: "));
    }
};

COPPERTRACE_TEST(Ipc356RecordsTest)
#include "ipc356_records_test.moc"
