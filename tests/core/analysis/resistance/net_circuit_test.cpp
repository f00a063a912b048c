#include "core/analysis/resistance/copper_stack.h"
#include "core/analysis/resistance/net_circuit.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

#include <numbers>

namespace coppertrace::testing {
namespace {

// 1.724e-8 Ω·m over 35 µm.
constexpr double ohmsPerSquare = 4.9257e-4;

double ohmsOnTop(const BoardBuilder& builder, PointId a, PointId b, const CopperStack& stack = {}) {
    const Job job = builder.job();
    const Board& board = job.boards.front();
    const NetCircuit circuit(board, NetOrPad::of(board, a), stack);
    return circuit.network().ohmsBetween(circuit.layout().nodeOf(a, Side::Top), circuit.layout().nodeOf(b, Side::Top));
}

Ring rectangleRing(double left, double bottom, double right, double top) {
    return {at(left, bottom), at(right, bottom), at(right, top), at(left, top)};
}

} // namespace

#define COMPARE_OHMS(actual, expected, share)                                                                          \
    QVERIFY2(std::abs((actual) / (expected) - 1) <= (share),                                                           \
             qPrintable(QStringLiteral("%1 against %2").arg(actual).arg(expected)))

class NetCircuitTest : public QObject {
    Q_OBJECT

    // As narrow as the track, so that it takes next to nothing off the length.
    static PointId dot(BoardBuilder& builder, const QString& name, double x, double y) {
        return builder.roundPad("N", name, at(x, y), 0.1_mm);
    }

private slots:
    void strip() {
        BoardBuilder builder;
        builder.track("N", 1, {at(0, 0), at(30, 0), at(30, 20)}, 0.2_mm);
        const PointId a = dot(builder, "A-1", 0, 0);
        const PointId b = dot(builder, "B-1", 30, 20);
        COMPARE_OHMS(ohmsOnTop(builder, a, b), 250 * ohmsPerSquare, 0.001);
        COMPARE_OHMS(ohmsOnTop(builder, a, b, {.thickness = {0.07_mm}}), 125 * ohmsPerSquare, 0.001);
        builder.track("N", 1, {at(30, 0), at(0, 0)}, 0.2_mm); // drawn twice, and no thicker for it
        COMPARE_OHMS(ohmsOnTop(builder, a, b), 250 * ohmsPerSquare, 0.001);
    }

    void tee() {
        BoardBuilder builder;
        builder.track("N", 1, {at(0, 0), at(40, 0)}, 0.2_mm);
        builder.track("N", 1, {at(10, 0), at(10, 20)}, 0.1_mm);
        const PointId left = dot(builder, "A-1", 0, 0);
        const PointId right = dot(builder, "B-1", 40, 0);
        const PointId stub = dot(builder, "C-1", 10, 20);
        COMPARE_OHMS(ohmsOnTop(builder, left, right), 200 * ohmsPerSquare, 0.001);
        COMPARE_OHMS(ohmsOnTop(builder, left, stub), (50 + 200) * ohmsPerSquare, 0.005);
        COMPARE_OHMS(ohmsOnTop(builder, right, stub), (150 + 200) * ohmsPerSquare, 0.005);
    }

    void loop() {
        BoardBuilder builder;
        builder.track("N", 1, {at(0, 0), at(20, 0), at(20, 20), at(0, 20), at(0, 0)}, 0.2_mm);
        const PointId a = dot(builder, "A-1", 0, 0);
        const PointId b = dot(builder, "B-1", 20, 0);
        COMPARE_OHMS(ohmsOnTop(builder, a, b), 100.0 * 300 / 400 * ohmsPerSquare, 0.001);
    }

    void curveOfSegmentsShorterThanItsWidth() {
        std::vector<Point> path;
        for (int i = 0; i <= 400; ++i) {
            path.push_back(at(10 * std::cos(std::numbers::pi * i / 400), 10 * std::sin(std::numbers::pi * i / 400)));
        }
        BoardBuilder builder;
        builder.track("N", 1, path, 0.2_mm);
        const PointId a = dot(builder, "A-1", 10, 0);
        const PointId b = dot(builder, "B-1", -10, 0);
        COMPARE_OHMS(ohmsOnTop(builder, a, b), 10 * std::numbers::pi / 0.2 * ohmsPerSquare, 0.02);
    }

