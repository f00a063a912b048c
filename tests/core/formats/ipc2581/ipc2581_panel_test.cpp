#include "tests/core/formats/ipc2581/ipc2581_fixture.h"

namespace coppertrace::testing {
namespace {

QString xmlRepeat(const QString& step, double x, double y, const QString& rest = "nx='1' ny='1'") {
    return QString("<StepRepeat stepRef='%1' x='%2' y='%3' %4/>")
        .arg(step, QString::number(x), QString::number(y), rest);
}

QString xmlStep(const QString& name, const QString& body) {
    return QString("<Step name='%1'>%2</Step>").arg(name, body);
}

// The board is 20 by 10, with one pin at (3, 1).
Ipc2581File panelFile(const QString& panel, const QString& revision = "C") {
    return {.body = xmlProfile(20, 10) + xmlSet("A", "net='N'", xmlPad(3, 1, "U1-1")),
            .otherSteps = xmlStep("panel", panel),
            .revision = revision};
}

TestPoint pinOfImage(const Job& job, int number) {
    return placedPoint(job, *job.image(number), PointId(0));
}

} // namespace

class Ipc2581PanelTest : public QObject {
    Q_OBJECT

private slots:
    void choosesBetweenTheReadingsOfTheCounts_data() {
        QTest::addColumn<QString>("revision");
        QTest::addColumn<double>("panelWidth");
        QTest::addColumn<QString>("counts");
        QTest::addColumn<int>("images");
        QTest::addColumn<QString>("said");
        const QString grid = "nx='2' ny='1' dx='20' dy='10'";
        QTest::newRow("both fit, B") << "B1" << 60.0 << grid << 6 << "Both readings";
        QTest::newRow("both fit, C") << "C" << 60.0 << grid << 2 << "Both readings";
        QTest::newRow("extra leaves the panel") << "B" << 45.0 << grid << 2 << "Only this";
        QTest::newRow("extra stacks images") << "B" << 60.0 << "nx='1' ny='1' dx='0' dy='0'" << 1 << "Only this";
        QTest::newRow("extra overlaps") << "B" << 60.0 << "nx='1' ny='1' dx='5' dy='10'" << 1 << "Only this";
        QTest::newRow("total gives none") << "C" << 60.0 << "nx='2' ny='0' dx='20'" << 3 << "Only this";
    }

    void choosesBetweenTheReadingsOfTheCounts() {
        QFETCH(QString, revision);
        QFETCH(double, panelWidth);
        QFETCH(QString, counts);
        QFETCH(int, images);
        QFETCH(QString, said);
        const Job job = panelFile(xmlProfile(panelWidth, 20) + xmlRepeat("board", 0, 0, counts), revision).read();
        QCOMPARE(job.imageCount(), images);
        QVERIFY(reports(job, Severity::Note, said));
    }

    void followsTheOverrideAndWarnsWhereItDoesNotFit() {
        const Job job = panelFile(xmlProfile(45, 20) + xmlRepeat("board", 0, 0, "nx='2' ny='1' dx='20' dy='10'"))
                            .read({.repeatCounts = RepeatCounts::Extra});
        QVERIFY(job.repeatCounts == RepeatCounts::Extra && reports(job, Severity::Warning, "leave the panel"));
        QCOMPARE(pinOfImage(job, 3).position, at(43, 1));
        QCOMPARE(pinOfImage(job, 4).position, at(3, 11));
    }

    void placesByBothDatumsAtAnyAngleAndTurnsAMirroredBoardOver() {
        Ipc2581File file = panelFile("<Datum x='100' y='200'/>" + xmlRepeat("board", 0, 0, "nx='1' ny='1' angle='30'") +
                                     xmlRepeat("board", 50, 0, "nx='1' ny='1' angle='30' mirror='TRUE'"));
        file.body += "<Datum x='1' y='1'/>";
        const Job job = file.read();
        QCOMPARE(pinOfImage(job, 1).position, at(100 + std::sqrt(3), 201));
        QCOMPARE(pinOfImage(job, 2).position, at(150 - std::sqrt(3), 201));
        QVERIFY(pinOfImage(job, 1).access == Access::Top && pinOfImage(job, 2).access == Access::Bottom);
    }

