#include "core/analysis/compare/change_wording.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <random>

namespace coppertrace::testing {
namespace {

struct DesignPin {
    QString net;
    QString name;
    Point position;
};

using DesignPins = std::vector<DesignPin>;

DesignPins samplePins() {
    return {{"GND", "U2-1", at(0, 0)},    {"GND", "U2-2", at(10, 0)},   {"GND", "C1-2", at(13, 1)},
            {"BOOT0", "U2-94", at(0, 4)}, {"BOOT0", "R5-1", at(14, 3)}, {"CLK", "U2-7", at(3, 9)},
            {"CLK", "Y1-1", at(21, 12)},  {"", "U2-8", at(7, 11)}};
}

Job jobOfPins(const DesignPins& pins) {
    BoardBuilder builder;
    for (const DesignPin& pin : pins) {
        builder.roundPad(pin.net, pin.name, pin.position, 0.5_mm);
    }
    return builder.job();
}

QString changesAfter(const std::function<void(DesignPins&)>& edit) {
    DesignPins edited = samplePins();
    edit(edited);
    QStringList sentences;
    for (const DesignChange& change : compareJobs(jobOfPins(samplePins()), jobOfPins(edited)).changes) {
        sentences << describe(change, DisplayUnit::Millimetre);
    }
    return sentences.join(u' ');
}

class DesignChangesTest : public QObject {
    Q_OBJECT

private slots:
    void eachEditIsToldAsOneChange() {
        QCOMPARE(changesAfter([](auto&) {}), "");
        QCOMPARE(changesAfter([](auto& pins) { pins[3].net = "GND"; }), "U2-94 moved from BOOT0 to GND.");
        QCOMPARE(changesAfter([](auto& pins) { pins[3].net = pins[4].net = "GND"; }),
                 "All of BOOT0 (U2-94, R5-1) is now joined to GND.");
        QCOMPARE(changesAfter([](auto& pins) { pins[2].net = "AGND"; }), "C1-2 left GND for a separate net, AGND.");
        QCOMPARE(changesAfter([](auto& pins) { pins[7].net = "CLK"; }), "U2-8 had no net and went to CLK.");
        QCOMPARE(changesAfter([](auto& pins) { pins[1].net = ""; }), "U2-2 lost the connection to GND.");
        QCOMPARE(changesAfter([](auto& pins) { pins[6].position = at(24, 16); }), "Y1-1 was shifted by 5.000 mm.");
        QCOMPARE(changesAfter([](auto& pins) { pins.pop_back(); }), "U2-8 (no net) was removed.");
        QCOMPARE(changesAfter([](auto& pins) { pins.push_back({"CLK", "TP1-1", at(30, 2)}); }),
                 "TP1-1 (CLK) was added.");
        QCOMPARE(changesAfter([](auto& pins) { pins[5].net = pins[6].net = "XTAL"; }), "CLK was renamed to XTAL.");
    }

    void aNetKeepsItsNameEvenWhenMostOfItMoves() {
        QCOMPARE(changesAfter([](auto& pins) { pins[0].net = pins[1].net = "CLK"; }),
                 "U2-1, U2-2 moved from GND to CLK.");
    }

    void swappedPinsAreTwoMoves() {
        QCOMPARE(changesAfter([](auto& pins) { std::swap(pins[3].net, pins[5].net); }),
                 "U2-94 moved from BOOT0 to CLK. U2-7 moved from CLK to BOOT0.");
    }

    void thereIsAChangeExactlyWhereSomeTwoPinsAreConnectedDifferently() {
        std::mt19937 random(18);
        const QStringList nets{"", "GND", "BOOT0", "CLK", "NEW"};
        const DesignPins before = samplePins();
        for (int round = 0; round < 150; ++round) {
            DesignPins after = before;
            for (auto edits = random() % 4; edits > 0; --edits) {
                after[random() % after.size()].net = nets[static_cast<qsizetype>(random() % nets.size())];
            }
            const auto areJoined = [](const DesignPins& pins, std::size_t a, std::size_t b) {
                return !pins[a].net.isEmpty() && pins[a].net == pins[b].net;
            };
            bool differs = false;
            for (std::size_t a = 0; a < before.size(); ++a) {
                for (std::size_t b = 0; b < a; ++b) {
                    differs |= areJoined(before, a, b) != areJoined(after, a, b);
                }
            }
            const Comparison comparison = compareJobs(jobOfPins(before), jobOfPins(after), {.alignment = Alignment()});
            const auto isFinding = [](const DesignChange& change) { return change.kind != DesignChangeKind::Renamed; };
            QCOMPARE(std::ranges::any_of(comparison.changes, isFinding), differs);
        }
    }
};

COPPERTRACE_TEST(DesignChangesTest)

} // namespace
} // namespace coppertrace::testing

#include "design_changes_test.moc"
