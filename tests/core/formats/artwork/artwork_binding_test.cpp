#include "core/formats/artwork/artwork_report.h"
#include "core/model/lookup.h"
#include "core/store/logged_job.h"
#include "tests/core/formats/artwork/fab_builder.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QLineF>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// A runs straight along y = 0. B runs along y = 3, and on the bottom between two vias.
FabBuilder twoRoutedNets(Xy origin = {}, const QByteArray& viaNet = "B") {
    FabBuilder fab;
    fab.setOrigin(origin);
    fab.pad("A", "R1-1", {0, 0}).pad("A", "R2-1", {20, 0}).pad("B", "R1-2", {0, 3}).pad("B", "R2-2", {21, 3});
    fab.via(viaNet, {12, 3}).via(viaNet, {16, 3});
    fab.layer(1)
        .stroke({{0, 0}, {5, 0}, {10, 0}, {20, 0}})
        .stroke({{0, 3}, {5, 3}, {12, 3}})
        .stroke({{16, 3}, {21, 3}});
    fab.layer(2).stroke({{12, 3}, {16, 3}});
    return fab;
}

qsizetype countOfKind(const Job& job, FeatureKind kind) {
    return std::ranges::count(primaryBoard(job).features, kind, &Feature::kind);
}

} // namespace

class ArtworkBindingTest : public QObject {
    Q_OBJECT

private slots:
    void copperTakesTheNetOfItsPoints() {
        const Job job = twoRoutedNets().open();
        QCOMPARE(warningsOf(job), QStringList());
        QCOMPARE(describeTracks(primaryBoard(job)),
                 QStringList({"A L1 w200 0,0 5000,0", "A L1 w200 5000,0 10000,0", "A L1 w200 10000,0 20000,0",
                              "B L1 w200 0,3000 5000,3000", "B L1 w200 5000,3000 12000,3000",
                              "B L1 w200 16000,3000 21000,3000", "B L2 w200 12000,3000 16000,3000"}));
        QCOMPARE(describePoints(primaryBoard(job)).front(), "A R1-1 @0,0 top L1:o1000");
        QCOMPARE(netAt(job, 1, {0.45, 0.45}), ""); // the netlist's square is gone
        QVERIFY(primaryBoard(job).hasAllCopper);
        QCOMPARE(describeFaults(job), QStringList());
        QCOMPARE(agreementWithArtwork(job)->agreeingNets, 2U);
    }

    void theShiftIsFoundAndCoordinatesStayTheNetlists() {
        const Job job = twoRoutedNets({101.234, -57.5}).open();
        QCOMPARE(*job.artwork->offset, at(101.234, -57.5));
        QCOMPARE(netAt(job, 2, {14, 3}), "B");
        QCOMPARE(describeFaults(job), QStringList());
    }

    void holesOfEitherTheDrillFileOrTheNetlistJoinLayers() {
        FabBuilder withoutDrillFile = twoRoutedNets();
        withoutDrillFile.holes.clear();
        for (const Job& job : {twoRoutedNets({}, "").open(), withoutDrillFile.open()}) {
            QCOMPARE(netAt(job, 2, {14, 3}), "B");
            QCOMPARE(describeFaults(job), QStringList());
            QVERIFY(primaryBoard(job).hasAllCopper);
        }
    }

    void anUnstatedDrillFormatIsChosenByWhatFits() {
        FabBuilder fab = twoRoutedNets({}, "");
        fab.holes.clear();
        fab.otherFiles.push_back({{}, "board.drl", "%\nT1C0.3\nX1200000Y0300000\nX1600000Y0300000\nM30\n"});
        const Job job = fab.open();
        QCOMPARE(netAt(job, 2, {14, 3}), "B");
        QCOMPARE(primaryBoard(job).points.back().position, at(16, 3));
    }

    void aStrokeAcrossTwoNetsIsOneShortAtItsPlace_data() {
        QTest::addColumn<QLineF>("stroke");
        QTest::newRow("between the middles of tracks") << QLineF(7, 0, 7, 3);
        QTest::newRow("between their corners") << QLineF(5, 0, 5, 3);
        QTest::newRow("beyond both") << QLineF(8, -1, 8, 4);
        QTest::newRow("from pad to pad") << QLineF(0, 0, 0, 3);
        QTest::newRow("from a pad to a far track") << QLineF(20, 0, 18, 3);
    }

