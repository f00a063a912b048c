#include "core/demo/demo_meter.h"
#include "tests/ui/workspaces/repair/finding_bench.h"
#include "ui/render/reports/reports.h"
#include "ui/workbench/document.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace coppertrace::testing {
namespace {

// The short of findingBoard(), by plain arithmetic: copper of 17.2 nΩ·m, 0.2 mm wide and 35 µm thick.
constexpr double bridgeX = 63;
constexpr double bridgeOhms = 0.1;
constexpr double ohmsPerMillimetre = 1.72e-8 / (0.2e-3 * 35e-6) / 1000;
constexpr double stubMillimetres = 1.5; // from the track to a pad's edge

bool isOnLeftNet(Point pad) {
    return pad.y < 10_mm;
}

double ohmsBetween(Point one, Point other) {
    const double first = one.x.millimetres();
    const double second = other.x.millimetres();
    const double stubs = 2 * stubMillimetres * ohmsPerMillimetre;
    return isOnLeftNet(one) == isOnLeftNet(other)
               ? stubs + std::abs(first - second) * ohmsPerMillimetre
               : stubs + bridgeOhms + (std::abs(first - bridgeX) + std::abs(second - bridgeX)) * ohmsPerMillimetre;
}

// Against the middle of the bridge, with one ampere going in at `in` and out at `out`.
double voltsAt(Point pad, Point in, Point out) {
    const bool isOnInlet = isOnLeftNet(pad) == isOnLeftNet(in);
    const Point fed = isOnInlet ? in : out;
    const auto [least, most] = std::minmax({fed.x.millimetres(), bridgeX});
    const double along =
        std::abs(std::clamp(pad.x.millimetres(), least, most) - bridgeX) + (pad == fed ? stubMillimetres : 0);
    return (isOnInlet ? 1 : -1) * (bridgeOhms / 2 + along * ohmsPerMillimetre);
}

void enterReading(RepairBench& desk, const QString& text) {
    desk.type(text);
    pressAndSettle(desk, Qt::Key_Return);
}

void enterOhms(RepairBench& desk, double error = 0) {
    const double ohms = ohmsBetween(desk.mark("+").value(), desk.mark("−").value()) + error;
    enterReading(desk, QString::number(ohms * 1000, 'f', 1) + u'm');
}

bool asksReading(const RepairBench& desk) {
    return desk.find<QLineEdit>("meterReading").isVisible();
}

bool looksAtBridge(const RepairBench& desk) {
    return distance(desk.mark("Look 1 ").value(), at(bridgeX, 10.2)) <= 5_mm;
}

Length widthOfHeat(const RepairBench& desk) {
    Box box;
    for (const HeatGlow& glow : desk.bench().canvas.view().overview()->heat) {
        box.include(glow.place);
    }
    return box.width();
}

class MeterWindowTest : public QObject {
    Q_OBJECT

    std::optional<FindingFiles> m_files;
    std::optional<RepairBench> m_desk;

private slots:
    void init() {
        m_files.emplace("S1,short,LEFT,,RIGHT,\nS2,short,LEFT,,RIGHT,\n");
        m_desk.emplace(m_files->launch());
        m_desk->waitForBoard("S1");
        pressAndSettle(*m_desk, Qt::Key_V);
    }
    void cleanup() { m_desk.reset(); }

    void ohmsFindTheShortAndSurviveARestart() {
        QVERIFY(widthOfHeat(*m_desk) > 90_mm);
        int taken = 0;
        for (; asksReading(*m_desk) && taken < 6; ++taken) {
            QVERIFY(m_desk->mark("+  " + m_desk->text("meterProbe1")));
            enterOhms(*m_desk);
        }
        QVERIFY(!asksReading(*m_desk) && looksAtBridge(*m_desk));
        QVERIFY(widthOfHeat(*m_desk) < 20_mm);
        QCOMPARE(m_desk->find<QComboBox>("place").currentText(), "Look 1");
        const QString readings = m_desk->text("meterReadings");

        m_desk.emplace(m_files->restart());
        m_desk->waitForBoard("S1");
        QCOMPARE(m_desk->text("meterReadings"), readings);
        QVERIFY(looksAtBridge(*m_desk));
        const QString ticket = htmlOf(repairTicket(RepairLog(LogLocation(m_files->launch().store)),
                                                   {.job = m_desk->bench().document.job(), .serial = "S1"}));
        QCOMPARE(ticket.count(">Resistance<"), taken);
        QVERIFY(ticket.contains(m_desk->text("lookTitle")));
        clickButton(*m_desk, "undoReading");
        QVERIFY(asksReading(*m_desk));
        QCOMPARE(std::ssize(m_desk->session().fault()->steps), taken - 1);
    }

