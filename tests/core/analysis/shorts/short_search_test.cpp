#include "core/analysis/shorts/neighbours.h"
#include "core/base/error.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/lookup.h"
#include "tests/support/board_builder.h"
#include "tests/support/planted_faults.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coppertrace::testing {
namespace {

ShortSearch shortOf(const BoardBuilder& builder, const QStringList& nets, const SearchOptions& options = {}) {
    const Job job = builder.job();
    std::vector<NetOrPad> netsOrPads;
    for (const QString& name : nets) {
        netsOrPads.push_back(NetOrPad::of(resolveNet(job.boards.front(), name)));
    }
    return findShort(job.boards.front(), netsOrPads, options);
}

// Tracks of A and B, 0.2 mm wide, side by side on layer 1.
void addRun(BoardBuilder& builder, double x, double length, double gap) {
    builder.track("A", 1, {at(x, 0), at(x + length, 0)});
    builder.track("B", 1, {at(x, 0.2 + gap), at(x + length, 0.2 + gap)});
}

Ring square(double x, double y, double half) {
    return {at(x - half, y - half), at(x + half, y - half), at(x + half, y + half), at(x - half, y + half)};
}

Length clearanceTo(const Board& board, NetOrPad netOrPad, LayerNumber layer, Point place) {
    Length least = Box::unreached;
    for (const FeatureId id : copperOf(board, netOrPad)) {
        if (const Feature& feature = board.derived<CopperMap>()[id]; feature.layer == layer) {
            least = std::min(least, gapBetween(feature.shape, Shape{place, {}}).width);
        }
    }
    return least;
}

// Tracks, arcs and pads of two nets, at any angle and never nearer than 0.15 mm.
BoardBuilder tangle(unsigned seed) {
    QRandomGenerator random(seed);
    BoardBuilder builder(1);
    for (int i = 0; i < 120; ++i) {
        const QString net = i % 2 == 0 ? "A" : "B";
        const Point start = at(random.bounded(14.0), random.bounded(14.0));
        const Angle angle = Angle::fromDegrees(random.bounded(360.0));
        const Point arm = rotated(at(0.5 + random.bounded(2.0), 0), angle);
        const std::array shapes{Shape::line(start, start + arm + arm, 0.25_mm), Shape::circle(start, 0.9_mm),
                                Shape::rectangle({start, 1.6_mm, 0.6_mm, angle}),
                                Shape{Arc{start + arm, start - arm, start, i % 3 == 0}, 0.1_mm}};
        const Shape& shape = shapes.at(random.bounded(4));
        const NetId id = builder.net(net);
        if (std::ranges::none_of(builder.board().features, [&](const Feature& other) {
                return other.net != id && gapWithin(shape, other.shape, 0.15_mm);
            })) {
            builder.copper(net, 1, shape, FeatureKind::Track);
        }
    }
    return builder;
}

} // namespace

