#include "tests/ui/workspaces/repair/finding_bench.h"
#include "ui/render/reports/reports.h"
#include "ui/workbench/document.h"

#include <QComboBox>
#include <QTreeWidget>

namespace coppertrace::testing {
namespace {

int percentIn(const QString& title) {
    return title.section(u' ', -1).remove(u'%').toInt();
}

class LooksWindowTest : public QObject {
    Q_OBJECT

private slots:
    void notHereTicksALookOffForGood() {
        const FindingFiles files("S1,short,LEFT,,RIGHT,\n");
        std::optional<RepairBench> desk(std::in_place, files.launch());
        desk->waitForBoard("S1");
        // A field holds 10 mm of the 100 mm.
        QVERIFY2(std::abs(percentIn(desk->text("lookTitle")) - 10) <= 1, qPrintable(desk->text("lookTitle")));
        std::vector<Point> seen;
        for (int look = 1; look <= 5; ++look) {
            const Point centre = desk->mark(QString("Look %1 ").arg(look)).value();
            QVERIFY(std::ranges::all_of(seen, [centre](Point other) { return distance(centre, other) > 8_mm; }));
            seen.push_back(centre);
            look % 2 == 0 ? clickButton(*desk, "notHereButton") : pressAndSettle(*desk, Qt::Key_F3);
        }
        // And then 10 mm of the 50 mm that are left.
        const QString sixth = desk->text("lookTitle");
        QVERIFY2(sixth.startsWith("Look 6") && std::abs(percentIn(sixth) - 20) <= 3, qPrintable(sixth));
        QCOMPARE(std::ranges::count(desk->bench().canvas.view().overview()->marks, "✗", &Annotation::text), 5);

        desk.emplace(files.restart());
        desk->waitForBoard("S1");
        QCOMPARE(desk->text("lookTitle"), sixth);
        pressAndSettle(*desk, Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk->mark("Look 5 "), seen.back());
    }

