#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"
#include "tests/support/random_shape.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

bool anyCovers(const std::vector<Shape>& shapes, Point place) {
    return std::ranges::any_of(shapes, [place](const Shape& shape) { return covers(shape, place); });
}

Polygon squareFromOrigin(double side) {
    return Polygon({{at(0, 0), at(side, 0), at(side, side), at(0, side)}});
}

class BooleansTest : public QObject {
    Q_OBJECT

private slots:
    void cuttingOutLeavesExactlyWhatNoShapeCovers() {
        std::mt19937 random(5);
        std::uniform_real_distribution coordinate(-5.0, 30.0);
        for (int round = 0; round < 20; ++round) {
            const Shape plane{squareFromOrigin(25)};
            std::vector<Shape> removed;
            while (removed.size() < 12) {
                const Shape shape = randomShape(random).placed({.offset = at(coordinate(random), coordinate(random))});
                if (!std::holds_alternative<Polygon>(shape.core)) {
                    removed.push_back(shape);
                }
            }
            const std::vector<Shape> rest = shapesOf(cutOut(plane, removed));
            for (int sample = 0; sample < 300; ++sample) {
                const Point place = at(coordinate(random), coordinate(random));
                QCOMPARE(anyCovers(rest, place), covers(plane, place) && !anyCovers(removed, place));
            }
        }
    }

    void aRingLeavesAnIslandThatKeepsItsOwnHoles() {
        const std::vector<Shape> removed{{Arc{at(8, 5), at(8, 5), at(5, 5)}, 0.5_mm}, Shape::circle(at(5, 5), 2_mm)};
        const std::vector<Polygon> islands = cutOut({squareFromOrigin(10)}, removed);
        QCOMPARE(islands.size(), 2U);
        QVERIFY(std::abs(islands[0].area() - (100 - std::numbers::pi * 3.5 * 3.5)) < 0.05);
        QVERIFY(std::abs(islands[1].area() - std::numbers::pi * (2.5 * 2.5 - 1)) < 0.05);
    }

    void swellingRoundsTheCornersAndNarrowsTheHoles() {
        const Ring hole{at(3, 3), at(7, 3), at(7, 7), at(3, 7)};
        const std::vector<Polygon> result = swollen(Polygon({squareFromOrigin(10).rings().front(), hole}), 1_mm);
        QCOMPARE(result.size(), 1U);
        QVERIFY(std::abs(result.front().area() - (100 + 40 + std::numbers::pi - 4)) < 0.01);
    }
};

COPPERTRACE_TEST(BooleansTest)

} // namespace
} // namespace coppertrace::testing

#include "booleans_test.moc"
