#include "core/analysis/checks/check.h"
#include "core/model/lookup.h"
#include "core/model/naming.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

Job jobOfRecords(const QByteArray& records) {
    return readTexts({metricNetlist(records)});
}

std::size_t errorCountOf(const QByteArray& records) {
    return checkJob(jobOfRecords(records)).count(Severity::Error);
}

QByteArray twoPinPart(const QByteArray& ref, const char* first, const char* second, int x) {
    return surfacePadRecord(first, ref + "-1", x, 0) + surfacePadRecord(second, ref + "-2", x + 1500, 0);
}

} // namespace

class Ipc356FalseAlarmsTest : public QObject {
    Q_OBJECT

private slots:
    void losesNoRecordToAnUnknownHeaderValue() {
        for (const QByteArray header :
             {"IMAGE NCON POS", "IMAGE COND NEG", "IMAGE TOPSIDE", "IMAGE", "VER 9", "DIM Q"}) {
            const Job job = jobOfRecords("P  " + header + '\n' + twoPinPart("R1", "A", "B", 0));
            QCOMPARE(job.primaryImage().number, 1);
            QCOMPARE(primaryBoard(job).points.size(), 2U);
        }
        QCOMPARE(warningsOf(jobOfRecords("P  IMAGE NCON POS\n" + twoPinPart("R1", "A", "B", 0))), QStringList());
    }

    void saysWhyNoRecordWasUsed() {
        QVERIFY(refusalOf(QList{metricNetlist("999\n" + twoPinPart("R1", "A", "B", 0))})
                    .contains("Line 3: The records from here on follow the end mark"));
        QVERIFY(refusalOf(QList{metricNetlist("379A B\n")}).contains("Line 2"));
        QVERIFY(refusalOf(QList{metricNetlist("C  nothing\n")}).contains("only a header"));
    }

    void readsAliasesFromCamcadComments() {
        const Job job = jobOfRecords("C CAD Netname : POWER\\RAIL 5V_SENSE --- IPC Netname : NNAME0007\n" +
                                     twoPinPart("R1", "NNAME0007", "B", 0));
        QCOMPARE(primaryBoard(job).nets.front().name, "POWER\\RAIL 5V_SENSE");
        QCOMPARE(resolveNet(primaryBoard(job), "NNAME0007"), NetId(0));
    }

    void readsFritzingsBottomLayerAndAngles() {
        const Job job = jobOfRecords("C  Created with Fritzing\n" +
                                     surfacePadRecord("A", "R1-1", 0, 0, 2000, 600, 16).replace("R000", "R030"));
        QCOMPARE(job.layerCount(), 2);
        QCOMPARE(primaryBoard(job).points.front().access, Access::Bottom);
        QVERIFY(primaryBoard(job).points.front().pads.at(0).rotation == Angle::fromDegrees(330));
    }

    void keepsEveryHoleOfAPad() {
        const Job job = jobOfRecords(surfacePadRecord("G", "U2-5", 0, 0, 5000, 5000) +
                                     "017G                U2    -5    D0300PA00X-001500Y+000000\n"
                                     "017G                U2    -5    D0300PA00X+001500Y+000000\n");
        const Board& board = primaryBoard(job);
        QCOMPARE(board.points.size(), 2U);
        QCOMPARE(board.points[PointId(0)].hole.value().shape.anchor(), at(-1.5, 0));
        QCOMPARE(board.points[PointId(1)].hole.value().shape.anchor(), at(1.5, 0));
        QCOMPARE(board.points[PointId(1)].name(), "U2-5");
    }

    void provesNoShortByAPadWithNoSide() {
        const QByteArray below = surfacePadRecord("B", "C2-1", 100, 0, 600, 600, 2);
        QCOMPARE(errorCountOf(surfacePadRecord("A", "C1-1", 0, 0, 600, 600, 0) + below), 0U);
        QCOMPARE(errorCountOf(surfacePadRecord("A", "C1-1", 0, 0, 600, 600, 2) + below), 1U);
    }