    void aStrokeAcrossTwoNetsIsOneShortAtItsPlace() {
        QFETCH(QLineF, stroke);
        FabBuilder fab = twoRoutedNets();
        fab.layer(1).stroke({{stroke.x1(), stroke.y1()}, {stroke.x2(), stroke.y2()}});
        const Job job = fab.open();
        QCOMPARE(describeFaults(job), QStringList("short A B"));
        QCOMPARE(faultsOf(job).front().severity, Severity::Error);
        QCOMPARE(describeTracks(primaryBoard(job)).mid(0, 6),
                 describeTracks(primaryBoard(twoRoutedNets().open())).mid(0, 6));
        const ArtworkAgreement agreement = *agreementWithArtwork(job);
        QCOMPARE(agreement.agreeingNets, 0U);
        QCOMPARE(agreement.disagreements.size(), 1U);
        const Box near = Box::spanning(at(stroke.x1(), stroke.y1()), at(stroke.x2(), stroke.y2())).grown(0.2_mm);
        QVERIFY(near.contains(faultsOf(job).front().position));
        QVERIFY(near.contains(agreement.disagreements.front().position));
        QVERIFY(warningsOf(job).join(' ').contains("Copper joins A to B on layer 1"));
    }

    void aMissingStrokeIsAnOpen() {
        FabBuilder fab = twoRoutedNets();
        fab.layer(2) = GerberText().flash({12, 3}, "C,0.6").flash({16, 3}, "C,0.6");
        const Job job = fab.open();
        QCOMPARE(describeFaults(job), QStringList("open B"));
        QCOMPARE(faultsOf(job).front().severity, Severity::Error);
        QCOMPARE(job.artwork->disagreements.front().kind, NetDisagreement::Kind::Split);
    }

    void clearObjectsEraseOnlyWhatCameBefore() {
        FabBuilder fab;
        fab.layer(1).rectangle({-2, -2}, {12, 6}).clear().rectangle({1, 1}, {9, 5}).dark();
        fab.pad("GND", "R1-1", {0, 0}).pad("GND", "R2-1", {10, 0}).pad("A", "R1-2", {3, 3}).pad("A", "R2-2", {7, 3});
        fab.layer(1).stroke({{3, 3}, {7, 3}});
        const Job job = fab.open();
        QCOMPARE(netAt(job, 1, {5, 0}), "GND");
        QCOMPARE(netAt(job, 1, {5, 2}), "");
        QCOMPARE(netAt(job, 1, {5, 3}), "A");
        QCOMPARE(countOfKind(job, FeatureKind::Track), 1);
        QCOMPARE(describeFaults(job), QStringList());
    }

    void anUnmarkedPlaneTakesThePolarityThatFits_data() {
        QTest::addColumn<bool>("negative");
        QTest::addColumn<bool>("framed");
        QTest::newRow("positive") << false << false;
        QTest::newRow("negative, with a band along the edge") << true << false;
        QTest::newRow("negative, cleared out of a dark sheet") << true << true;
    }

    void anUnmarkedPlaneTakesThePolarityThatFits() {
        QFETCH(bool, negative);
        QFETCH(bool, framed);
        constexpr int layerCount = 20;
        FabBuilder fab(layerCount);
        GerberText& plane = fab.layer(7);
        if (!negative) {
            plane.rectangle({-1, -1}, {21, 6}).clear();
        } else if (framed) {
            plane.rectangle({-40, -40}, {60, 60}).clear().rectangle({-1, -1}, {21, 6}).dark();
        } else {
            plane.stroke({{-1.5, -1.5}, {21.5, -1.5}, {21.5, 6.5}, {-1.5, 6.5}, {-1.5, -1.5}}, 1);
        }
        for (const double x : {0, 5, 10, 15, 20}) {
            fab.pad("GND", "C" + QByteArray::number(x) + "-1", {x, 0})
                .via("GND", {x, 0})
                .via("S" + QByteArray::number(x), {x, 5});
            plane.flash({x, 5}, "C,0.9");
        }
        const Job job = fab.open();
        QCOMPARE(job.layerCount(), layerCount);
        QCOMPARE(job.layers[6].negative, negative);
        QCOMPARE(std::ranges::count(job.layers, true, &CopperLayer::negative), negative ? 1 : 0);
        QCOMPARE(netAt(job, 7, {7, 2}), "GND");
        QCOMPARE(netAt(job, 7, {5.3, 5}), "");
        QCOMPARE(boundsOf(job), Box::spanning(at(-1, -1), at(21, 6)));
        QCOMPARE(describeFaults(job), QStringList());

        const Job forced = fab.open({.layerChoices = {{.file = "board-L7.gbr", .negative = !negative}}});
        QCOMPARE(forced.layers[6].negative, !negative);
        QCOMPARE(forced.artwork->fit, ArtworkFit::Poor);
    }

