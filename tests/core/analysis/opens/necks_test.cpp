#include "core/analysis/opens/open_search.h"
#include "core/geometry/booleans.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

Shape areaFrom(double left, double bottom, double right, double top) {
    return {Polygon({{at(left, bottom), at(right, bottom), at(right, top), at(left, top)}})};
}

// Between pads of 1 mm at 0,0 and 20,0, over one pour that is the union of these shapes.
OpenSearch openAcross(const std::vector<Shape>& shapes, const std::vector<Point>& track = {}) {
    BoardBuilder builder;
    builder.board().hasAllCopper = true;
    const PointId from = builder.roundPad("N", "R1-1", at(0, 0), 1_mm);
    const PointId to = builder.roundPad("N", "R2-1", at(20, 0), 1_mm);
    for (const Polygon& island : unionOf(shapes)) {
        builder.copper("N", 1, {island});
    }
    if (!track.empty()) {
        builder.track("N", 1, track);
    }
    return findOpen(builder.board(), from, to);
}

// A plane round both pads, with a gap 0.3 mm wide round the first.
std::vector<Shape> planeWithSpokes(const std::vector<Point>& directions) {
    const std::vector plane{areaFrom(-5, -5, 25, 5)};
    const std::vector relief{Shape::circle(at(0, 0), 1.6_mm)};
    std::vector<Shape> shapes = shapesOf(differenceOf(plane, relief));
    for (const Point direction : directions) {
        shapes.push_back(Shape::line(at(0, 0), direction, 0.3_mm));
    }
    return shapes;
}

} // namespace

class NecksTest : public QObject {
    Q_OBJECT

private slots:
    void suspectsATrackThatIsDrawnAsAShape() {
        const OpenSearch search = openAcross({areaFrom(0, -0.1, 20, 0.1)});
        QCOMPARE(search.suspects.size(), 1U);
        QCOMPARE(search.suspects[0].kind, OpenKind::Track);
        QVERIFY(distance(search.suspects[0].position, at(10, 0)) < 0.5_mm);
        QVERIFY(search.length > 18_mm && search.length < 20_mm);
    }

    void leavesOutABranchThatLeadsElsewhere() {
        const OpenSearch search = openAcross({areaFrom(0, -0.1, 20, 0.1), areaFrom(9.9, 0, 10.1, 8)});
        QVERIFY(search.length > 17_mm && search.length < 20_mm);
    }

    void suspectsTheNeckOfAPour() {
        const std::vector<Shape> halves{areaFrom(-3, -3, 12, 3), areaFrom(13, -3, 23, 3)};
        const std::vector<Shape> straight{halves[0], halves[1], areaFrom(11, 1.85, 14, 2.15)};
        const Shape hourglass{Polygon({{at(11, -1), at(12.5, 1.9), at(14, -1), at(14, 3), at(12.5, 2.1), at(11, 3)}})};
        for (const std::vector<Shape>& pour : {straight, {halves[0], halves[1], hourglass}}) {
            const OpenSearch search = openAcross(pour);
            QVERIFY(!search.suspects.empty());
            QVERIFY(distance(search.suspects[0].position, at(12.5, 2)) < 0.6_mm);
        }
    }

    void clearsANeckThatHasAWayRound() {
        const std::vector<Shape> pour{areaFrom(-3, -3, 12, 3), areaFrom(13, -3, 23, 3), areaFrom(11, 1.85, 14, 2.15)};
        QCOMPARE(openAcross(pour, {at(10, -2), at(15, -2)}).status, OpenStatus::NoSingleBreak);
        QCOMPARE(openAcross({areaFrom(-3, -3, 23, 3)}).status, OpenStatus::NoSingleBreak);
    }

    void suspectsALoneThermalSpokeButNotOneOfTwo() {
        const OpenSearch lone = openAcross(planeWithSpokes({at(0, 2)}));
        QCOMPARE(lone.suspects.size(), 1U);
        QVERIFY(distance(lone.suspects[0].position, at(0, 0.65)) < 0.2_mm);
        QCOMPARE(openAcross(planeWithSpokes({at(0, 2), at(0, -2)})).status, OpenStatus::NoSingleBreak);
    }
};

COPPERTRACE_TEST(NecksTest)

} // namespace coppertrace::testing

#include "necks_test.moc"
