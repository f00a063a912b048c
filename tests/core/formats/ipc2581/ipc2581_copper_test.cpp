#include "core/analysis/checks/check.h"
#include "core/model/copper_map.h"
#include "core/model/lookup.h"
#include "tests/core/formats/ipc2581/ipc2581_fixture.h"

namespace coppertrace::testing {
namespace {

QString strokeXml(double x1, double y1, double x2, double y2) {
    return QString("<Features><Line startX='%1' startY='%2' endX='%3' endY='%4'><LineDesc lineEnd='ROUND' "
                   "lineWidth='0.2'/></Line></Features>")
        .arg(x1)
        .arg(y1)
        .arg(x2)
        .arg(y2);
}

// A board 40 by 20 mm with something on each of its four layers, and a hole, so that its copper counts as complete.
Ipc2581File completeFile(const QString& more) {
    QString body = xmlProfile(40, 20) + xmlSet("through", "net='F'", xmlHole(2, 18));
    for (const char* layer : {"A", "B", "C", "D"}) {
        body += xmlSet(layer, "net='F'", xmlPad(2, 18, "J9-1") + strokeXml(2, 18, 4, 18));
    }
    return {body + more};
}

Job readWithSpec(const Ipc2581File& file, const QByteArray& spec) {
    return readJob(
        {{{}, "t.xml", file.bytes().replace("units='MILLIMETER'/>", "units='MILLIMETER'>" + spec + "</CadHeader>")}});
}

QStringList errorsFoundIn(const Job& job) {
    QStringList errors;
    for (const Finding& finding : checkJob(job).findings) {
        if (finding.severity == Severity::Error || finding.kind == FindingKind::Short) {
            errors << keyOf(finding.kind);
        }
    }
    return errors;
}

// 35 µm of copper and 0.5 mm between layers.
QString evenStackup() {
    QString plies;
    for (const QString layer : {"A", "B", "C", "D"}) {
        plies += QString("<StackupLayer layerOrGroupRef='%1' thickness='0.035'/>").arg(layer);
        plies += layer == "D" ? "" : "<StackupLayer layerOrGroupRef='core' thickness='0.5'/>";
    }
    return "<Stackup name='s'><StackupGroup name='g'>" + plies + "</StackupGroup></Stackup>";
}

QString cavityXml(const QString& plating, const QString& depth) {
    return QString("<SlotCavity platingStatus='%1'><Location x='20' y='10'/><RectCenter width='4' "
                   "height='4'/>%2</SlotCavity>")
        .arg(plating, depth);
}

QString trackBetweenPins(const QString& layer, const QString& net) {
    return xmlSet(layer, "net='" + net + "'",
                  xmlPad(10, 10, net + "1-1") + xmlPad(30, 10, net + "2-1") + strokeXml(10, 10, 30, 10));
}

} // namespace

class Ipc2581CopperTest : public QObject {
    Q_OBJECT

private slots:
    void readsAnArcWithAStrayCentreAsItsChord() {
        for (const QString centre : {"-2147.483548", "2147.483548", "90"}) {
            for (const QString clockwise : {"true", "false"}) {
                const QString turn = QString("centerX='%1' centerY='%1' clockwise='%2'").arg(centre, clockwise);
                const QString arc = "<Features><Arc startX='9' startY='9' endX='9.001' endY='8.999' " + turn +
                                    "><LineDesc lineEnd='ROUND' lineWidth='0.2'/></Arc></Features>";
                const QString zone =
                    "<Features><Contour><Polygon><PolyBegin x='9' y='9'/><PolyStepCurve x='9.001' y='8.999' " + turn +
                    "/><PolyStepSegment x='12' y='9'/><PolyStepSegment x='12' y='12'/></Polygon></Contour></Features>";
                const Job job = completeFile(xmlSet("A", "net='N'", arc + zone)).read();
                QCOMPARE(boundsOf(job.boards.front()), Box::spanning(at(0, 0), at(40, 20)));
            }
        }
    }

    void keepsAnAlmostClosedRingWithinTheBoard() {
        const Job job =
            completeFile(
                xmlSet("A", "net='N'",
                       "<Features><Arc startX='25' startY='10' endX='25' endY='9.999' centerX='20' centerY='10' "
                       "clockwise='false'><LineDesc lineEnd='ROUND' lineWidth='0.2'/></Arc></Features>"))
                .read();
        QVERIFY(std::ranges::any_of(job.boards.front().features,
                                    [](const Feature& one) { return one.shape.pathLength() > 31_mm; }));
    }