    void tilesPairsTurnedAgainstEachOther() {
        const Job job = panelFile(xmlProfile(40, 20) + xmlRepeat("board", 0, 0, "nx='1' ny='0' dx='20'") +
                                      xmlRepeat("board", 40, 20, "nx='1' ny='0' dx='-20' angle='180'"),
                                  "B")
                            .read();
        QCOMPARE(job.imageCount(), 4);
        QCOMPARE(pinOfImage(job, 4).position, at(17, 19));
        QVERIFY(reports(job, Severity::Note, "Only this"));
    }

    void nestsArraysBesideCouponsAndTooling() {
        Ipc2581File file = panelFile(xmlProfile(200, 100) + xmlRepeat("array", 0, 0) + xmlRepeat("coupon", 0, 50) +
                                     xmlRepeat("array", 150, 0, "nx='1' ny='1' mirror='true'") +
                                     xmlRepeat("tooling", 10, 90, "nx='3' ny='1' dx='50'"));
        file.otherSteps += xmlStep("array", xmlProfile(50, 20) + xmlSet("A", "", xmlPad(2, 18)) +
                                                xmlRepeat("board", 5, 0, "nx='2' ny='1' dx='20'")) +
                           xmlStep("coupon", xmlProfile(30, 5) + xmlSet("D", "net='Z0'", xmlPad(1, 1))) +
                           xmlStep("tooling", xmlSet("through", "", xmlHole(0, 0, "NONPLATED")));
        const Job job = file.read();
        QCOMPARE(job.imageCount(), 5);
        QCOMPARE(job.boards.size(), 3U);
        QCOMPARE(job.boardOf(*job.image(3)).name, "coupon");
        QCOMPARE(pinOfImage(job, 2).position, at(28, 1));
        QCOMPARE(pinOfImage(job, 5).position, at(122, 1));

        const Board& rails = job.boardOf(*job.image(0));
        QCOMPARE(rails.points.size(), 5U);
        QCOMPARE(rails.points[PointId(2)].position, at(110, 90));
        QCOMPARE(rails.points.back().position, at(148, 18));
        QVERIFY(rails.features.back().layer.value == 4 && rails.features.back().point == PointId(4));
        QCOMPARE(std::ranges::count(rails.outlines, OutlineKind::PanelEdge, &Outline::kind), 3);
    }

    void keepsABoardThatRepeatsOnlyToolingAsOneImage() {
        Ipc2581File file = panelFile({});
        file.body += xmlRepeat("tooling", 5, 5, "nx='2' ny='1' dx='10'");
        file.otherSteps = xmlStep("tooling", xmlSet("through", "", xmlHole(0, 0, "NONPLATED")));
        const Job job = file.read();
        QCOMPARE(job.images.size(), 1U);
        QCOMPARE(job.boards.front().points.size(), 3U);
    }

    void givesEachBoardItsOwnBill() {
        Ipc2581File file = panelFile(xmlRepeat("board", 0, 0) + xmlRepeat("other", 30, 0));
        file.body += "<Component refDes='U1'/>";
        file.otherSteps += xmlStep("other", file.body);
        const QString bill = "<Bom><BomHeader><StepRef name='%1'/></BomHeader><BomItem OEMDesignNumberRef='for "
                             "%1'><RefDes name='U1'/></BomItem></Bom>";
        file.bom = bill.arg("other") + bill.arg("board");
        const Job job = file.read();
        QCOMPARE(job.boardOf(*job.image(1)).parts.front().partNumber, "for board");
        QCOMPARE(job.boardOf(*job.image(2)).parts.front().partNumber, "for other");
    }

    void reportsStepsThatAreMissingOrLeftOut() {
        Ipc2581File file = panelFile(xmlRepeat("board", 0, 0) + xmlRepeat("gone", 30, 0));
        file.otherSteps += xmlStep("spare", file.body);
        const Job job = file.read();
        QVERIFY(reports(job, Severity::Error, "\"gone\"") &&
                reports(job, Severity::Warning, "spare is no part of panel"));
    }

    void refusesCirclesAndEndlessPanels() {
        Ipc2581File circle = panelFile(xmlRepeat("board", 0, 0));
        circle.body += xmlRepeat("panel", 0, 0);
        QVERIFY(refusalOf(circle.bytes()).contains("in a circle: board, panel, and then board again"));
        QVERIFY(refusalOf(panelFile(xmlRepeat("board", 0, 0, "nx='900000000' ny='900000000' dx='1' dy='1'")).bytes())
                    .contains("images"));
    }
};

COPPERTRACE_TEST(Ipc2581PanelTest)

} // namespace coppertrace::testing

#include "ipc2581_panel_test.moc"
