#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"
#include "tests/support/random_shape.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

// The core's boundary as a polyline, fine enough to stand for an arc.
std::vector<Point> boundaryOf(const Shape& shape) {
    const auto closed = [](std::vector<Point> ring) {
        ring.push_back(ring.front());
        return ring;
    };
    const Overloaded boundary{
        [](Point point) { return std::vector{point, point}; },
        [](const Segment& segment) { return std::vector{segment.start, segment.end}; },
        [](const Arc& arc) {
            std::vector vertices{arc.start};
            appendChords(arc, vertices, Length::fromNanometres(500));
            return vertices;
        },
        [&](const Rectangle& rectangle) {
            const auto corners = rectangle.corners();
            return closed({corners.begin(), corners.end()});
        },
        [&](const Polygon& polygon) { return closed(polygon.rings().front()); },
    };
    return std::visit(boundary, shape.core);
}

bool windsAround(const Shape& shape, const std::vector<Point>& boundary, Point point) {
    double turned = 0;
    for (std::size_t index = 1; index < boundary.size(); ++index) {
        const Vector from = Vector::of(boundary[index - 1] - point);
        const Vector to = Vector::of(boundary[index] - point);
        turned += std::atan2(from.cross(to), from.dot(to));
    }
    const bool filled = std::holds_alternative<Rectangle>(shape.core) || std::holds_alternative<Polygon>(shape.core);
    return filled && std::abs(turned) > 4;
}

double fromSegment(Point point, Point start, Point end) {
    const Vector along = Vector::of(end - start);
    const Vector offset = Vector::of(point - start);
    if (offset.dot(along) <= 0 || offset.dot(along) >= along.dot(along)) {
        return std::min(offset.length(), Vector::of(point - end).length());
    }
    return std::abs(along.cross(offset)) / along.length();
}

Length bruteForceGap(const Shape& first, const Shape& second) {
    const std::vector<Point> one = boundaryOf(first);
    const std::vector<Point> other = boundaryOf(second);
    if (windsAround(first, one, other.front()) || windsAround(second, other, one.front())) {
        return {};
    }
    const auto straddles = [](Point a, Point b, Point c, Point d) {
        return Vector::of(b - a).cross(Vector::of(c - a)) * Vector::of(b - a).cross(Vector::of(d - a)) < 0;
    };
    double least = 1e18;
    for (std::size_t i = 1; i < one.size(); ++i) {
        for (std::size_t j = 1; j < other.size(); ++j) {
            const auto [a, b, c, d] = std::array{one[i - 1], one[i], other[j - 1], other[j]};
            if (straddles(a, b, c, d) && straddles(c, d, a, b)) {
                return {};
            }
            least = std::min(
                {least, fromSegment(a, c, d), fromSegment(b, c, d), fromSegment(c, a, b), fromSegment(d, a, b)});
        }
    }
    return std::max(Length::rounded(least) - first.radius - second.radius, Length());
}

class DistanceTest : public QObject {
    Q_OBJECT

private slots:
    void measuresFromEdgeToEdge() {
        const Gap gap = gapBetween(Shape::circle(at(0, 0), 2_mm), Shape::line(at(-5, 3), at(5, 3), 1_mm));
        QCOMPARE(gap.width, 1.5_mm);
        QCOMPARE(gap.onFirst, at(0, 1));
        QCOMPARE(gap.onSecond, at(0, 2.5));
    }

    void includesTheLimit() {
        const Shape pad = Shape::rectangle({at(0, 0), 2_mm, 1_mm, Angle::fromDegrees(90)});
        QVERIFY(gapWithin(pad, Shape::circle(at(2, 0), 1_mm), 1_mm));
        QVERIFY(!gapWithin(pad, Shape::circle(at(2, 0), 1_mm), 0.999_mm));
    }

    void aHoleInAPourIsNoCopper() {
        const Shape pour{
            Polygon({{at(0, 0), at(10, 0), at(10, 10), at(0, 10)}, {at(4, 4), at(6, 4), at(6, 6), at(4, 6)}}), {}};
        QCOMPARE(gapBetween(pour, Shape::circle(at(5, 5), 1_mm)).width, 0.5_mm);
        QVERIFY(covers(pour, at(2, 5)));
        QCOMPARE(std::get<Polygon>(pour.core).area(), 96.0);
    }

    // The outer ring is long and the holes are short, and each kind has an index of its own.
    void aPlaneHoldsAllButItsHoles() {
        std::vector<Ring> rings = ringsOf(Shape::circle(at(5, 5), 20_mm));
        for (int x = 0; x < 10; ++x) {
            for (int y = 0; y < 10; ++y) {
                rings.push_back({at(x, y), at(x + 0.5, y), at(x + 0.5, y + 0.5), at(x, y + 0.5)});
            }
        }
        const Polygon plane(rings);
        for (int column = -12; column < 32; ++column) {
            for (int row = -12; row < 32; ++row) {
                const Point place = at(column / 2.0 + 0.25, row / 2.0 + 0.25);
                const bool inHole =
                    std::min(column, row) >= 0 && std::max(column, row) < 20 && column % 2 == 0 && row % 2 == 0;
                QCOMPARE(plane.contains(place), !inHole && distance(place, at(5, 5)) < 10_mm);
            }
        }
    }

    void measuresArcs() {
        const Arc clockwise{at(1, 0), at(0, 1), at(0, 0), true};
        QCOMPARE(clockwise.length(), Length::fromMillimetres(1.5 * std::numbers::pi));
        QCOMPARE(clockwise.bounds(), Box::spanning(at(-1, -1), at(1, 1)));
        QCOMPARE((Arc{at(1, 0), at(0, 1), at(0, 0), false}.bounds()), Box::spanning(at(0, 0), at(1, 1)));
    }

    void agreesWithBruteForce() {
        std::mt19937 random(356);
        for (int round = 0; round < 1500; ++round) {
            const Shape first = randomShape(random);
            const Shape second = randomShape(random);
            const Gap gap = gapBetween(first, second);
            QVERIFY2((gap.width - bruteForceGap(first, second)).abs() <= 0.0012_mm, QByteArray::number(round));
            QVERIFY((distance(gap.onFirst, gap.onSecond) - gap.width).abs() <= Length::fromNanometres(3));
            QVERIFY(gapWithin(first, {gap.onFirst, {}}, Length::fromNanometres(3)));
        }
    }

    void placementsMirrorThenRotateThenOffset() {
        const Placement placement{true, Angle::fromDegrees(90), at(10, 20)};
        QCOMPARE(placement.apply(at(1, 2)), at(8, 19));
        QCOMPARE(placement.inverse().apply(at(8, 19)), at(1, 2));
        const Placement outer{true, Angle::fromDegrees(270), at(-3, 5)};
        QCOMPARE(placement.then(outer).apply(at(1, 2)), at(16, 13));
    }
};

COPPERTRACE_TEST(DistanceTest)

} // namespace
} // namespace coppertrace::testing

#include "core/geometry/booleans.h"
#include "distance_test.moc"
