#include "core/analysis/checks/check.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

QStringList kindsIn(const Job& job, const CheckOptions& options = {}) {
    QStringList kinds;
    for (const Finding& finding : checkJob(job, options).findings) {
        kinds << keyOf(finding.kind) + u' ' + keyOf(finding.severity);
    }
    return kinds;
}

// A track along each path, with a pad on the first vertex and another on the last.
void route(BoardBuilder& builder, const QString& net, const std::vector<std::vector<Point>>& paths) {
    builder.roundPad(net, net + "-1", paths.front().front(), 0.6_mm);
    builder.roundPad(net, net + "-2", paths.back().back(), 0.6_mm);
    for (const std::vector<Point>& path : paths) {
        builder.track(net, 1, path);
    }
}

// Two tracks 0.2 mm wide and 1 mm from middle to middle.
BoardBuilder twoRoutes() {
    BoardBuilder builder;
    route(builder, "A", {{at(0, 0), at(10, 0)}});
    route(builder, "B", {{at(0, 1), at(10, 1)}});
    return builder;
}

void setCertainty(BoardBuilder& builder, PointId point, Certainty certainty) {
    for (Feature& feature : builder.board().features) {
        feature.certainty = feature.point == point ? certainty : feature.certainty;
    }
}

Outline edgeRound(OutlineKind kind, const Box& box) {
    return {kind, {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}, box.min}};
}

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