    void theFieldTakesOnlyReadingsAndLeavesTheOtherKeys() {
        RepairBench& desk = *m_desk;
        enterReading(desk, "4x1");
        QVERIFY(desk.text("typedValue").startsWith("Type a number"));
        desk.type("0,2412");
        QCOMPARE(desk.text("typedValue"), "= 241.2 mΩ");
        pressAndSettle(desk, Qt::Key_Return);
        QCOMPARE(desk.session().fault()->steps.at(0).value, 0.2412);
        QCOMPARE(desk.text("serial"), "S1");

        pressAndSettle(desk, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(desk.session().fault()->steps.empty());
        pressAndSettle(desk, Qt::Key_Right);
        QVERIFY(desk.find<QPushButton>("notHereButton").isVisible());
        QVERIFY(desk.find<QLineEdit>("meterReading").hasFocus());
    }

    void aWildReadingIsAskedForAgain() {
        RepairBench& desk = *m_desk;
        enterOhms(desk);
        const std::pair wild(desk.mark("+"), desk.mark("−"));
        enterOhms(desk, 2.5);
        for (int more = 0; more < 5 && desk.text("meterInstruction") != "Measure this again"; ++more) {
            enterOhms(desk);
        }
        QVERIFY(desk.text("meterReadings").contains("does not fit"));
        QVERIFY(std::pair(desk.mark("+"), desk.mark("−")) == wild);
        for (int more = 0; more < 5 && asksReading(desk); ++more) {
            enterOhms(desk);
        }
        QVERIFY(looksAtBridge(desk));
    }

    void voltsAskForTheCurrentFirst() {
        RepairBench& desk = *m_desk;
        clickButton(desk, "voltsButton");
        QVERIFY(desk.text("meterInstruction").startsWith("Feed"));
        QVERIFY(!desk.text("meterWarnings").isEmpty());
        const Point in = desk.mark("I+").value();
        const Point out = desk.mark("I−").value();
        enterReading(desk, "50");
        QVERIFY(desk.text("meterWarnings").contains("50 A is more"));
        clickButton(desk, "changeCurrent");
        enterReading(desk, "0.5");
        QCOMPARE(desk.text("meterInstruction"), "Measure the voltage");
        for (int taken = 0; asksReading(desk) && taken < 8; ++taken) {
            const double volts =
                0.5 * (voltsAt(desk.mark("+").value(), in, out) - voltsAt(desk.mark("−").value(), in, out));
            enterReading(desk, QString::number(volts * 1000, 'f', 2) + u'm');
        }
        QVERIFY(looksAtBridge(desk));
    }

    void aCoarseMeterIsToldSo() {
        RepairBench& desk = *m_desk;
        clickButton(desk, "meterSettingsButton");
        desk.dialog();
        desk.find<QComboBox>("ohmsResolution").setCurrentText("100 mΩ");
        desk.find<QDoubleSpinBox>("copperThickness").setValue(400);
        desk.leaveDialog(Qt::Key_Return);
        settle(desk);
        // The whole of such a track is 21 mΩ, so the meter shows the same everywhere.
        for (int taken = 0; asksReading(desk) && taken < 6; ++taken) {
            enterReading(desk, "0.1");
        }
        QVERIFY2(desk.text("meterStatus").contains("too coarse"), qPrintable(desk.text("meterStatus")));

        m_desk.emplace(m_files->restart());
        m_desk->waitForBoard("S1");
        QCOMPARE(m_desk->session().meterChoice().resolution, std::optional(0.1));
        QCOMPARE(m_desk->session().station()->settings().copperThickness, 0.4_mm);
    }

    void theDemoSuppliesItsOwnReadings() {
        RepairBench& desk = m_desk.emplace(Launch{.store = m_files->launch().store, .demo = true});
        desk.press(Qt::Key_2, Qt::ControlModifier);
        desk.waitForBoard("DL-202");
        desk.scan("DL-204");
        desk.waitForBoard("DL-204");
        const Job& job = *desk.bench().document.job();
        const Image& image = *job.image(4);
        const Point defect = image.placement.apply(
            demoDefect(job.boardOf(image), desk.session().diagnosis().nets, BoardState::Bare)->position);
        QVERIFY(distance(desk.mark("Look 1 ").value(), defect) > 5_mm);
        for (int taken = 0; asksReading(desk) && taken < 6; ++taken) {
            clickButton(desk, "demoReading");
        }
        QVERIFY(distance(desk.mark("Look 1 ").value(), defect) <= 5_mm);
    }
};

COPPERTRACE_TEST(MeterWindowTest)

} // namespace
} // namespace coppertrace::testing

#include "meter_window_test.moc"