class ShortSearchTest : public QObject {
    Q_OBJECT

private slots:
    void longRunOutranksCloserCorner() {
        BoardBuilder builder;
        addRun(builder, 0, 20, 0.3);
        builder.track("A", 2, {at(30, 0), at(35, 0)});
        builder.track("B", 2, {at(35.35, 0), at(40, 0)});
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 2U);
        QCOMPARE(suspects[0].gap, 0.3_mm);
        QVERIFY(distance(suspects[0].position, at(10, 0.25)) < 0.001_mm);
        QVERIFY(suspects[0].distanceTo({{1}, at(0.1, 0.25)}) < 0.006_mm);
        QVERIFY(suspects[0].distanceTo({{1}, at(19.9, 0.25)}) < 0.006_mm);
        QCOMPARE(suspects[1].layer.value, 2);
        QCOMPARE(suspects[1].gap, 0.15_mm);
        QCOMPARE(suspects[1].position, at(35.175, 0));
        QCOMPARE(suspects[0].likelihood + suspects[1].likelihood, 1.0);
    }

    void likelihoodIsShareOfCriticalArea() {
        BoardBuilder builder;
        addRun(builder, 0, 60, 0.2);
        addRun(builder, 100, 60, 0.4);
        builder.track("A", 1, {at(0, 0), at(60, 0)}); // drawn twice, which adds no edge
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 2U);
        // The integral of (d - gap) / d³ from the gap to 1.27 mm.
        const auto area = [](double gap) { return std::pow(1 - gap / 1.27, 2) / gap; };
        QVERIFY(std::abs(suspects[0].likelihood - area(0.2) / (area(0.2) + area(0.4))) < 0.01);
    }

    void facingPadsAreOnePlace() {
        BoardBuilder builder;
        const PointId a = builder.pad("A", "U1-1", {at(0, 0), 0.3_mm, 1.5_mm});
        const PointId b = builder.pad("B", "U1-2", {at(0.5, 0), 0.3_mm, 1.5_mm});
        const ShortSearch search = shortOf(builder, {"B", "A"});
        QCOMPARE(search.suspects.size(), 1U);
        const ShortSuspect& suspect = search.suspects[0];
        QCOMPARE(suspect.path.size(), 1U);
        QVERIFY(distance(suspect.path[0], at(0.25, 0)) < 0.001_mm);
        QCOMPARE(suspect.gap, 0.2_mm);
        QCOMPARE(suspect.access, Exposure::Exposed);
        QCOMPARE(suspect.between[0].net, builder.net("B"));
        QVERIFY(search.padsOnly);
        QVERIFY(search.notes.join(u' ').contains("only pads"));
        QCOMPARE(search.probes, (std::vector<Probe>{{b}, {a}}));
    }

    void followsArcsAndBends() {
        BoardBuilder builder;
        builder.track("A", 1, {at(5, -4), at(5, 0)});
        builder.track("B", 1, {at(5.5, 0), at(5.5, -4)});
        builder.copper("A", 1, {Arc{at(5, 0), at(0, 5), at(0, 0)}, 0.1_mm}, FeatureKind::Track);
        builder.copper("B", 1, {Arc{at(0, 5.5), at(5.5, 0), at(0, 0), true}, 0.1_mm}, FeatureKind::Track);
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 1U);
        QVERIFY((suspects[0].gap - 0.3_mm).abs() < 0.003_mm);
        QVERIFY(suspects[0].distanceTo({{1}, rotated(at(5.25, 0), Angle::fromDegrees(40))}) < 0.01_mm);
        QVERIFY(suspects[0].distanceTo({{1}, at(5.25, -3)}) < 0.01_mm);
    }

    void ringsAViaInAPlane() {
        BoardBuilder builder(4);
        builder.hole("A", "", at(0, 0), 0.6_mm, 0.3_mm);
        builder.hole("A", "", at(4, 0), 0.6_mm, 0.3_mm, LayerSpan{{1}, {2}});
        builder.copper("GND", 3, {Polygon({square(0, 0, 20), square(0, 0, 0.5)}), {}});
        const auto suspects = shortOf(builder, {"GND", "A"}).suspects;
        QCOMPARE(suspects.size(), 1U);
        QCOMPARE(suspects[0].layer.value, 3);
        QCOMPARE(suspects[0].gap, 0.2_mm);
        QCOMPARE(suspects[0].access, Exposure::Buried);
        QCOMPARE(suspects[0].path.front(), suspects[0].path.back());
        for (const Point side : {at(0.4, 0), at(-0.4, 0), at(0, 0.4), at(0, -0.4)}) {
            QVERIFY(suspects[0].distanceTo({{3}, side}) < 0.03_mm);
        }
    }

    void findsTheClearanceInANegativePlane() {
        BoardBuilder builder(4);
        builder.hole("A", "J1-1", at(0, 0), 1_mm, 0.6_mm);
        builder.hole("GND", "J2-1", at(9, 0), 1_mm, 0.6_mm);
        builder.board().negativePlanes.push_back({{2}, {square(0, 0, 20)}, {{Shape::circle(at(0, 0), 1.5_mm)}}});
        const ShortSearch search = shortOf(builder, {"A", "GND"});
        QVERIFY(!search.padsOnly);
        QCOMPARE(search.suspects.size(), 1U);
        QCOMPARE(search.suspects[0].layer.value, 2);
        QVERIFY((search.suspects[0].gap - 0.25_mm).abs() < 0.01_mm);
    }

    void findsTheMoatBetweenPours() {
        BoardBuilder builder;
        Ring clockwise = square(0, 0, 5);
        std::ranges::reverse(clockwise);
        builder.copper("A", 1, {Polygon({clockwise}), {}});
        builder.copper("B", 1, {Polygon({square(0, 0, 30), square(0, 0, 5.4)}), {}});
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 1U);
        QCOMPARE(suspects[0].gap, 0.4_mm);
        QVERIFY(suspects[0].distanceTo({{1}, at(-5.2, 2)}) < 0.01_mm);
    }

    void aThirdNetInTheGapShieldsIt() {
        BoardBuilder builder;
        addRun(builder, 0, 30, 0.5);
        builder.track("C", 1, {at(0, 0.35), at(30, 0.35)});
        addRun(builder, 50, 3, 0.5);
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 2U);
        QVERIFY(suspects[0].position.x > 50_mm);
    }

    void threeNetsPointAtWhereOneBlobJoinsAll() {
        BoardBuilder builder;
        addRun(builder, 0, 6, 0.2);
        addRun(builder, 50, 3, 0.2);
        builder.track("C", 1, {at(50, 0.8), at(53, 0.8)});
        builder.track("D", 1, {at(0, -5), at(6, -5)});
        const auto suspects = shortOf(builder, {"A", "B", "C"}).suspects;
        QCOMPARE(suspects.size(), 3U);
        QVERIFY(suspects[0].position.x > 50_mm && suspects[1].position.x > 50_mm);
        const auto wider = shortOf(builder, {"A", "B", "D"}).suspects;
        QCOMPARE(std::ranges::count(wider, 4.8_mm, &ShortSuspect::gap), 1);
        QCOMPARE(std::ranges::count(wider, 0.2_mm, &ShortSuspect::gap), 2);
    }

    void widensUntilSomethingIsFound() {
        BoardBuilder builder;
        builder.roundPad("A", "P1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "P2-1", at(3, 4), 1_mm);
        builder.roundPad("C", "P3-1", at(0, 0), 1_mm, Side::Bottom);
        builder.roundPad("D", "P4-1", at(30, 40), 1_mm);
        const auto suspects = shortOf(builder, {"A", "B"}).suspects;
        QCOMPARE(suspects.size(), 1U);
        QCOMPARE(suspects[0].gap, 4_mm);
        QCOMPARE(suspects[0].position, at(1.5, 2));

        const ShortSearch distant = shortOf(builder, {"A", "D"});
        QVERIFY(distant.suspects.empty() && distant.looks.empty());
        QVERIFY(distant.notes.join(u' ').contains("no nearer than 49 mm"));

        const ShortSearch apart = shortOf(builder, {"A", "C"});
        QVERIFY(apart.suspects.empty());
        QVERIFY(apart.notes.join(u' ').contains("on the same layer"));
        QCOMPARE(apart.probes.size(), 2U);
        QVERIFY_THROWS_EXCEPTION(Error, shortOf(builder, {"A", "A"}));
    }

    void touchingCopperComesFirstUnlessItIsAGuess() {
        BoardBuilder builder;
        addRun(builder, 0, 40, 0.2);
        builder.roundPad("A", "P1-1", at(50, 0), 1_mm);
        builder.roundPad("B", "P2-1", at(50.9, 0), 1_mm);
        ShortSearch search = shortOf(builder, {"A", "B"});
        QCOMPARE(search.suspects[0].gap, 0_mm);
        QVERIFY(distance(search.suspects[0].position, at(50.45, 0)) < 0.3_mm);
        QVERIFY(search.notes.join(u' ').contains("touch in the file"));

        builder.board().intendedShorts.push_back({{builder.net("A"), builder.net("B")}});
        QCOMPARE(shortOf(builder, {"A", "B"}).notes.size(), 1);
        QVERIFY(shortOf(builder, {"A", "B"}).notes[0].contains("on purpose"));

        builder.board().intendedShorts.clear();
        builder.board().features.back().certainty = Certainty::Assumed;
        search = shortOf(builder, {"A", "B"});
        QCOMPARE(search.suspects[0].gap, 0.2_mm);
        QVERIFY(search.suspects[1].gapAssumed);
        QVERIFY(search.notes.isEmpty());
    }

    void assembledBoardsPutSolderFirst() {
        BoardBuilder builder;
        addRun(builder, 0, 40, 0.15);
        builder.pad("A", "U1-1", {at(50, 0), 0.3_mm, 1.5_mm});
        builder.pad("B", "U1-2", {at(50.5, 0), 0.3_mm, 1.5_mm});
        builder.pad("C", "U1-3", {at(51, 0), 0.3_mm, 1.5_mm});
        builder.pad("A", "C1-1", {at(60, 0), 1_mm, 1_mm});
        builder.pad("B", "C1-2", {at(66, 0), 1_mm, 1_mm});
        QCOMPARE(shortOf(builder, {"A", "B"}).suspects[0].access, Exposure::Masked);

        const auto suspects = shortOf(builder, {"A", "B"}, {BoardState::Assembled}).suspects;
        QCOMPARE(suspects.size(), 3U);
        QCOMPARE(suspects[0].kind, ShortKind::Bridge);
        QCOMPARE(suspects[0].access, Exposure::Exposed);
        QCOMPARE(suspects[1].kind, ShortKind::Part);
        QCOMPARE(suspects[1].position, at(63, 0));
        QCOMPARE(suspects[1].gap, 5_mm);
        QCOMPARE(suspects[2].kind, ShortKind::Copper);
    }

    void onlyFittedPartsHideCopper() {
        BoardBuilder builder;
        addRun(builder, 0, 2, 0.2);
        builder.pad("C", "R1-1", {at(-3, 0), 1_mm, 3_mm});
        builder.pad("D", "R1-2", {at(5, 0), 1_mm, 3_mm});
        const auto accessWith = [&](bool fitted, BoardState state) {
            Job job = builder.job();
            job.boards.front().parts.front().fitted = fitted;
            const std::vector nets{NetOrPad::of(builder.net("A")), NetOrPad::of(builder.net("B"))};
            return findShort(job.boards.front(), nets, {state}).suspects.at(0).access;
        };
        QCOMPARE(accessWith(true, BoardState::Assembled), Exposure::UnderPart);
        QCOMPARE(accessWith(false, BoardState::Assembled), Exposure::Masked);
        QCOMPARE(accessWith(true, BoardState::Bare), Exposure::Masked);
        builder.board().artwork.push_back({Shape::circle(at(1, 0), 4_mm), ArtworkKind::MaskOpening, Side::Top});
        QCOMPARE(accessWith(true, BoardState::Bare), Exposure::Exposed);
    }

    void meterPointsAreBareAndOnOneSide() {
        BoardBuilder builder;
        addRun(builder, 0, 10, 0.2);
        builder.hole("A", "", at(0, -2), 0.6_mm, 0.3_mm);
        builder.roundPad("A", "P1-1", at(5, -3), 1_mm);
        const PointId a = builder.hole("A", "J1-1", at(5, -20), 1.6_mm, 1_mm);
        builder.roundPad("B", "P2-1", at(5, 40), 1_mm, Side::Bottom);
        const PointId b = builder.roundPad("B", "P3-1", at(5, 20), 1_mm, Side::Bottom);
        QCOMPARE(shortOf(builder, {"A", "B"}).probes, (std::vector<Probe>{{a, Side::Bottom}, {b, Side::Bottom}}));
    }

    void confirmedPlacesRise() {
        BoardBuilder builder;
        addRun(builder, 0, 40, 0.2);
        addRun(builder, 50, 2, 0.4);
        const ConfirmedPlace here{{1}, at(51, 0.5)};
        const SearchOptions options{.confirmed = {here, here, {{2}, here.position}, {{1}, at(45, 0)}}};
        const auto suspects = shortOf(builder, {"A", "B"}, options).suspects;
        QVERIFY(suspects[0].position.x > 50_mm);
        QCOMPARE(suspects[0].confirmedCount, 2);
        QCOMPARE(suspects[1].confirmedCount, 0);
        QCOMPARE(suspects[0].likelihood + suspects[1].likelihood, 1.0);
    }

    void ranksNeighbours() {
        BoardBuilder builder;
        addRun(builder, 0, 20, 0.3);
        builder.track("BEHIND", 1, {at(-2, 0.9), at(22, 0.9)});
        builder.track("B", 1, {at(-3, 0.5), at(23, 0.5)});
        const PointId lone = builder.roundPad("", "U1-9", at(10, -0.8), 1_mm);
        const Board& board = builder.board();
        const auto neighbours = neighboursOf(board, NetOrPad::of(builder.net("A")));
        QCOMPARE(neighbours.size(), 2U);
        QCOMPARE(neighbours[0].netOrPad.net, builder.net("B"));
        QCOMPARE(neighbours[1].netOrPad.point, lone);
        QCOMPARE(neighbours[1].gap, 0.2_mm);
        QCOMPARE(neighbours[0].likelihood + neighbours[1].likelihood, 1.0);

        QCOMPARE(neighboursOf(board, NetOrPad::of(board, lone)).at(0).netOrPad.net, builder.net("A"));
        const auto suspects = findShort(board, {NetOrPad::of(board, lone), NetOrPad::of(builder.net("A"))}).suspects;
        QCOMPARE(suspects.at(0).position, at(10, -0.2));
    }

    void agreesWithBlobsThrownAtRandomCopper() {
        for (unsigned seed = 1; seed <= 4; ++seed) {
            BoardBuilder builder = tangle(seed);
            const Board& board = builder.board();
            const std::vector nets{NetOrPad::of(builder.net("A")), NetOrPad::of(builder.net("B"))};
            const auto suspects = findShort(board, nets).suspects;
            for (const ShortSuspect& suspect : suspects) {
                for (std::size_t i = 0; i < suspect.path.size(); ++i) {
                    const Point between = midpoint(suspect.path[i], suspect.path[i == 0 ? 0 : i - 1]);
                    const Length toA = clearanceTo(board, nets[0], {1}, suspect.path[i]);
                    QVERIFY((toA - clearanceTo(board, nets[1], {1}, suspect.path[i])).abs() < 0.005_mm);
                    QVERIFY(toA * 2 > suspect.gap - 0.005_mm);
                    QVERIFY(clearanceTo(board, nets[0], {1}, between) > 0_mm);
                    QVERIFY(clearanceTo(board, nets[1], {1}, between) > 0_mm);
                }
            }
            const auto blobs = plantShorts(board, 400, seed);
            std::vector<double> shares(suspects.size());
            for (const PlantedShort& blob : blobs) {
                const auto nearest = std::ranges::min_element(
                    suspects, {}, [&](const ShortSuspect& suspect) { return *suspect.distanceTo(blob.place); });
                QVERIFY(nearest->distanceTo(blob.place) < 1_mm);
                shares[nearest - suspects.begin()] += 1.0 / static_cast<double>(blobs.size());
            }
            for (std::size_t i = 0; i < suspects.size(); ++i) {
                QVERIFY(std::abs(shares[i] - suspects[i].likelihood) < 0.06);
            }
        }
    }
};

COPPERTRACE_TEST(ShortSearchTest)

} // namespace coppertrace::testing

#include "short_search_test.moc"
