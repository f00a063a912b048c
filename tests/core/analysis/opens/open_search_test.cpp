#include "core/analysis/connectivity/pieces.h"
#include "core/analysis/opens/open_ends.h"
#include "core/base/error.h"
#include "tests/support/board_builder.h"
#include "tests/support/planted_faults.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coppertrace::testing {
namespace {

// A round pad of 1 mm on net N, and the only pin of its part.
PointId land(BoardBuilder& builder, double x, double y, Side side = Side::Top) {
    return builder.roundPad("N", QStringLiteral("P%1-1").arg(builder.board().points.size()), at(x, y), 1_mm, side);
}

OpenSearch openOf(const BoardBuilder& builder, PointId from, PointId to, const std::vector<ProbeAnswer>& answers = {},
                  const SearchOptions& options = {}) {
    return findOpen(builder.job().boards.front(), from, to, answers, options);
}

double roundedMillimetres(Length length) {
    return std::round(length.millimetres() * 100) / 100;
}

// Pads every 10 mm along one track.
std::vector<PointId> addBus(BoardBuilder& builder, int count) {
    std::vector<PointId> pads;
    pads.reserve(count);
    for (int i = 0; i < count; ++i) {
        pads.push_back(land(builder, i * 10, 0));
    }
    builder.track("N", 1, {at(0, 0), at((count - 1) * 10, 0)});
    return pads;
}

// Tracks on a grid over three layers, crossing and overlapping, with loops, pads and holes.
BoardBuilder maze(unsigned seed) {
    QRandomGenerator random(seed);
    BoardBuilder builder(3);
    std::vector<std::pair<int, Point>> ends{{1, at(0, 0)}};
    std::set<Point> taken;
    for (int i = 0; i < 40; ++i) {
        auto [layer, start] = ends[random.generate() % ends.size()];
        if (random.bounded(3) == 0 && taken.insert(start).second) {
            builder.hole("N", QStringLiteral("J%1-1").arg(i), start, 1_mm, 0.5_mm);
            layer = random.bounded(3) + 1;
        }
        const Point end =
            start + rotated(at(4 * (1 + random.bounded(4)), 0), Angle::fromDegrees(90 * random.bounded(4)));
        builder.track("N", layer, {start, end});
        ends.emplace_back(layer, end);
        if (layer == 1 && taken.insert(end).second) {
            land(builder, end.x.millimetres(), end.y.millimetres());
        }
    }
    return builder;
}

} // namespace

class OpenSearchTest : public QObject {
    Q_OBJECT

private slots:
    void findsPiecesThroughHolesAndCrossings() {
        BoardBuilder builder(4);
        const PointId top = land(builder, 0, 0);
        const PointId blind = builder.hole("N", "", at(5, 0), 0.6_mm, 0.3_mm, LayerSpan{{1}, {2}});
        const PointId below = land(builder, 5, 0, Side::Bottom);
        builder.track("N", 1, {at(0, 0), at(5, 0)});
        builder.track("N", 2, {at(5, 0), at(9, 0)});
        builder.track("N", 2, {at(7, -2), at(7, 2)});
        builder.track("N", 3, {at(5, 0), at(9, 0)});
        builder.track("OTHER", 1, {at(2, -1), at(2, 1)});
        const auto pieces = piecesOf(builder.board(), builder.net("N"));
        QCOMPARE(pieces.size(), 3U);
        QCOMPARE(pieces[0].points, (std::vector{top, blind}));
        QCOMPARE(pieces[0].features.size(), 6U);
        QCOMPARE(pieces[1].points, std::vector{below});
        QVERIFY(pieces[2].points.empty());
    }

    void halvesABus() {
        BoardBuilder builder;
        const auto pads = addBus(builder, 9);
        OpenSearch search = openOf(builder, pads[0], pads[8]);
        QCOMPARE(search.status, OpenStatus::Narrowing);
        QCOMPARE(roundedMillimetres(search.length), 72.0); // none of it inside a pad
        QCOMPARE(search.nextProbe->point, pads[4]);
        QCOMPARE(openOf(builder, pads[0], pads[8], {{pads[4], true}}).nextProbe->point, pads[6]);

        search = openOf(builder, pads[0], pads[8], {{pads[4], true}, {pads[6], false}, {pads[5], false}});
        QCOMPARE(search.status, OpenStatus::Done);
        QVERIFY(!search.nextProbe);
        QCOMPARE(search.suspects.size(), 1U);
        QVERIFY(distance(search.suspects[0].path.front(), at(40.5, 0)) < 0.001_mm);
        QVERIFY(distance(search.suspects[0].position, at(45, 0)) < 0.001_mm);
        QCOMPARE(search.suspects[0].likelihood, 1.0);
    }