    void provesNoShortByTheBoxRoundAShapedPad() {
        const QByteArray tab = surfacePadRecord("T", "Q3-2", 0, 0, 6000, 3000);
        QCOMPARE(errorCountOf(tab + surfacePadRecord("B", "Q3-1", 1000, 1500)), 0U);
        QCOMPARE(
            errorCountOf(surfacePadRecord("T", "K1-2", 0, 0, 6000, 0) + surfacePadRecord("B", "K1-1", 0, 0, 1000, 0)),
            0U);
        QCOMPARE(errorCountOf(tab + surfacePadRecord("B", "R9-1", 1000, 1500)), 1U);
        QCOMPARE(errorCountOf(surfacePadRecord("A", "U1-1", 0, 0) + surfacePadRecord("B", "U1-2", 300, 0)), 1U);
    }

    void takesTheLegsOfAnUnconnectedPinForNoError() {
        const QByteArray socket = surfacePadRecord("S_0", "J4-SH", 0, 0) + surfacePadRecord("S_1", "J4-SH", 8000, 0) +
                                  surfacePadRecord("D", "J4-1", 4000, 0);
        QCOMPARE(checkJob(jobOfRecords(socket)).findings.at(0).severity, Severity::Note);
        QCOMPARE(errorCountOf(socket + surfacePadRecord("S_1", "C1-1", 9000, 5000)), 1U);
    }

    void givesOneNoteForAPanelThatIsWrittenOutInFull() {
        QByteArray records;
        for (int part = 0; part < 30; ++part) {
            const QByteArray net = QByteArray::number(part);
            records += twoPinPart('R' + QByteArray::number(part % 15), net, QByteArray('N' + net), part * 4000);
        }
        const CheckReport report = checkJob(jobOfRecords(records));
        QCOMPARE(report.findings.size(), 1U);
        QVERIFY(report.findings[0].severity == Severity::Note && report.findings[0].nets.empty());
    }

    void splitsPartsThatShareAReference_data() {
        QTest::addColumn<QByteArray>("records");
        QTest::addColumn<int>("parts");
        QTest::newRow("a value, near") << QByteArray(twoPinPart("10K", "A", "G", 0) + twoPinPart("10K", "B", "G", 4000))
                                       << 2;
        QTest::newRow("same nets, far") << QByteArray(twoPinPart("1u", "V", "G", 0) + twoPinPart("1u", "V", "G", 30000))
                                        << 2;
        QTest::newRow("placeholder") << QByteArray(twoPinPart("C?", "V", "G", 0) + twoPinPart("C?", "V", "G", 4000))
                                     << 2;
        QTest::newRow("stitching") << QByteArray(surfacePadRecord("G", "VIA**-1", 0, 0) +
                                                 surfacePadRecord("G", "VIA**-1", 2000, 0))
                                   << 2;
        QTest::newRow("a switch") << QByteArray(twoPinPart("SW1", "A", "G", 0) + twoPinPart("SW1", "A", "G", 6000))
                                  << 1;
        QTest::newRow("a battery") << QByteArray(surfacePadRecord("V", "BT1-1", 0, 0) +
                                                 surfacePadRecord("G", "BT1-2", 75000, 0))
                                   << 1;
    }

    void splitsPartsThatShareAReference() {
        QFETCH(QByteArray, records);
        QFETCH(int, parts);
        QCOMPARE(std::ssize(primaryBoard(jobOfRecords(records)).parts), parts);
        QCOMPARE(errorCountOf(records), 0U);
    }

    void showsEscapedNamesAsTypedAndFindsBothSpellings() {
        const Job job = jobOfRecords(twoPinPart("R1", "RX{SLASH}IO", "B", 0));
        QCOMPARE(primaryBoard(job).nets.front().name, "RX{SLASH}IO");
        QCOMPARE(nameOf(job, {1, NetId(0)}), "RX/IO");
        QCOMPARE(resolveNet(primaryBoard(job), "RX/IO"), NetId(0));
        QCOMPARE(resolveNet(primaryBoard(job), "RX{SLASH}IO"), NetId(0));
    }
};

COPPERTRACE_TEST(Ipc356FalseAlarmsTest)

} // namespace coppertrace::testing

#include "ipc356_false_alarms_test.moc"