private slots:
    void findsEachBridgeOnceAtItsPlace() {
        BoardBuilder builder = twoRoutes();
        QCOMPARE(kindsIn(builder.job()), QStringList());
        builder.track("A", 1, {at(3, 0), at(3, 1), at(3.2, 1)});
        builder.track("B", 1, {at(7, 0), at(7, 1)});
        const Job job = builder.job({{.mirrored = true, .offset = at(50, 0)}});
        QCOMPARE(kindsIn(job), QStringList({"short error", "short error"}));
        const Finding first = checkJob(job).findings[0];
        QCOMPARE(first.position, at(3, 1));
        QCOMPARE(checkJob(job).findings[1].position, at(7, 0));
        QCOMPARE(first.key, "short\tA\tB\t@3.0,1.0,1");

        const Finding mirrored = checkJob(job, {.image = 2}).findings.at(0);
        QCOMPARE(mirrored.position, at(47, 1));
        QCOMPARE(mirrored.layer->value, 2);
        QCOMPARE(mirrored.key, first.key);

        builder.board().intendedShorts.push_back({{builder.net("B"), builder.net("A")}});
        QCOMPARE(kindsIn(builder.job()), QStringList());
    }

    void copperWithNoNetBridgesUnlessItIsAPad() {
        BoardBuilder builder = twoRoutes();
        builder.roundPad("", "X1-1", at(2, 0.5), 1_mm);
        builder.track("", 1, {at(5, 0), at(5.5, 0.5)});
        QCOMPARE(kindsIn(builder.job()), QStringList());
        builder.track("", 1, {at(5.5, 0.5), at(5, 1)});
        QCOMPARE(kindsIn(builder.job()), QStringList{"short warning"});
    }

    void doubtfulPadsProveNoShort() {
        // The track cuts the corner of the square, but passes 0.17 mm from the circle within it.
        BoardBuilder builder;
        const PointId pad = builder.pad("A", "U1-1", {at(0, 0), 2_mm, 2_mm});
        route(builder, "B", {{at(-1, 2.8), at(2.8, -1)}});
        QCOMPARE(kindsIn(builder.job()), QStringList{"short error"});
        setCertainty(builder, pad, Certainty::Bounding);
        QCOMPARE(kindsIn(builder.job()), QStringList());
        builder.track("B", 1, {at(0.9, 0.9), at(0.5, 0.5)});
        QCOMPARE(kindsIn(builder.job()), QStringList{"short error"});
        setCertainty(builder, pad, Certainty::Assumed);
        QCOMPARE(kindsIn(builder.job()), QStringList());
    }

    void aLongPadMayLieOffItsHole() {
        BoardBuilder builder;
        for (const int row : {0, 1}) {
            const Point centre = at(0, 2 * row);
            const PointId pin = builder.hole(QString::number(row), "J1-" + QString::number(row), centre, 1.5_mm, 1_mm);
            builder.board().features.back().shape = Shape::rectangle({centre, 1.5_mm, 2.1_mm});
            setCertainty(builder, pin, Certainty::Bounding);
        }
        QCOMPARE(kindsIn(builder.job()), QStringList());
    }

    void reportsGapsUnderTheLimit() {
        const Job job = twoRoutes().job();
        QCOMPARE(kindsIn(job, {.minimumGap = 0.4_mm}), QStringList());
        const CheckReport report = checkJob(job, {.minimumGap = 0.41_mm});
        QCOMPARE(report.findings.size(), 1U);
        QCOMPARE(report.findings[0].message, "A and B are 0.400 mm apart, under the limit of 0.410 mm.");
        QCOMPARE(report.findings[0].position, at(0, 0.5));
    }

    void gradesANetInPieces_data() {
        using Paths = std::vector<std::vector<Point>>;
        QTest::addColumn<Paths>("paths");
        QTest::addColumn<bool>("looksCut");
        QTest::addRow("straight") << Paths{{at(0, 0), at(4, 0)}, {at(5, 0), at(9, 0)}} << true;
        QTest::addRow("at a bend") << Paths{{at(0, 0), at(4, 0)}, {at(4.4, 0.4), at(4.4, 5)}} << true;
        QTest::addRow("beside a pad") << Paths{{at(0, 0), at(4, 0)}, {at(4.7, 0), at(4.8, 0)}} << true;
        QTest::addRow("far apart") << Paths{{at(0, 0), at(3, 0)}, {at(6, 0), at(9, 0)}} << false;
        QTest::addRow("side by side") << Paths{{at(0, 0), at(4, 0)}, {at(4, 0.8), at(0, 0.8)}} << false;
        QTest::addRow("back to back") << Paths{{at(0, 0), at(4, 0)}, {at(3.5, 0.5), at(9, 0.5)}} << false;
    }

    void gradesANetInPieces() {
        QFETCH(std::vector<std::vector<Point>>, paths);
        QFETCH(bool, looksCut);
        BoardBuilder builder;
        route(builder, "A", paths);
        QCOMPARE(kindsIn(builder.job()), QStringList{looksCut ? "open warning" : "open note"});
        if (looksCut) {
            QCOMPARE(checkJob(builder.job()).findings[0].position, midpoint(paths[0].back(), paths[1].front()));
        }
        builder.board().hasAllCopper = true;
        QCOMPARE(kindsIn(builder.job()), QStringList{"open error"});
    }

    void aCurveThatTheExporterLeavesOutIsNoCut() {
        BoardBuilder builder;
        route(builder, "A", {{at(0, 0), at(4, 0)}, {at(4.4, 0.4), at(4.4, 5)}});
        Job job = builder.job();
        job.sources[0].omitsArcs = true;
        QCOMPARE(kindsIn(job), QStringList{"open note"});
    }

    void aGapThatAnotherNetRunsThroughIsNoCut() {
        BoardBuilder builder;
        route(builder, "A", {{at(0, 0), at(4, 0)}, {at(5, 0), at(9, 0)}});
        route(builder, "B", {{at(4.5, -3), at(4.5, 3)}});
        QCOMPARE(kindsIn(builder.job()), QStringList{"open note"});
    }

    void aLooseViaIsOnlyANote() {
        BoardBuilder builder = twoRoutes();
        builder.board().hasAllCopper = true;
        builder.hole("A", "", at(5, 5), 0.6_mm, 0.3_mm);
        QCOMPARE(kindsIn(builder.job()), QStringList{"open note"});
    }

    void padsAloneShowNoOpen() {
        BoardBuilder builder;
        builder.roundPad("A", "R1-1", at(0, 0), 1_mm);
        builder.roundPad("A", "R2-1", at(5, 0), 1_mm);
        const CheckReport report = checkJob(builder.job());
        QVERIFY(report.findings.empty());
        QVERIFY(report.notices.at(0).contains("pads only"));
    }

    void findsNetsThatNoProbeReaches() {
        BoardBuilder builder(4);
        builder.hole("BURIED", "V1-1", at(0, 0), 0.6_mm, 0.3_mm, LayerSpan{{2}, {3}});
        builder.hole("TENTED", "", at(2, 0), 0.6_mm, 0.3_mm);
        const PointId unknown = builder.hole("UNKNOWN", "", at(4, 0), 0.6_mm, 0.3_mm);
        builder.board().points[unknown].pads.back().masked.reset();
        const Job job = builder.job();
        QCOMPARE(kindsIn(job), QStringList({"unreachable warning", "unreachable warning"}));
        QCOMPARE(checkJob(job).findings[1].position, at(2, 0));
    }

    void findsAPinOnTwoNets() {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-1", at(2, 0), 1_mm);
        builder.roundPad("A", "SWITCH-1", at(4, 0), 1_mm);
        builder.roundPad("B", "SWITCH-1", at(6, 0), 1_mm);
        builder.roundPad("A", "J1-SH", at(8, 0), 1_mm);
        builder.roundPad("A", "J1-SH", at(10, 0), 1_mm);
        Job job = builder.job();
        QCOMPARE(kindsIn(job), QStringList({"duplicate error", "duplicate note"}));
        job.sources[0].format = ipc2581Format;
        QCOMPARE(kindsIn(job), QStringList({"duplicate error", "duplicate error"}));
    }

    void findsImagesThatOverlapOrOverhang() {
        BoardBuilder builder = twoRoutes();
        builder.board().outlines = {edgeRound(OutlineKind::BoardEdge, {at(-1, -1), at(11, 2)}),
                                    edgeRound(OutlineKind::PanelEdge, {at(-1, -1), at(23, 9)})};
        QCOMPARE(kindsIn(builder.job({{.offset = at(11.995, 0)}, {.offset = at(0, 3)}})), QStringList());

        const CheckReport report = checkJob(builder.job({{.offset = at(11.5, 0)}, {.offset = at(0, 8)}}));
        QCOMPARE(report.findings.size(), 2U);
        QCOMPARE(report.findings[0].message, "Image 2 overlaps image 1.");
        QCOMPARE(report.findings[0].extent, (Box{at(10.5, -1), at(11, 2)}));
        QCOMPARE(report.findings[1].image, 3);
        QCOMPARE(report.findings[1].extent, (Box{at(-1, 9), at(11, 10)}));
    }

    void imagesWithNoEdgeOverlapOnlyWhereTheirCopperMeets() {
        const BoardBuilder builder = twoRoutes();
        QCOMPARE(kindsIn(builder.job({{.offset = at(0, 0.5)}})), QStringList{"panel error"});
        QCOMPARE(kindsIn(builder.job({{.offset = at(5, 0.5)}})), QStringList());
    }

    void theCommandFailsOnlyAboveANote() {
        const QByteArray pads = "P  UNITS CUST 1\n"
                                "327A                R1    -1          A01X+010000Y+005000X1000Y0000R000\n"
                                "327A                R2    -1          A01X+020000Y+005000X1000Y0000R000\n"
                                "327B                R1    -2          A01X+010000Y+006200X1000Y0000R000\n"
                                "378A              L01 X200 X10000Y5000 X12000\n999\n";
        const ScratchFolder folder;
        const QString path = folder.write("a.ipc", pads);
        const CliResult sound = runCli({"check", path});
        QCOMPARE(sound.status, 0);
        QVERIFY(sound.out.contains("Notes: 1."));

        const CliResult tight = runCli({"check", path, "--min-gap", "0.3", "--json"});
        QCOMPARE(tight.status, 1);
        const QJsonObject expected{{"kind", "spacing"},
                                   {"severity", "warning"},
                                   {"nets", QJsonArray{"A", "B"}},
                                   {"image", 1},
                                   {"layer", 1},
                                   {"x", 10},
                                   {"y", 5.6}};
        for (const QString& key : expected.keys()) {
            QCOMPARE(tight.json().value("findings")[0][key], expected[key]);
        }
    }
};

COPPERTRACE_TEST(CheckTest)

} // namespace coppertrace::testing

#include "check_test.moc"