    void saysWhenAnswersContradict() {
        BoardBuilder builder;
        const auto pads = addBus(builder, 4);
        const PointId stranger = builder.roundPad("OTHER", "Q1-1", at(0, 9), 1_mm);
        for (const auto& answers : std::vector<std::vector<ProbeAnswer>>{
                 {{pads[1], false}, {pads[2], true}}, {{pads[3], true}}, {{pads[1], true}, {pads[1], false}}}) {
            const OpenSearch search = openOf(builder, pads[0], pads[3], answers);
            QCOMPARE(search.status, OpenStatus::Contradiction);
            QVERIFY(search.suspects.empty() && !search.nextProbe);
        }
        QVERIFY_THROWS_EXCEPTION(Error, openOf(builder, pads[0], pads[0]));
        QVERIFY_THROWS_EXCEPTION(Error, openOf(builder, pads[0], stranger));
        QVERIFY_THROWS_EXCEPTION(Error, openOf(builder, pads[0], pads[1], {{stranger, true}}));
    }

    void splitsTracksAtTeesOnArcs() {
        BoardBuilder builder;
        const PointId from = land(builder, 10, 0);
        const PointId to = land(builder, -10, 0);
        const PointId branch = land(builder, 0, -20);
        builder.copper("N", 1, {Arc{at(10, 0), at(-10, 0), at(0, 0), true}, 0.1_mm}, FeatureKind::Track);
        builder.track("N", 1, {at(0, -10.08), at(0, -20.3)});
        QCOMPARE(openOf(builder, from, to).nextProbe->point, branch);
        const OpenSearch search = openOf(builder, from, to, {{branch, true}});
        QCOMPARE(roundedMillimetres(search.length), 15.21); // a quarter circle, less half a pad
        QCOMPARE(rankOf(search.suspects, {{1}, at(-7.07, -7.07)}), 0U);
    }

    void loopsAndPoursAreNoSuspects() {
        BoardBuilder builder;
        const PointId from = land(builder, 0, 0);
        const PointId to = land(builder, 40, 0);
        const PointId inPour = land(builder, 24, 2);
        const PointId alsoInPour = land(builder, 28, 2);
        builder.track("N", 1, {at(0, 0), at(40, 0)});
        builder.track("N", 1, {at(5, 0), at(5, 5), at(15, 5), at(15, 0)});
        builder.copper("N", 1, {Polygon({{at(20, -4), at(30, -4), at(30, 4), at(20, 4)}}), {}});
        const OpenSearch search = openOf(builder, from, to);
        QCOMPARE(search.suspects.size(), 3U);
        QCOMPARE(roundedMillimetres(search.length), 4.5 + 5 + 9.5);
        QCOMPARE(openOf(builder, inPour, alsoInPour).status, OpenStatus::NoSingleBreak);
    }

    void overlappingCopperIsNoLoop() {
        BoardBuilder builder;
        const PointId from = land(builder, 0, 0);
        const PointId to = land(builder, 30, 0);
        builder.track("N", 1, {at(0, 0), at(12, 0)});
        builder.track("N", 1, {at(20, 0), at(6, 0)});
        builder.track("N", 1, {at(6, 0), at(20, 0)});
        for (int i = 0; i < 100; ++i) {
            builder.track("N", 1, {at(20 + i * 0.1, 0), at(20.1 + i * 0.1, 0)}, 0.6_mm);
        }
        const OpenSearch search = openOf(builder, from, to);
        QCOMPARE(search.suspects.size(), 1U);
        QCOMPARE(roundedMillimetres(search.length), 29.0);
    }

    void aBranchOffRedrawnTracksIsNoLoop() {
        for (const double offset : {0.0, 0.03}) {
            BoardBuilder builder;
            const PointId from = land(builder, 0, 0);
            const PointId to = land(builder, 30, 0);
            const PointId branch = land(builder, 10, 9);
            builder.track("N", 1, {at(0, 0), at(30, 0)});
            builder.track("N", 1, {at(4, offset), at(25, offset)});
            builder.track("N", 1, {at(10, 9), at(10, 0.08)});
            QCOMPARE(roundedMillimetres(openOf(builder, from, to, {{branch, false}}).length), 9.5);
            QCOMPARE(roundedMillimetres(openOf(builder, from, to, {{branch, true}}).length), 19.5);
        }
    }

