#include "core/analysis/adjacency/audit.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/random_shape.h"
#include "tests/support/testing.h"

#include <map>

namespace coppertrace::testing {
namespace {

// Four upright tracks 0.2 mm wide, with gaps of 0.3, 0.8 and 1.8 mm between them.
BoardBuilder fourTracks() {
    BoardBuilder builder;
    for (const auto& [net, x] : {std::pair("A", 0.0), {"B", 0.5}, {"C", 1.5}, {"D", 3.5}}) {
        builder.track(net, 1, {at(x, 0), at(x, 5)});
    }
    return builder;
}

QStringList pairNames(const Board& board, const std::vector<AuditedPair>& pairs) {
    QStringList names;
    for (const auto& [pair, status] : pairs) {
        names << nameOf(board, pair.a) + nameOf(board, pair.b) + u' ' + titleOf(status);
    }
    return names;
}

// Three pads 1 mm across, 0.5 mm and 1 mm apart, and a second image that is mirrored.
QByteArray threePads(const char* list) {
    return QByteArray("P  UNITS CUST 1\nP  VER   IPC-D-356A\nP  IMAGE PRIMARY\n"
                      "327A                R1    -1          A01X+010000Y+005000X1000Y0000R000\n"
                      "327B                R1    -2          A01X+011500Y+005000X1000Y0000R000\n"
                      "327C                R2    -1          A01X+013500Y+005000X1000Y0000R000\n") +
           list + "P  IMAGE 2\n309 MY R000 X+100000Y+000000\n999\n";
}

} // namespace

class AdjacencyTest : public QObject {
    Q_OBJECT

private slots:
    void equalsBruteForceOnAllShapeKinds() {
        for (unsigned seed = 1; seed <= 4; ++seed) {
            std::mt19937 random(seed);
            BoardBuilder builder;
            // More than one batch, so that threads take part.
            for (int count = 0; count < 300; ++count) {
                const Placement shift{.offset = at(random() % 70, random() % 70)};
                const int layer = 1 + static_cast<int>(random() % 2);
                const QString net = QString::number(random() % 40);
                builder.copper(net, layer, randomShape(random).placed(shift));
            }
            const Board& board = builder.board();
            const Length limit = 0.5_mm * static_cast<int>(seed);

            std::map<NetPair, Length> expected;
            std::map<NetPair, Length> expectedOverlaps;
            for (const Feature& a : board.features) {
                for (const Feature& b : board.features) {
                    if (a.net >= b.net || !a.shape.bounds().grown(5_mm).intersects(b.shape.bounds())) {
                        continue;
                    }
                    const Length gap = gapBetween(a.shape, b.shape).width;
                    if (gap <= (a.layer == b.layer ? limit : Length())) {
                        auto& gaps = a.layer == b.layer ? expected : expectedOverlaps;
                        Length& least = gaps.try_emplace({a.net, b.net}, gap).first->second;
                        least = std::min(least, gap);
                    }
                }
            }
            const auto gapsOf = [](const std::vector<NearPair>& pairs) {
                std::map<NetPair, Length> gaps;
                for (const NearPair& pair : pairs) {
                    gaps[{pair.a.net, pair.b.net}] = pair.gap.width;
                }
                return gaps;
            };
            const Adjacency found = computeAdjacency(board, {.distance = limit, .acrossLayers = true});
            QVERIFY(expected.size() > 30 && expectedOverlaps.size() > 30);
            QVERIFY(gapsOf(found.pairs) == expected);
            QVERIFY(gapsOf(found.overlaps) == expectedOverlaps);
        }
    }

    void givesBothEndsOfTheLeastGap() {
        BoardBuilder builder;
        builder.track("A", 2, {at(0, 0), at(10, 0)});
        builder.roundPad("B", "R1-1", at(2, 1.5), 1_mm, Side::Bottom);
        builder.roundPad("B", "R1-2", at(7, 1), 1_mm, Side::Bottom);
        builder.roundPad("B", "R2-1", at(4, 0), 1_mm, Side::Top);
        const std::vector<NearPair> pairs = computeAdjacency(builder.board()).pairs;
        QCOMPARE(pairs.size(), 1U);
        QCOMPARE(pairs[0].gap.width, 0.4_mm);
        QCOMPARE(pairs[0].gap.onFirst, at(7, 0.1));
        QCOMPARE(pairs[0].gap.onSecond, at(7, 0.5));
        QCOMPARE(pairs[0].layer.value, 2);
    }