    void barrels() {
        BoardBuilder builder;
        const PointId a = builder.hole("N", "A-1", at(0, 0), 0.4_mm, 0.3_mm);
        const PointId b = builder.hole("N", "B-1", at(0.3, 0), 0.4_mm, 0.3_mm);
        const Job job = builder.job();
        const NetCircuit circuit(job.boards.front(), NetOrPad::of(job.boards.front(), a), {});
        const double barrel = 1.724e-8 * 1.6e-3 / (std::numbers::pi * (0.17e-3 * 0.17e-3 - 0.15e-3 * 0.15e-3));
        COMPARE_OHMS(circuit.network().ohmsBetween(circuit.layout().nodeOf(a, Side::Top),
                                                   circuit.layout().nodeOf(b, Side::Bottom)),
                     barrel / 2, 0.001);
    }

    void squareSheet_data() {
        QTest::addColumn<bool>("painted");
        QTest::newRow("a polygon") << false;
        QTest::newRow("painted with tracks") << true;
    }

    void squareSheet() {
        QFETCH(bool, painted);
        BoardBuilder builder;
        for (int row = 0; painted && row < 49; ++row) {
            builder.track("N", 1, {at(-1, 0.4 + 0.4 * row), at(21, 0.4 + 0.4 * row)}, 0.8_mm);
        }
        if (!painted) {
            builder.copper("N", 1, {Polygon({rectangleRing(-1, 0, 21, 20)}), {}});
        }
        const PointId a = builder.pad("N", "A-1", {at(-0.5, 10), 1_mm, 20_mm});
        const PointId b = builder.pad("N", "B-1", {at(20.5, 10), 1_mm, 20_mm});
        COMPARE_OHMS(ohmsOnTop(builder, a, b), ohmsPerSquare, 0.03);
    }

    // Two round contacts on a large sheet are acosh(distance / diameter) / π squares apart. These are only three cells
    // wide, so the mesh follows them roughly.
    void twoContactsOnAPlane() {
        BoardBuilder builder;
        builder.copper("N", 1, {Polygon({rectangleRing(-40, -40, 40, 40)}), {}});
        const PointId a = builder.roundPad("N", "A-1", at(-5, 0), 2_mm);
        const PointId b = builder.roundPad("N", "B-1", at(5, 0), 2_mm);
        COMPARE_OHMS(ohmsOnTop(builder, a, b), std::acosh(5.0) / std::numbers::pi * ohmsPerSquare, 0.2);
    }

    void aSlotNarrowerThanACellIsGoneRound() {
        BoardBuilder builder;
        // A U of two arms, each 2 mm wide and 40 mm long, with 0.1 mm between them.
        const Ring outline{at(0, 0), at(42, 0), at(42, 4.1), at(0, 4.1), at(0, 2.1), at(40, 2.1), at(40, 2), at(0, 2)};
        builder.copper("N", 1, {Polygon({outline}), {}});
        const PointId a = builder.pad("N", "A-1", {at(0.5, 1), 1_mm, 2_mm});
        const PointId b = builder.pad("N", "B-1", {at(0.5, 3.1), 1_mm, 2_mm});
        COMPARE_OHMS(ohmsOnTop(builder, a, b), (2 * 39 / 2.0 + 1.5) * ohmsPerSquare, 0.04);
    }

    void piecesAreNotJoined() {
        BoardBuilder builder;
        const PointId a = dot(builder, "A-1", 0, 0);
        const PointId b = dot(builder, "B-1", 9, 0);
        QVERIFY(std::isinf(ohmsOnTop(builder, a, b)));
    }

    // By Foster's theorem, each resistor's conductance times the resistance between its ends adds up to one less
    // than the number of nodes.
    void randomNetworksObeyFoster() {
        QRandomGenerator random(7);
        constexpr int nodes = 60;
        std::vector<Resistor> resistors;
        for (int i = 1; i < 3 * nodes; ++i) {
            const int a = i < nodes ? i : random.bounded(1, nodes);
            resistors.push_back({CircuitNode(a), CircuitNode(random.bounded(a)), 100 + random.bounded(2000.0)});
        }
        const ResistorNetwork network(nodes, resistors);
        double sum = 0;
        for (const Resistor& resistor : resistors) {
            sum += resistor.siemens * network.ohmsBetween(resistor.a, resistor.b);
        }
        COMPARE_OHMS(sum, nodes - 1.0, 1e-5);
    }

    void thicknessComesFromTheFileWhereItIsPossible() {
        Job job = BoardBuilder(3).job();
        job.layers[0].thickness = 0.018_mm;
        job.layers[1].thickness = Length();
        QCOMPARE(copperStackOf(job, 0.07_mm).thickness, (std::vector{0.018_mm, 0.07_mm, 0.07_mm}));
    }
};

COPPERTRACE_TEST(NetCircuitTest)

} // namespace coppertrace::testing

#include "net_circuit_test.moc"