    void aLookIsRecordedOnlyOnceTheDefectIsFoundThere() {
        const FindingFiles files("S1,short,LEFT,,RIGHT,\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        pressAndSettle(desk, Qt::Key_Right);
        const Point second = desk.mark("Look 2 ").value();
        QCOMPARE(desk.find<QComboBox>("place").currentText(), "Not known");
        clickButton(desk, "foundHereButton");
        QCOMPARE(desk.find<QComboBox>("place").currentText(), "Look 2");
        pressAndSettle(desk, Qt::Key_F5);
        QVERIFY(distance(desk.session().fault()->verdict->decision.place->position, second) <= 5_mm);
    }

    void aGapBetweenPinsIsNamedByThem() {
        const FindingFiles files("S1,short,,U1-1,,U1-2\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        QCOMPARE(desk.text("lookWhere"), "Between U1-1 and U1-2");
        QVERIFY(desk.text("lookDetail").startsWith("top side"));
        QCOMPARE(desk.text("faultSubject"), "NET/A – NET/B: U1-1 – U1-2");

        QVERIFY(!desk.find<QTreeView>("suspects").isVisible());
        clickButton(desk, "suspectsToggle");
        QCOMPARE(desk.cell("suspects", 0, 1), "between U1-1 and U1-2, top side");
        clickCell(desk.find<QTreeView>("suspects"), 0);
        SOON(desk.text("lookTitle").startsWith("Suspect 1"));
        pressAndSettle(desk, Qt::Key_L);
        QVERIFY(desk.text("lookTitle").startsWith("Look 1"));
    }

    void theInsetMovesTheViewAndAClickKeepsTheNetsLit() {
        const FindingFiles files("S1,short,LEFT,,RIGHT,\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        desk.waitUntilIdle();
        BoardView& view = desk.bench().canvas.view();
        // The board's upper right corner is far from the two nets.
        QPoint pixel(20, view.height() - 20);
        QVERIFY(view.jumpTargetAt(pixel));
        while (view.jumpTargetAt(pixel + QPoint(20, 0))) {
            pixel.rx() += 1;
        }
        const Point target = *view.jumpTargetAt(pixel);
        QVERIFY(target.x > 90_mm);
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, pixel);
        QVERIFY((desk.pixelOf(target) - view.rect().center()).manhattanLength() <= 3);

        desk.bench().canvas.centreOn(at(50, 30));
        desk.waitUntilIdle();
        desk.click(at(50, 30));
        QStringList lit;
        for (const Highlight& one : view.highlights()) {
            lit << one.name + (one.colour == litColour(0) ? "*" : "");
        }
        QCOMPARE(lit, QStringList({"SIG", "LEFT*", "RIGHT"}));
        pressAndSettle(desk, Qt::Key_1, Qt::ControlModifier);
        QVERIFY(!view.overview());
    }

    void theTicketLettersProbesAsTheScreenDoes() {
        const FindingFiles files("S1,open,,T1-1,,T5-1\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        QMap<QString, QString> printed;
        const Report ticket = repairTicket(RepairLog(LogLocation(files.launch().store)),
                                           {.job = desk.bench().document.job(), .serial = "S1"});
        for (const Report::Block& block : ticket.blocks) {
            if (const auto* grid = std::get_if<Report::Grid>(&block); grid && grid->columns[0].title == "Probe") {
                std::ranges::for_each(grid->rows, [&](const QStringList& row) { printed[row[0]] = row[1]; });
            }
        }
        QCOMPARE(printed.size(), 5);
        for (const Qt::Key answer : {Qt::Key_F2, Qt::Key_F3}) {
            for (int depth = 0; depth < 2; ++depth) {
                QCOMPARE(printed[desk.text("continuityProbeSign1")], desk.text("continuityProbe1"));
                QCOMPARE(printed[desk.text("continuityProbeSign2")], desk.text("continuityProbe2"));
                QVERIFY(desk.mark(desk.text("continuityProbeSign2") + "  " + desk.text("continuityProbe2")));
                pressAndSettle(desk, depth == 0 ? answer : Qt::Key_Z,
                               depth == 0 ? Qt::NoModifier : Qt::ControlModifier);
            }
        }
    }

    void aPartsReadingStandsAgainstItsLimits() {
        const FindingFiles files("{@BTEST|S1|06|260301120000|000010|0|all||n|n|260301120010||1\n"
                                 "{@BLOCK|r1|01\n{@A-RES|1|+4.7E+04{@LIM3|+4.7E+03|+5.17E+03|+4.23E+03}}\n}\n}\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        QCOMPARE(desk.text("partReading"), "47 kΩ");
        QCOMPARE(desk.text("partDeviation"), "10 times too high");
        QCOMPARE(desk.text("partLimits"), "Should be 4.23 kΩ to 5.17 kΩ");
        const Annotation mark = desk.bench().canvas.annotations().front();
        QVERIFY(mark.kind == Annotation::Kind::Outline && mark.text == "R1");
    }

    void anOpenThroughAPartSaysWhatToCheck() {
        const FindingFiles files("S1,open,IN,,OUT,\n");
        RepairBench desk(files.launch());
        desk.waitForBoard("S1");
        QVERIFY(desk.text("partAdvice").startsWith("Check that R1 is fitted"));
    }

    void anAssembledSupplyShortListsItsPartsToTickOff() {
        const FindingFiles files({});
        RepairBench desk({.store = files.launch().store, .demo = true});
        desk.press(Qt::Key_2, Qt::ControlModifier);
        desk.waitForBoard("DL-202");
        desk.scan("DL-205");
        desk.waitForBoard("DL-205");
        QVERIFY(desk.find<QPushButton>("bareButton").isChecked());
        QVERIFY(!desk.text("lookCaution").contains("scrap"));
        clickButton(desk, "assembledButton");
        QCOMPARE(desk.text("assembledOffer"), "");

        auto& parts = desk.find<QTreeWidget>("suspectParts");
        const QString first = desk.cell("suspectParts", 0, 0);
        QVERIFY(parts.isVisible() && first.startsWith(u'C'));
        QVERIFY(QStringList({"100n", "22u"}).contains(desk.cell("suspectParts", 0, 1)));
        clickCell(parts, 0, 1);
        SOON(desk.mark(first + " ("));
        const auto ticked = [&] {
            return parts.findItems(first, Qt::MatchExactly).at(0)->checkState(0) == Qt::Checked;
        };
        pressAndSettle(desk, Qt::Key_F3);
        QVERIFY(ticked() && !desk.mark(first + " ("));
        QVERIFY(desk.text("lookWhere").startsWith(u'C'));
        const QTreeWidgetItem* row = parts.findItems(first, Qt::MatchExactly).at(0);
        parts.scrollToItem(row);
        QTest::mouseClick(parts.viewport(), Qt::LeftButton, {}, {9, parts.visualItemRect(row).center().y()});
        SOON(desk.session().fault()->steps.empty());
    }
};

COPPERTRACE_TEST(LooksWindowTest)

} // namespace
} // namespace coppertrace::testing

#include "looks_window_test.moc"