    void aSignalLayerStaysPositiveWhereTheNetlistListsOnlyGroundVias() {
        FabBuilder fab(4);
        for (const double x : {0, 5, 10, 15, 20}) {
            fab.via("GND", {x, 0})
                .pad("S" + QByteArray::number(x), "U1-" + QByteArray::number(x), {x, 5})
                .via("", {x, 3});
            fab.layer(1).stroke({{x, 5}, {x, 3}});
        }
        fab.layer(2).stroke({{0, 3}, {0, 8}});
        fab.layer(4).stroke({{0, 0}, {20, 0}});
        QVERIFY(std::ranges::none_of(fab.open().layers, &CopperLayer::negative));
    }

    void aPourThatJoinsTwoNetsIsDividedBetweenThem() {
        FabBuilder fab;
        fab.layer(2).rectangle({-1, -1}, {21, 9}).clear().rectangle({9.5, 1}, {10.5, 10}).dark();
        for (const double y : {0, 2, 4, 6, 8}) {
            fab.via("AGND", {3, y}).via("GND", {17, y});
        }
        const Job job = fab.open();
        QCOMPARE(netAt(job, 2, {9, 8}), "AGND");
        QCOMPARE(netAt(job, 2, {11, 8}), "GND");
        QCOMPARE(describeFaults(job), QStringList("short AGND GND"));
        QVERIFY(Box::spanning(at(9, -1), at(11, 1)).contains(faultsOf(job).front().position));
    }

    void paintedPoursAndEdgeStrokesBecomeAreas() {
        FabBuilder fab = twoRoutedNets();
        fab.layer(1).rectangle({4, -4}, {8, -1}).stroke({{4, -4}, {8, -4}, {8, -1}, {4, -1}, {4, -4}}, 0.4);
        fab.layer(1).stroke({{12, -4}, {18, -4}, {18, -1}, {12, -1}, {12, -4}});
        for (int line = 1; line < 20; ++line) {
            fab.layer(1).stroke({{12, -4 + 0.15 * line}, {18, -4 + 0.15 * line}});
        }
        fab.layer(1).stroke({{6, 0}, {6, -1}}).stroke({{15, 0}, {15, -1}});
        const Job job = fab.open();
        QCOMPARE(countOfKind(job, FeatureKind::Pour), 2);
        QCOMPARE(countOfKind(job, FeatureKind::Track), 7 + 2);
        QCOMPARE(netAt(job, 1, {3.85, -2}), "A");
        QCOMPARE(netAt(job, 1, {3.75, -2}), "");
        QCOMPARE(netAt(job, 1, {15, -2.52}), "A");
    }

    void outlinesAndLetteringJoinNothingAndDoNotSizeTheBoard() {
        const std::vector<Xy> edge{{-0.5, -2}, {23, -2}, {23, 5}, {-0.5, 5}, {-0.5, -2}};
        for (const bool hasOutlineFile : {true, false}) {
            FabBuilder fab = twoRoutedNets();
            for (const int layer : {1, 2}) {
                fab.layer(layer).stroke(edge).stroke({{-30, -30}, {80, -30}, {80, 50}, {-30, 50}, {-30, -30}});
            }
            fab.layer(1).stroke({{0, -10}, {3, -8}}).stroke({{7, 1}, {8, 2}}).rectangle({22, 0}, {30, 1});
            if (hasOutlineFile) {
                fab.otherFiles.push_back({{}, "edge.gbr", GerberText().stroke(edge).bytes("Profile,NP")});
            }
            const Job job = fab.open();
            QCOMPARE(describeFaults(job), QStringList());
            QCOMPARE(boundsOf(job), Box::spanning(at(-0.5, -2), at(23, 5)));
            QCOMPARE(primaryBoard(job).outlines.size(), 1U);
            QCOMPARE(netAt(job, 1, {7.5, 1.5}), "-");
            QCOMPARE(netAt(job, 1, {22.5, 0.5}), "-");
        }
    }