    void guessedPadsCloseNoLoop() {
        BoardBuilder builder;
        const PointId from = builder.pad("N", "U1-1", {at(0, 0), 2_mm, 2_mm});
        const PointId to = land(builder, -5, 7);
        // It comes back past a corner that a round pad would not have.
        builder.track("N", 1, {at(0, 0), at(8, 0), at(8, -3), at(5, -3), at(0, -8), at(-7, -5), at(-0.95, -0.95)});
        builder.track("N", 1, {at(-7, -5), at(-5, 7)});
        QVERIFY(!rankOf(openOf(builder, from, to).suspects, {{1}, at(5, 0)}));
        for (const Certainty certainty : {Certainty::Bounding, Certainty::Assumed}) {
            builder.board().features.front().certainty = certainty;
            QVERIFY(rankOf(openOf(builder, from, to).suspects, {{1}, at(5, 0)}));
        }
    }

    void suspectsTheUsedPartOfEachBarrel() {
        BoardBuilder builder(6);
        const PointId from = land(builder, 0, 0);
        const PointId to = land(builder, 20, 0, Side::Bottom);
        const PointId covered = builder.hole("N", "", at(5, 0), 0.6_mm, 0.3_mm);
        const PointId buried = builder.hole("N", "", at(10, 0), 0.6_mm, 0.3_mm, LayerSpan{{2}, {5}});
        const PointId blind = builder.hole("N", "", at(15, 0), 0.6_mm, 0.3_mm, LayerSpan{{5}, {6}});
        builder.track("N", 1, {at(0, 0), at(5, 0)});
        builder.track("N", 3, {at(5, 0), at(10, 0)});
        builder.track("N", 5, {at(10, 0), at(15, 0)});
        builder.track("N", 6, {at(15, 0), at(20, 0)});
        const OpenSearch search = openOf(builder, from, to);
        const auto barrelOf = [&](PointId id) { return *std::ranges::find(search.suspects, id, &OpenSuspect::point); };
        QCOMPARE(search.suspects.size(), 7U);
        QCOMPARE(barrelOf(covered).span, (LayerSpan{{1}, {3}}));
        QCOMPARE(barrelOf(buried).span, (LayerSpan{{3}, {5}}));
        QCOMPARE(barrelOf(buried).access, Exposure::Buried);
        QCOMPARE(barrelOf(blind).span, (LayerSpan{{5}, {6}}));
        QVERIFY(!search.nextProbe);
        QVERIFY(search.message.contains("mask"));

        // Whichever side it was measured on, its own barrel may be what is broken.
        for (const bool reaches : {true, false}) {
            const auto suspects = openOf(builder, from, to, {{covered, reaches}}).suspects;
            QCOMPARE(std::ranges::count(suspects, covered, &OpenSuspect::point), 1);
            QCOMPARE(suspects.size(), reaches ? 6U : 2U);
        }
    }

    void followsANegativePlane() {
        BoardBuilder builder(4);
        const PointId from = land(builder, 0, 0);
        const PointId to = land(builder, 30, 0, Side::Bottom);
        const PointId down = builder.hole("N", "", at(3, 0), 0.6_mm, 0.3_mm);
        builder.hole("N", "", at(27, 0), 0.6_mm, 0.3_mm);
        builder.track("N", 1, {at(0, 0), at(3, 0)});
        builder.track("N", 4, {at(27, 0), at(30, 0)});
        QCOMPARE(openOf(builder, from, to).status, OpenStatus::MissingCopper);
        builder.board().negativePlanes.push_back({{2}, {{at(-5, -5), at(35, -5), at(35, 5), at(-5, 5)}}});
        const OpenSearch search = openOf(builder, from, to);
        QCOMPARE(search.status, OpenStatus::Done);
        QCOMPARE(search.suspects.size(), 4U);
        QCOMPARE(std::ranges::find(search.suspects, down, &OpenSuspect::point)->span, (LayerSpan{{1}, {2}}));
    }