    void dropsUnderscorePrefixesOnlyWhereAllNamesHaveThem() {
        const auto read = [](const QString& pin) {
            const Ipc2581File file{.body = xmlSet("LAYER_1", "net='NET_5'", xmlPad(1, 1, pin)),
                                   .layers = "<Layer name='LAYER_1' layerFunction='CONDUCTOR'/>"};
            return readJob({{{}, "t.xml", file.bytes().replace("name='board'", "name='BOARD_x'")}});
        };
        const Job kicad = read("CMP_U7-PIN_3");
        const auto& names = kicad.boards.front().derived<NameIndex>();
        QCOMPARE(kicad.boards.front().nets.front().name, "5");
        QCOMPARE(kicad.boards.front().points.front().name(), "U7-3");
        QVERIFY(names.nets("NET_5").size() == 1 && names.pins("CMP_U7-PIN_3").size() == 1 &&
                names.parts("CMP_U7").size() == 1);
        QCOMPARE(read("U7-3").boards.front().nets.front().name, "NET_5");
    }

    void endsANegativePlaneAtItsLayersOwnProfiles() {
        const auto errorsWith = [](const QString& farNet) {
            Ipc2581File file = completeFile(
                xmlSet("through", "net='G'", xmlHole(5, 5)) + xmlSet("A", "net='G'", xmlPad(5, 5, "J1-1")) +
                xmlSet("through", farNet, xmlHole(35, 5)) + xmlSet("A", farNet, xmlPad(35, 5, "J2-1")));
            file.layers.replace(R"(name="B" layerFunction="SIGNAL" side="INTERNAL"/>)",
                                "name='B' layerFunction='PLANE' polarity='NEGATIVE'>" + xmlProfile(10, 20) +
                                    "<Profile>" + xmlBox("Polygon", 30, 0, 40, 20) + "</Profile></Layer>");
            return errorsFoundIn(file.read());
        };
        QCOMPARE(errorsWith("net='G'"), QStringList{"open"});
        QCOMPARE(errorsWith("net='H'"), QStringList());
    }

    void putsTheTopLayerFirstAndTheBottomLayerLast() {
        Ipc2581File file = completeFile({});
        file.layers = "<Layer name='B' layerFunction='SIGNAL'/><Layer name='A' layerFunction='SIGNAL' side='TOP'/>"
                      "<Layer name='D' layerFunction='SIGNAL' side='BOTTOM'/><Layer name='C' layerFunction='SIGNAL'/>"
                      "<Layer name='through' layerFunction='DRILL'><Span fromLayer='A' toLayer='D'/></Layer>";
        const Job job = file.read();
        QCOMPARE(job.layers[0].name + job.layers[1].name + job.layers[2].name + job.layers[3].name, "ABCD");
        QCOMPARE(job.boards.front().points.front().access, Access::Both);
        QVERIFY(reports(job, Severity::Warning, "not listed in order"));
    }

    void removesWhatABackdrillCuts_data() {
        QTest::addColumn<QString>("inVia");
        QTest::addColumn<QString>("backdrill");
        const QString wide = "<Hole x='20' y='10' diameter='1.2' platingStatus='NONPLATED'>%1</Hole>";
        QTest::newRow("by its geometry") << "" << xmlSet("back", "", wide.arg(""));
        QTest::newRow("by a Spec, on a through layer") << "" << xmlSet("through", "", wide.arg("<SpecRef id='s'/>"));
        QTest::newRow("by a Spec on the via") << "<SpecRef id='s'/>" << "";
    }

    void removesWhatABackdrillCuts() {
        QFETCH(QString, inVia);
        QFETCH(QString, backdrill);
        QString more = xmlSet("through", "net='N'", inVia + xmlHole(20, 10, "VIA")) + backdrill;
        for (const char* layer : {"A", "B", "D"}) {
            more += xmlSet(layer, "net='N'", xmlPad(20, 10));
        }
        Ipc2581File file = completeFile(more);
        file.layers += "<Layer name='back' layerFunction='DRILL'><Span fromLayer='D' toLayer='C'/></Layer>";
        const Job job = readWithSpec(
            file, "<Spec name='s'><Backdrill type='START_LAYER'><Property layerOrGroupRef='D'/></Backdrill>"
                  "<Backdrill type='MUST_NOT_CUT_LAYER'><Property layerOrGroupRef='B'/></Backdrill></Spec>");
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 2U);
        const TestPoint& via = board.points[PointId(1)];
        QVERIFY((via.span == LayerSpan{{1}, {2}}) && via.access == Access::Top && via.pads.size() == 2);
        QVERIFY((via.backdrills.at(0).span == LayerSpan{{3}, {4}}));
        const auto& copper = board.derived<CopperMap>();
        QVERIFY(
            std::ranges::all_of(copper.ofPoint(PointId(1)), [&](FeatureId id) { return copper[id].layer.value <= 2; }));
        QVERIFY(board.hasAllCopper);
    }

