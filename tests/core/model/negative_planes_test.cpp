#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/negative_planes.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coppertrace::testing {
namespace {

// 20 by 10 on layer 2, split down the middle by a gap of 1.
NegativePlane splitPlane() {
    return {.layer = {2},
            .extent = {{at(0, 0), at(20, 0), at(20, 10), at(0, 10)}},
            .steps = {{Shape::line(at(10, -1), at(10, 11), 1_mm)}}};
}

QString planeNetAt(const Board& board, Point place) {
    const auto& copper = board.derived<CopperMap>();
    QString name = "no copper";
    copper.visit({2}, Box::around(place), [&](FeatureId id) {
        if (copper[id].kind == FeatureKind::Pour && covers(copper[id].shape, place)) {
            name = copper[id].netInferred ? board.nets[copper[id].net].name : "no net";
        }
    });
    return name;
}

Shape randomClearance(QRandomGenerator& random) {
    const auto length = [&](double most) { return Length::fromMillimetres(0.2 + random.bounded(most)); };
    const Point place = at(random.bounded(22.0) - 1, random.bounded(12.0) - 1);
    const Point reach = rotated({length(3), {}}, Angle::fromDegrees(random.bounded(360.0)));
    switch (random.bounded(4)) {
    case 0:
        return Shape::circle(place, length(3));
    case 1:
        return Shape::line(place, place + reach, length(1));
    case 2:
        return {Arc{place + reach, place + (random.bounded(2) == 0 ? reach : -reach), place}, length(0.3)};
    default:
        return Shape::rectangle({place, length(4), length(2), Angle::fromDegrees(random.bounded(360.0))}, 0.1_mm);
    }
}

} // namespace

class NegativePlanesTest : public QObject {
    Q_OBJECT

private slots:
    void leavesCopperWhereTheLastShapeSaysSo() {
        QRandomGenerator random(2581);
        for (int round = 0; round < 30; ++round) {
            NegativePlane plane = splitPlane();
            while (plane.steps.size() < 25) {
                plane.steps.push_back({randomClearance(random), random.bounded(4) == 0});
            }
            const std::vector<Polygon> islands = islandsOf(plane);
            for (int sample = 0; sample < 300; ++sample) {
                const Point place = at(random.bounded(22.0) - 1, random.bounded(12.0) - 1);
                bool copper = true;
                bool onAnEdge = false;
                for (const NegativePlane::Step& step : plane.steps) {
                    copper = covers(step.shape, place) ? step.restoresCopper : copper;
                    onAnEdge |=
                        covers(step.shape, place) != covers({step.shape.core, step.shape.radius - 0.003_mm}, place) ||
                        covers(step.shape, place) != covers({step.shape.core, step.shape.radius + 0.003_mm}, place);
                }
                copper = copper && Box{at(0, 0), at(20, 10)}.contains(place);
                const auto count =
                    std::ranges::count_if(islands, [&](const Polygon& island) { return island.contains(place); });
                QVERIFY(onAnEdge || count == (copper ? 1 : 0));
            }
        }
    }

    void namesEachIslandAfterTheHolesThatReachIt() {
        BoardBuilder builder(4);
        NegativePlane plane = splitPlane();
        builder.hole("GND", "", at(2, 2), 0.6_mm, 0.3_mm);
        builder.hole("SIG", "", at(4, 2), 0.6_mm, 0.3_mm);
        plane.steps.push_back({Shape::circle(at(4, 2), 0.8_mm)});
        builder.hole("BLIND", "", at(6, 2), 0.6_mm, 0.3_mm, LayerSpan{{3}, {4}});
        builder.board().negativePlanes = {plane};
        const Job job = builder.job();
        QCOMPARE(planeNetAt(job.boards.front(), at(5, 8)), "GND");
        QCOMPARE(planeNetAt(job.boards.front(), at(4.3, 2)), "no copper");
        QCOMPARE(planeNetAt(job.boards.front(), at(15, 8)), "no net");
    }

    void canBeCancelledAndBegunAgain() {
        BoardBuilder builder(4);
        builder.hole("GND", "", at(2, 2), 0.6_mm, 0.3_mm);
        builder.board().negativePlanes = {splitPlane()};
        const Progress cancelling([](double /*fraction*/) { return false; });
        QVERIFY_THROWS_EXCEPTION(Cancelled, resolveNegativePlanes(builder.board(), cancelling));
        QCOMPARE(planeNetAt(builder.board(), at(5, 5)), "GND");
    }

    void bridgesAMarkedThermalToTheIslandOfItsNet() {
        BoardBuilder builder(4);
        NegativePlane plane = splitPlane();
        builder.hole("GND", "", at(2, 2), 0.6_mm, 0.3_mm);
        builder.hole("VCC", "", at(18, 2), 0.6_mm, 0.3_mm);
        builder.hole("VCC", "", at(9.9, 5), 0.6_mm, 0.3_mm);
        plane.steps.push_back({Shape::circle(at(9.9, 5), 2_mm)});
        plane.thermals = {at(9.9, 5)};
        builder.board().negativePlanes = {plane};
        const std::vector<Feature> features = resolveNegativePlanes(builder.board()).features;
        QCOMPARE(features.size(), 3U);
        const Feature& spoke = features.back();
        QVERIFY(spoke.certainty == Certainty::Assumed && spoke.net == builder.net("VCC"));
        for (const Feature& island : {features[0], features[1]}) {
            QCOMPARE(touches(spoke.shape, island.shape), island.net == spoke.net);
        }
    }

    void leavesAnIslandUnnamedWhereItsHolesDisagree() {
        BoardBuilder builder(4);
        builder.hole("GND", "", at(2, 2), 0.6_mm, 0.3_mm);
        builder.hole("SIG", "", at(4, 2), 0.6_mm, 0.3_mm);
        builder.board().negativePlanes = {splitPlane()};
        const Job job = builder.job();
        QCOMPARE(planeNetAt(job.boards.front(), at(5, 8)), "no net");
        const Diagnostic& first = job.boards.front().derived<CopperMap>().diagnostics().front();
        QVERIFY(first.severity == Severity::Warning && first.message.contains("SIG at 4.000, 2.000"));
    }

    void keepsCleanCutoutsAsTheyAre() {
        const Ring outer{at(0, 0), at(9, 0), at(9, 9), at(0, 9)};
        const Ring hole{at(1, 1), at(8, 1), at(8, 8), at(1, 8)};
        QVERIFY(withCutouts(outer, {hole}) == std::vector{Polygon({outer, hole})});
        for (const Ring& second : {hole, Ring{at(2, 2), at(3, 2), at(3, 3)}, Ring{at(12, 2), at(13, 2), at(13, 3)}}) {
            QCOMPARE(withCutouts(outer, {hole, second}).at(0).area(), 81.0 - 49);
        }
    }
};

COPPERTRACE_TEST(NegativePlanesTest)

} // namespace coppertrace::testing

#include "negative_planes_test.moc"