    void theMaskSaysWhichPadsAreOpen() {
        FabBuilder fab = twoRoutedNets();
        GerberText mask;
        mask.flash({0, 0}).flash({20, 0}).flash({0, 3}).flash({21, 3}).flash({16, 3});
        fab.otherFiles.push_back({{}, "mask.gbr", mask.bytes("Soldermask,Top")});
        fab.otherFiles.push_back(
            {{}, "silk.gbr", GerberText().stroke({{1, 1}, {2, 2}}).stroke({{1, 60}, {2, 60}}).bytes("Legend,Top")});
        const Job job = fab.open();
        const Board& board = primaryBoard(job);
        QCOMPARE(board.points[PointId(4)].maskedOn(Side::Top), true);
        QCOMPARE(board.points[PointId(5)].maskedOn(Side::Top), false);
        QCOMPARE(board.points[PointId(5)].maskedOn(Side::Bottom), std::nullopt);
        QCOMPARE(std::ranges::count(board.artwork, ArtworkKind::MaskOpening, &Artwork::kind), 5);
        QCOMPARE(std::ranges::count(board.artwork, ArtworkKind::Silkscreen, &Artwork::kind), 1);
    }

    void fullNamesReplaceCutOnesAndBothFindTheNet() {
        FabBuilder fab;
        fab.layer(1).add("%TO.N,/Power stage/sense_filt1*%");
        fab.pad("GE/SENSE_FILT1", "R1-1", {0, 0}).pad("GE/SENSE_FILT1", "R2-1", {5, 0});
        fab.layer(1).stroke({{0, 0}, {5, 0}}).add("%TO.N,renamed since*%");
        fab.pad("CLK", "R1-2", {0, 3});
        const Job job = fab.open();
        const Board& board = primaryBoard(job);
        QCOMPARE(netAt(job, 1, {2, 0}), "/Power stage/sense_filt1");
        QCOMPARE(resolveNet(board, "GE/SENSE_FILT1"), resolveNet(board, "/Power stage/sense_filt1"));
        QCOMPARE(netAt(job, 1, {0, 3}), "CLK");
    }

    void attributesMakeANetlist() {
        FabBuilder fab;
        fab.layer(1).add("%TO.N,CLK*%").add("%TO.P,U1,3*%").flash({0, 0}).add("%TO.P,R7,1*%").flash({5, 0}, "R,1X2");
        fab.layer(1).add("%TD*%").stroke({{0, 0}, {5, 0}, {8, 0}});
        fab.via("", {8, 0});
        const Job job = readJob(fab.artwork());
        QCOMPARE(keyOf(job.sources.front().format), "gerber");
        QCOMPARE(job.name, "board");
        QCOMPARE(job.artwork->netNames, NetNameSource::Attributes);
        QVERIFY(!job.artwork->offset);
        QCOMPARE(describePoints(primaryBoard(job)).mid(1),
                 QStringList({"CLK U1-3 @0,0 top L1:o1000", "CLK R7-1 @5000,0 top L1:1000x2000"}));
        QCOMPARE(netAt(job, 2, {8.2, 0}), "CLK");
        QCOMPARE(primaryBoard(job).parts.size(), 2U);
    }

    void withNoNamesNetsAreNumbered() {
        const Job job = readJob(twoRoutedNets().artwork());
        QCOMPARE(netAt(job, 1, {7, 0}), "NET1");
        QCOMPARE(netAt(job, 2, {14, 3}), "NET2");
        QCOMPARE(primaryBoard(job).nets.size(), 2U);
        QVERIFY(warningsOf(job).join(' ').contains("numbered"));
        QVERIFY(!agreementWithArtwork(job));
    }

