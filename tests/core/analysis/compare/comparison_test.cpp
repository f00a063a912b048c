#include "core/analysis/compare/comparison.h"
#include "core/base/error.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <random>

using namespace coppertrace;
using namespace coppertrace::testing;

class ComparisonTest : public QObject {
    Q_OBJECT

    struct Spot {
        QString net;
        Point position;
        Side side = Side::Top;
    };

    static Job jobOf(const std::vector<Spot>& spots, int layers = 2, const std::vector<Placement>& images = {}) {
        BoardBuilder builder(layers);
        for (const Spot& spot : spots) {
            builder.roundPad(spot.net, {}, spot.position, 0.5_mm, spot.side);
        }
        return builder.job(images);
    }

    static std::vector<Spot> sample() {
        return {{"A", at(0, 0)},  {"A", at(10, 0)}, {"A", at(13, 0)}, {"B", at(0, 4)},
                {"B", at(14, 2)}, {"C", at(3, 9)},  {"", at(7, 11)},  {"C", at(0, 0), Side::Bottom}};
    }

    static QStringList summaryOf(const Comparison& comparison) {
        QStringList lines;
        for (const Difference& one : comparison.differences) {
            lines << QString("%1 [%2] [%3] %4,%5")
                         .arg(keyOf(one.kind), one.first.nets.join(' '), one.second.nets.join(' '))
                         .arg(one.position.x.millimetres())
                         .arg(one.position.y.millimetres());
        }
        return lines;
    }

    static QStringList differencesAfter(const std::function<void(std::vector<Spot>&)>& edit) {
        std::vector<Spot> edited = sample();
        edit(edited);
        return summaryOf(compareJobs(jobOf(sample()), jobOf(edited)));
    }

private slots:
    void eachEditGivesOneDifference() {
        QCOMPARE(differencesAfter([](auto&) {}), QStringList());
        QCOMPARE(differencesAfter([](auto& s) { s[3].net = s[4].net = "A"; }), QStringList("short [A B] [A] 14,2"));
        QCOMPARE(differencesAfter([](auto& s) { s[6].net = "A"; }), QStringList("short [A N/C] [A] 7,11"));
        QCOMPARE(differencesAfter([](auto& s) { s[0].net = "NEW"; }), QStringList("open [A] [A NEW] 0,0"));
        QCOMPARE(differencesAfter([](auto& s) { s[2].net = ""; }), QStringList("open [A] [A N/C] 13,0"));
        QCOMPARE(differencesAfter([](auto& s) { s.erase(s.begin() + 4); }), QStringList("missing [B] [] 14,2"));
        QCOMPARE(differencesAfter([](auto& s) { s.push_back({"B", at(20, 20)}); }), QStringList("extra [] [B] 20,20"));
        QCOMPARE(differencesAfter([](auto& s) { s[3].net = s[4].net = "Z"; }), QStringList("renamed [B] [Z] 0,4"));
        QCOMPARE(differencesAfter([](auto& s) { s[5].side = Side::Bottom; }),
                 QStringList({"missing [C] [] 3,9", "extra [] [C] 3,9"}));
    }

    void renamingAloneIsNoFinding() {
        std::vector<Spot> swapped = sample();
        for (Spot& spot : swapped) {
            spot.net = spot.net == "A" ? "B" : spot.net == "B" ? "A" : spot.net;
        }
        const Comparison comparison = compareJobs(jobOf(sample()), jobOf(swapped));
        QCOMPARE(comparison.differences.size(), 2U);
        QVERIFY(!comparison.hasFindings());
    }

    void anyRightAnglePlacementIsFound() {
        std::mt19937 random(356);
        const auto coordinate = [&random] { return Length::fromMicrometres(static_cast<int>(random() % 100'000)); };
        for (int round = 0; round < 16; ++round) {
            const Placement placement{round % 8 >= 4, Angle::fromDegrees(90 * round), {coordinate(), -coordinate()}};
            const bool turnedOver = placement.mirrored && round < 8;
            std::vector<Spot> first;
            std::vector<Spot> second;
            for (int i = 0; i < 120; ++i) {
                const Spot spot{
                    QString("N%1").arg(i / 3), {coordinate(), coordinate()}, i % 4 == 0 ? Side::Bottom : Side::Top};
                const Point rounding{Length::fromNanometres(i % 3 * 1000 - 1000), {}};
                first.push_back(spot);
                // The second file lacks a tenth of the points, and has more layers.
                if (i % 10 != 0) {
                    second.push_back({'x' + spot.net, placement.apply(spot.position) + rounding,
                                      turnedOver ? opposite(spot.side) : spot.side});
                }
            }
            const Comparison comparison = compareJobs(jobOf(first), jobOf(second, 6));
            QVERIFY(comparison.alignment == Alignment({placement, turnedOver}));
            QCOMPARE(comparison.matched, 108U);
            QCOMPARE(std::ranges::count(comparison.differences, DifferenceKind::Missing, &Difference::kind), 12);
            QCOMPARE(comparison.differences.size(), 12U + 40U);
        }
    }

    void theNetsSettleASymmetricBoard() {
        const Placement placement{false, Angle::fromDegrees(270), at(5, 80)};
        std::vector<Spot> first;
        std::vector<Spot> second;
        for (int row = 0; row < 20; ++row) {
            for (int column = 0; column < 20; ++column) {
                const int net = (row * row * 7 + column * column * column + column * row) % 61;
                first.push_back({QString("N%1").arg(net), at(column, row)});
                second.push_back({QString("M%1").arg(net), placement.apply(at(column, row))});
            }
        }
        const Comparison comparison = compareJobs(jobOf(first), jobOf(second));
        QVERIFY(comparison.alignment.placement == placement);
        QVERIFY(!comparison.hasFindings());
    }

    void aViaInAPadMayBeOnePointOrTwo() {
        BoardBuilder one;
        BoardBuilder two;
        for (BoardBuilder* builder : {&one, &two}) {
            builder->hole("A", {}, at(0, 0), 0.6_mm, 0.3_mm);
            builder->roundPad("A", "U1-1", at(5, 0), 0.5_mm);
        }
        two.roundPad("A", "U2-1", at(0, 0), 1_mm);
        QCOMPARE(summaryOf(compareJobs(one.job(), two.job())), QStringList());
        QCOMPARE(summaryOf(compareJobs(two.job(), one.job())), QStringList());
    }

    void anImageIsComparedAsPlaced() {
        const Placement step{true, Angle::fromDegrees(90), at(50, 0)};
        const Comparison comparison = compareJobs(jobOf(sample(), 2, {step}), jobOf(sample()), {.firstImage = 2});
        QVERIFY(comparison.alignment == Alignment({step.inverse(), true}));
        QCOMPARE(summaryOf(comparison), QStringList());
    }

    void anotherBoardIsCalledUnrelated() {
        const Job other = jobOf({{"A", at(0, 0)}, {"A", at(1.1, 0)}, {"B", at(2.7, 0.3)}, {"B", at(4.9, 1.7)}});
        QVERIFY(compareJobs(jobOf(sample()), other).looksUnrelated());
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = compareJobs(jobOf(sample()), jobOf({})));
    }
};

COPPERTRACE_TEST(ComparisonTest)
#include "comparison_test.moc"