    void assembledBoardsPutJointsFirst() {
        BoardBuilder builder;
        const auto pads = addBus(builder, 3);
        const SearchOptions assembled{BoardState::Assembled};
        auto suspects = openOf(builder, pads[0], pads[2], {}, assembled).suspects;
        QCOMPARE(suspects.size(), 4U);
        QVERIFY(suspects[0].kind == OpenKind::Joint && suspects[1].kind == OpenKind::Joint);
        suspects = openOf(builder, pads[0], pads[2], {{pads[1], true}}, assembled).suspects;
        QCOMPARE(suspects.size(), 2U);
        QCOMPARE(suspects[0].point, pads[2]);
    }

    void confirmedPlacesRise() {
        BoardBuilder builder;
        const auto pads = addBus(builder, 5);
        const auto suspects = openOf(builder, pads[0], pads[4], {}, {.confirmed = {{{1}, at(33, 0.2)}}}).suspects;
        QCOMPARE(suspects[0].confirmedCount, 1);
        QCOMPARE(rankOf(suspects, {{1}, at(35, 0)}), 0U);
    }

    void narrowsByPointsWithoutCopper() {
        BoardBuilder builder;
        std::vector<PointId> pads;
        pads.reserve(16);
        for (int i = 0; i < 16; ++i) {
            pads.push_back(land(builder, i * 10, 0));
        }
        for (std::size_t gap = 1; gap < pads.size(); ++gap) {
            const OpenHunt result =
                hunt(builder.board(), {.from = pads[0], .to = pads[15], .nearSide = {&pads[0], &pads[gap]}});
            QCOMPARE(result.last.status, OpenStatus::MissingCopper);
            QVERIFY(result.probes <= 6);
            QCOMPARE(result.last.bracket->reached, pads[gap - 1]);
            QCOMPARE(result.last.bracket->missed, pads[gap]);
        }
    }

    void findsTheStubToAMissingPlane() {
        BoardBuilder builder(4);
        std::vector<PointId> pads;
        for (int i = 0; i < 25; ++i) {
            const double x = 10 * (i % 5);
            const int y = 10 * (i / 5);
            pads.push_back(land(builder, x, y));
            builder.hole("N", QStringLiteral("J%1-1").arg(i), at(x + 4, y), 1_mm, 0.5_mm);
            builder.track("N", 1, {at(x, y), at(x + 4, y)});
        }
        const OpenHunt result = hunt(builder.board(), {pads[12], pads[0], {{1}, at(22, 20)}, {pads[12]}});
        QVERIFY(result.keptTheBreak);
        QVERIFY(result.probes <= 6);
        QCOMPARE(result.last.status, OpenStatus::Done);
        QCOMPARE(roundedMillimetres(result.last.length), 3.0);
    }

    void keepsEveryCutOfARandomMaze() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            BoardBuilder builder = maze(seed);
            const auto opens = plantOpens(builder.board(), 10, seed);
            QVERIFY(!opens.empty());
            for (const PlantedOpen& open : opens) {
                const OpenHunt result = hunt(builder.board(), open);
                QVERIFY2(result.keptTheBreak, qPrintable(QString::number(seed)));
                QCOMPARE(result.last.status, OpenStatus::Done);
            }
        }
    }

    void choosesEndsAndJoiningParts() {
        BoardBuilder builder;
        const auto pads = addBus(builder, 4);
        builder.hole("N", "", at(90, 0), 0.6_mm, 0.3_mm);
        const PointId alone = builder.roundPad("M", "U1-1", at(12, 5), 1_mm);
        builder.roundPad("N", "U1-2", at(14, 5), 1_mm);
        builder.roundPad("", "U1-3", at(16, 5), 1_mm);
        const PointId onN = builder.roundPad("N", "R1-1", at(12, 9), 1_mm);
        builder.roundPad("M", "R1-2", at(14, 9), 1_mm);
        const PointId single = builder.roundPad("S", "T1-1", at(0, 20), 1_mm);
        const Job job = builder.job();
        const Board& board = job.boards.front();
        QCOMPARE(partnerOf(board, pads[1]), pads[3]);
        QVERIFY(!partnerOf(board, single));
        QVERIFY(!endsOf(board, builder.net("S")));
        QCOMPARE(endsOf(board, builder.net("N")), std::pair(pads[0], pads[3]));

        const auto parts = partsJoining(board, builder.net("N"), builder.net("M"));
        QCOMPARE(parts.size(), 2U);
        QCOMPARE(parts[0].onFirst, onN);
        QCOMPARE(parts[1].onSecond, alone);
    }
};

COPPERTRACE_TEST(OpenSearchTest)

} // namespace coppertrace::testing

#include "open_search_test.moc"