    void everyImageOfAPanelGetsTheCopper() {
        FabBuilder fab = twoRoutedNets({7, 7});
        const QByteArray board = fab.records;
        fab.records = "P  IMAGE PRIMARY\n" + board + "P  IMAGE 2\n309    R090 X+050000Y+000000\nP  IMAGE 3\n" +
                      QByteArray(board).replace("Y+00", "Y+04");
        const Job job = fab.open();
        QCOMPARE(job.imageCount(), 3);
        for (const Image& image : job.images) {
            QVERIFY(job.boardOf(image).hasAllCopper);
            QCOMPARE(describeTracks(job.boardOf(image)).size(), 7);
        }
        QCOMPARE(describeTracks(job.boardOf(*job.image(3))).front(), "A L1 w200 0,40000 5000,40000");
    }

    void addingArtworkKeepsTheHistory() {
        FabBuilder nameless = twoRoutedNets({}, "");
        nameless.records.replace("327A", "327 ").replace("327B", "327 ");
        for (const FabBuilder& fab : {twoRoutedNets({3, 4}), twoRoutedNets({}, ""), nameless}) {
            const ScratchFolder folder;
            RepairLog log(LogLocation{folder.filePath("log.db")});
            const Job before = readJob({fab.netlist()});
            const JobKey key = recogniseJob(log, before).key();
            const Job after = fab.open();
            QVERIFY(primaryBoard(after).hasAllCopper);
            const std::optional<LoggedJob> found = findJob(log, after);
            QVERIFY(found && found->key() == key);
        }
    }

    void anotherBoardsArtworkIsNotUsed() {
        FabBuilder other;
        other.pad("A", "R1-1", {1, 1}).pad("A", "R1-2", {2.5, 9}).layer(1).rectangle({-5, -5}, {30, 10});
        std::vector<Input> files = other.artwork();
        files.push_back(twoRoutedNets({}, "").netlist());
        const Job job = readJob(files);
        QCOMPARE(job.artwork->fit, ArtworkFit::NotUsed);
        QCOMPARE(countOfKind(job, FeatureKind::Pour), 0);
        QVERIFY(warningsOf(job).join(' ').contains("only 0% of the points"));
    }

    void anotherRevisionProvesNoFault() {
        FabBuilder fab = twoRoutedNets();
        fab.listPad("B", "R9-1", {7, -7}).listPad("A", "R9-2", {7, -5}).layer(1).stroke({{9, 0}, {9, 3}});
        const Job job = fab.open();
        QCOMPARE(job.artwork->fit, ArtworkFit::Poor);
        QVERIFY(!primaryBoard(job).hasAllCopper);
        QCOMPARE(describeFaults(job), QStringList());
    }

    void aPinThatMovedOntoAnotherNetsCopperIsNoFault() {
        for (const Xy place : {Xy{7, 0}, Xy{20.3, 0}}) {
            FabBuilder fab = twoRoutedNets();
            const Job job = fab.listPad("B", "R9-1", place).open();
            QCOMPARE(describeFaults(job), QStringList());
            QCOMPARE(job.artwork->disagreements.size(), 1U);
            QCOMPARE(job.artwork->disagreements.front().kind, NetDisagreement::Kind::MissingPad);
            QVERIFY(warningsOf(job).join(' ').contains("Only 6 of the 7 points"));
        }
    }

    void aMissingOrBrokenLayerProvesNoFault() {
        for (const QByteArray& bottom :
             {QByteArray(),
              QByteArray("%TF.FileFunction,Copper,L2,Bot*%\n%FSLAX46Y46*%\n%MOMM*%\n%ADD10C,1*%\nD10*\nX120")}) {
            std::vector<Input> files = twoRoutedNets().files();
            files[1].bytes = bottom;
            const Job job = readJob(files);
            QCOMPARE(job.artwork->fit, ArtworkFit::Poor);
            QCOMPARE(netAt(job, 1, {7, 0}), "A");
            QCOMPARE(describeFaults(job), QStringList());
            QVERIFY(warningsOf(job).join(' ').contains("100% of the points find their pad, and 50% of the nets agree"));
        }
    }

    void openingCanBeCancelledAtAnyStep() {
        const std::vector<Input> files = twoRoutedNets().files();
        for (const double limit : {0.2, 0.5, 0.9}) {
            const Progress progress([limit](double fraction) { return fraction < limit; });
            QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = readJob(files, {}, progress));
        }
    }
};

COPPERTRACE_TEST(ArtworkBindingTest)
#include "artwork_binding_test.moc"
