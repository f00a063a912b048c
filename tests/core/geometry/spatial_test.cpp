#include "core/geometry/box_index.h"
#include "core/geometry/spanning_tree.h"
#include "tests/support/testing.h"

#include <random>
#include <set>

namespace coppertrace::testing {
namespace {

// On a coarse grid, so that places repeat, line up and touch.
Point gridPlace(std::mt19937& random, Length pitch) {
    std::uniform_int_distribution step(0, 10);
    return at(90'000, -90'000) + Point{-pitch * step(random), pitch * step(random)};
}

Length shortestByPrim(std::vector<Point> waiting) {
    Length total;
    std::vector joined{waiting.back()};
    while (!waiting.empty()) {
        const auto reach = [&joined](Point place) {
            Length least = Box::unreached;
            for (const Point other : joined) {
                least = std::min(least, distance(place, other));
            }
            return least;
        };
        const auto next = std::ranges::min_element(waiting, {}, reach);
        total += reach(*next);
        joined.push_back(*next);
        waiting.erase(next);
    }
    return total;
}

// A board, the widest that 32 bits hold, and beyond.
constexpr std::array gridPitches{Length::fromNanometres(1), 1.27_mm, 200_mm, 214.7_mm, 9000_mm};

class SpatialTest : public QObject {
    Q_OBJECT

private slots:
    void theIndexFindsExactlyTheBoxesThatMeetAWindow() {
        std::mt19937 random(2581);
        for (const Length pitch : gridPitches) {
            const auto randomBox = [&] { return Box::spanning(gridPlace(random, pitch), gridPlace(random, pitch)); };
            std::vector<BoxIndex::Entry> entries{{Box(), 0}};
            for (std::uint32_t value = 1; value < 300; ++value) {
                entries.push_back({randomBox(), value});
            }
            const BoxIndex index(entries);
            std::vector windows{Box(), Box::around({}, 500'000_mm), Box::around(at(-90'000, 90'000))};
            for (int round = 0; round < 90; ++round) {
                windows.push_back(randomBox().grown(Length::fromNanometres(round % 3 - 1)));
            }
            for (const Box& window : windows) {
                std::multiset<std::uint32_t> found;
                index.visit(window, [&found](std::uint32_t value) { found.insert(value); });
                for (const auto& [box, value] : entries) {
                    QCOMPARE(found.count(value), !window.isEmpty() && box.intersects(window) ? 1U : 0U);
                }
            }
        }
    }

    void theTreeIsAsShortAsPrimsAndJoinsEveryPlace() {
        QVERIFY(shortestTree({}).empty());
        std::mt19937 random(356);
        for (const Length pitch : gridPitches) {
            for (std::size_t count = 1; count < 50; count += 1 + count / 4) {
                std::vector<Point> places(count);
                std::ranges::generate(places, [&] { return gridPlace(random, pitch); });
                const std::vector<Segment> tree = shortestTree(places);
                Length total;
                for (const Segment& line : tree) {
                    total += line.length();
                }
                QCOMPARE(total, shortestByPrim(places));
                QCOMPARE(tree.size() + 1, std::set(places.begin(), places.end()).size());
            }
        }
    }
};

COPPERTRACE_TEST(SpatialTest)

} // namespace
} // namespace coppertrace::testing

#include "spatial_test.moc"
