#include "core/formats/ntd/ntd_format.h"
#include "core/model/lookup.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class CompanionsTest : public QObject {
    Q_OBJECT

    const QByteArray m_points = R"(
327ER/SENSE_FILT1   U1    -1          A01X+000000Y+000000X0500
317ER/SENSE_FILT1   J1    -1    D0800PA00X+009000Y+000000X1500
327SENSE_FILT1#1    U1    -2          A01X+000000Y+003000X0500
327SENSE_FILT1#1    U2    -2          A01X+009000Y+003000X0500
327GND              U3    -1          A02X+000000Y+000000X0500
)";
    const QByteArray m_tracks = "Units,Metric\nL,1,Component\nL,2,Signal\nL,3,Signal\nL,4,Solder\n"
                                "S,/Mixer/sense_filt1,0,3000,9000,3000,1,200\n"
                                "S,/Power/sense_filt1,0,0,4000,0,1,200\nE,9000,0,2,200\n"
                                "S,GND,0,0,0,-2000,4,300\n";

private slots:
    void tracksBindByGeometryWhereNamesWereCut() {
        for (const Job& job :
             {readTexts({metricNetlist(m_points), m_tracks}), readTexts({m_tracks, metricNetlist(m_points)})}) {
            const Board& board = primaryBoard(job);
            QCOMPARE(describeTracks(board),
                     QStringList({"SENSE_FILT1#1 L1 w200 0,3000 9000,3000", "ER/SENSE_FILT1 L1 w200 0,0 4000,0",
                                  "ER/SENSE_FILT1 L2 w200 4000,0 9000,0", "GND L4 w300 0,0 0,-2000"}));
            QCOMPARE(resolveNet(board, "/Mixer/sense_filt1"), resolveNet(board, "SENSE_FILT1#1"));
            QVERIFY(board.features.back().source == SourceLine({9, 1}));
            QCOMPARE(job.sources.at(1).format, ntdFormat);
            QCOMPARE(warningsOf(job), QStringList());
        }
    }

    void theBottomStaysTheBottomWhenTracksShowMoreLayers() {
        const Job job = readTexts({metricNetlist(m_points), m_tracks});
        const Board& board = primaryBoard(job);
        QCOMPARE(job.layerCount(), 4);
        QCOMPARE(describePoints(board)[1], "ER/SENSE_FILT1 J1-1 @9000,0 both d800P 1-4 L1:o1500 L4:o1500");
        QCOMPARE(describePoints(board)[4], "GND U3-1 @0,0 bottom L4:o500");
        QCOMPARE(std::ranges::count(board.features, PointId(1), &Feature::point), 4);

        const Job sixLayers = readTexts(
            {"C  Number of etch Layers: 6\n" + metricNetlist(QByteArray(m_points).replace("A02", "A06")), m_tracks});
        QCOMPARE(describeTracks(primaryBoard(sixLayers)).back(), "GND L6 w300 0,0 0,-2000");
    }

    void tracksOfAnotherBoardAreRefused() {
        const QByteArray other = "Units,Metric\nS,GND,50000,0,60000,0,1,200\nS,VCC,0,700,9000,700,1,200\n";
        QVERIFY(refusalOf({metricNetlist(m_points), other})
                    .startsWith("second.ipc does not belong to the board in first.ipc"));
        QVERIFY(refusalOf({m_tracks, m_tracks}).contains("cannot be opened as one job"));
    }

    void theNtdBesideANetlistIsTakenUnasked() {
        const ScratchFolder folder;
        const QString path = folder.write("плата v1.2.d356", metricNetlist(m_points));
        folder.write("плата v1.2.NTD", m_tracks);
        QCOMPARE(describeTracks(primaryBoard(openJob({path}))).size(), 4);

        folder.write("плата v1.2.NTD", "Units,Metric\nS,X,50000,0,60000,0,1,200\n");
        const Job alone = openJob({path});
        QCOMPARE(alone.sources.size(), 1U);
        QVERIFY(warningsOf(alone).value(0).contains("is not used"));
    }

    void twoReportsMergeWithoutDoubling() {
        const QByteArray edge = "389BOARD_EDGE         X100 X0Y0 X9000\n";
        const QByteArray fabrication = metricNetlist(m_points + "378GND            L02 X300 X0Y0 Y-2000\n" + edge);
        const QByteArray assembly = metricNetlist(m_points + "379GND SENSE_FILT1#1\n" + edge);
        for (const Job& job : {readTexts({fabrication, assembly}), readTexts({assembly, fabrication, fabrication})}) {
            const Board& board = primaryBoard(job);
            QCOMPARE(describePoints(board), describePoints(primaryBoard(readTexts({assembly}))));
            QCOMPARE(describeTracks(board), QStringList("GND L2 w300 0,0 0,-2000"));
            QVERIFY(board.declaredAdjacency == std::vector<NetPair>({{NetId(1), NetId(2)}}));
            QCOMPARE(board.outlines.size(), 1U);
            QCOMPARE(warningsOf(job), QStringList());
        }
    }

    void aReportOfAnotherBoardIsRefused() {
        const QByteArray moved = QByteArray(m_points).replace("X+009000", "X+009500");
        QVERIFY(refusalOf({metricNetlist(m_points), metricNetlist(moved)}).contains("Only 3 of 5 points"));
    }

    void cancellingStopsTheReading() {
        const Progress cancel([](double) { return false; });
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 std::ignore = readJob({{{}, "a.ipc", metricNetlist(m_points)}}, {}, cancel));
    }
};

COPPERTRACE_TEST(CompanionsTest)
#include "companions_test.moc"