    void auditsAtAnyLesserDistance() {
        BoardBuilder builder = fourTracks();
        Board& board = builder.board();
        const NetPair far{builder.net("C"), builder.net("D")};
        board.declaredAdjacency = {{builder.net("A"), builder.net("B")}, far};
        const Adjacency adjacency = computeAdjacency(board, {.distance = 2_mm});

        const AdjacencyAudit wide = auditAdjacency(board, adjacency, 9_mm);
        QCOMPARE(wide.distance, 2_mm);
        // B runs between A and C.
        QCOMPARE(pairNames(board, wide.pairs), QStringList({"BC missing", "AB declared", "CD declared", "AC missing"}));
        QCOMPARE(pairNames(board, neighboursOf(wide, {far.a})),
                 QStringList({"CB missing", "CA missing", "CD declared"}));

        const AdjacencyAudit narrow = auditAdjacency(board, adjacency, 0.8_mm);
        QCOMPARE(pairNames(board, narrow.pairs), QStringList({"BC missing", "AB declared"}));
        QCOMPARE(narrow.missingCount, 1U);
        QVERIFY(narrow.surplus == std::vector{far});
        QCOMPARE(closestApproach(board, far)->gap.width, 1.8_mm);
        QCOMPARE(keyOf(board, {far.b}, {far.a}), "pair\tC\tD");
    }

    void overlapsCountOnNeighbouringLayersOnly() {
        BoardBuilder builder(4);
        builder.track("A", 1, {at(0, 0), at(4, 0)});
        builder.track("B", 2, {at(1, -1), at(1, 1)});
        builder.track("C", 3, {at(3, -1), at(3, 1)});
        const Board& board = builder.board();
        QVERIFY(auditAdjacency(board, computeAdjacency(board), 1_mm).pairs.empty());
        const AdjacencyAudit audit = auditAdjacency(board, computeAdjacency(board, {.acrossLayers = true}), 1_mm);
        QCOMPARE(pairNames(board, audit.pairs), QStringList{"AB no list"});
        QCOMPARE(audit.pairs[0].pair.layerOfB.value, 2);
    }

    void isolatedPadsAreEachANetWhereAskedFor() {
        BoardBuilder builder;
        builder.roundPad("", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("", "U1-2", at(1.5, 0), 1_mm);
        builder.roundPad("A", "U1-3", at(3.25, 0), 1_mm);
        const Board& board = builder.board();
        QVERIFY(computeAdjacency(board).pairs.empty());
        const AdjacencyAudit audit = auditAdjacency(board, computeAdjacency(board, {.isolatedPads = true}), 1_mm);
        QCOMPARE(pairNames(board, audit.pairs),
                 QStringList({"N/C U1-1@0.000,0.000N/C U1-2@1.500,0.000 no list", "AN/C U1-2@1.500,0.000 no list"}));
        QCOMPARE(audit.coverage, CopperCoverage::PadsOnly);
    }

    void aPadOfGuessedSizeCountsByItsHole() {
        BoardBuilder builder;
        const PointId via = builder.hole("A", "", at(0, 0), 1_mm, 0.4_mm);
        builder.board().points[via].pads.clear();
        for (Feature& pad : builder.board().features) {
            pad.certainty = Certainty::Assumed;
        }
        builder.track("B", 1, {at(1, -1), at(1, 1)});
        const Adjacency stated = computeAdjacency(builder.board());
        QCOMPARE(stated.pairs.at(0).gap.width, 0.7_mm);
        QCOMPARE(stated.guessedPoints, 1U);
        const NearPair guessed = computeAdjacency(builder.board(), {.guessedPads = true}).pairs.at(0);
        QCOMPARE(guessed.gap.width, 0.4_mm);
        QCOMPARE(guessed.certainty, Certainty::Assumed);
    }

    void canBeCancelledPartWay() {
        BoardBuilder builder;
        for (int track = 0; track < 2000; ++track) {
            builder.track(QString::number(track % 7), 1, {at(track, 0), at(track, 5)});
        }
        const Progress halfWay([](double fraction) { return fraction < 0.5; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::ignore = computeAdjacency(builder.board(), {}, halfWay));
    }

    void theCommandPutsMissingPairsFirst() {
        const ScratchFolder folder;
        const CliResult result =
            runCli({"adjacency", folder.write("a.ipc", threePads("379A B C\n")), "--image", "2", "--json"});
        QCOMPARE(result.status, 1);
        QVERIFY(result.messages.contains("pads only"));
        const QJsonArray pairs = result.json()["pairs"].toArray();
        QCOMPARE(pairs.size(), 2);
        const QJsonObject missing{{"a", "B"},  {"b", "C"}, {"gap", 1},         {"layer", 2},
                                  {"x", 87.5}, {"y", 5},   {"declared", false}};
        for (const QString& key : missing.keys()) {
            QCOMPARE(pairs[0][key], missing[key]);
        }
        QCOMPARE(pairs[1]["declared"], true);
        QCOMPARE(result.json()["surplus"].toArray().at(0), QJsonArray({"A", "C"}));
    }

    void theCommandFindsNothingWithoutAList() {
        const ScratchFolder folder;
        const QString path = folder.write("a.ipc", threePads(""));
        const CliResult result = runCli({"adjacency", path, "--json"});
        QCOMPARE(result.status, 0);
        QVERIFY(result.json().value("pairs")[0]["declared"].isNull());
        QVERIFY(runCli({"adjacency", path, "--distance", "0.6"}).out.contains("1 pair within 0.6 mm."));
        QCOMPARE(runCli({"adjacency", path, "--distance", "wide"}).status, 2);
    }
};

COPPERTRACE_TEST(AdjacencyTest)

} // namespace coppertrace::testing

#include "adjacency_test.moc"