    void joinsLayersThroughEdgePlating() {
        const QString copper = xmlSet("A", "net='G'", xmlPad(30, 5, "TP1-1") + strokeXml(30, 5, 40, 5)) +
                               xmlSet("D", "net='G'", xmlPad(30, 9, "TP2-1") + strokeXml(30, 9, 40, 9));
        const auto errorsWith = [&](const QString& plating) {
            Ipc2581File file = completeFile(copper + plating);
            file.layers += "<Layer name='edge' layerFunction='EDGE_PLATING'/>";
            const Job job = file.read();
            return job.boards.front().hasAllCopper ? errorsFoundIn(job) : QStringList{"partial"};
        };
        QCOMPARE(errorsWith({}), QStringList{"open"});
        QCOMPARE(errorsWith(xmlSet("edge", "net='G'", strokeXml(40, 2, 40, 12))), QStringList());
        QCOMPARE(errorsWith(xmlSet("edge", "",
                                   "<Features><Contour>" + xmlBox("Polygon", 35, 2, 45, 12) + "</Contour></Features>")),
                 QStringList());
        QCOMPARE(errorsWith(xmlSet("edge", "net='G'", strokeXml(40, 2, 40, 7))), QStringList{"open"});
    }

    void millsACavityToItsDepth() {
        const auto errorsWith = [](const QString& cavity, const QString& stackup = evenStackup()) {
            Ipc2581File file = completeFile(trackBetweenPins("B", "S") + xmlSet("through", "net='G'", cavity));
            file.layers += stackup;
            return errorsFoundIn(file.read());
        };
        QCOMPARE(errorsWith(cavityXml("PLATED", "<MaterialCut depth='0.2' startCutLayer='A'/>")), QStringList());
        QCOMPARE(errorsWith(cavityXml("PLATED", "<MaterialCut depth='0.2'/>"), {}), QStringList());
        QCOMPARE(errorsWith(cavityXml("PLATED", "<MaterialCut depth='0.7' startCutLayer='A'/>")), QStringList{"short"});
        QCOMPARE(errorsWith(cavityXml("PLATED", "<MaterialCut depth='0.7' startCutLayer='D'/>")), QStringList());
        QCOMPARE(errorsWith(cavityXml("NONPLATED", "<MaterialCut depth='0.535'/>")), QStringList());
        QCOMPARE(errorsWith(cavityXml("NONPLATED", "<MaterialLeft thickness='0.8'/>")), QStringList{"open"});
    }

    void reportsWhatMayConductAndIsNotRead_data() {
        QTest::addColumn<QString>("function");
        QTest::addColumn<QString>("content");
        QTest::addColumn<bool>("reported");
        const QString track = xmlSet("x", "net='G'", strokeXml(10, 5, 20, 5));
        for (const char* function : {"COATINGCOND", "RESISTIVE", "CAPACITIVE", "CONDUCTIVE_ADHESIVE", "OTHER", "NEW"}) {
            QTest::newRow(function) << function << track << true;
        }
        QTest::newRow("paste") << "SOLDERPASTE" << track << false;
        QTest::newRow("gold on a pad") << "COATINGCOND" << xmlSet("x", "net='G'", xmlPad(10, 5)) << false;
        QTest::newRow("plated rout") << "ROUT" << xmlSet("x", "plate='true'", strokeXml(10, 5, 20, 5)) << true;
        QTest::newRow("holes as pads") << "DRILL" << xmlSet("x", "", xmlPad(10, 5)) << true;
        QTest::newRow("hole in a dielectric") << "DIELCORE" << xmlSet("x", "", xmlHole(10, 5)) << true;
        QTest::newRow("unknown shape") << "OTHER" << xmlSet("A", "net='G'", "<Spline x='1' y='1'/>") << true;
        QTest::newRow("unknown remark") << "OTHER" << xmlSet("A", "net='G'", "<Remark text='a'/>") << false;
        QTest::newRow("wire bond") << "OTHER" << "<Port><WireBond/></Port>" << true;
    }

    void reportsWhatMayConductAndIsNotRead() {
        QFETCH(QString, function);
        QFETCH(QString, content);
        QFETCH(bool, reported);
        Ipc2581File file =
            completeFile(xmlSet("A", "net='G'", xmlPad(10, 5, "R1-1") + xmlPad(20, 5, "R2-1")) + content);
        file.layers += "<Layer name='x' layerFunction='" + function + "'/>";
        const Job job = file.read();
        QCOMPARE(reports(job, Severity::Warning, "is not read in full"), reported);
        QCOMPARE(errorsFoundIn(job), reported ? QStringList() : QStringList{"open"});
    }

    void reportsASpecThatFindsNoUse() {
        for (const QByteArray spec : {"<EdgePlating/>", "<Backdrill type='OTHER'/>"}) {
            const Job job = readWithSpec(completeFile({}), "<Spec name='s'>" + spec + "</Spec>");
            QVERIFY(reports(job, Severity::Warning, "is not read in full") && !job.boards.front().hasAllCopper);
        }
    }
};

COPPERTRACE_TEST(Ipc2581CopperTest)

} // namespace coppertrace::testing

#include "ipc2581_copper_test.moc"
