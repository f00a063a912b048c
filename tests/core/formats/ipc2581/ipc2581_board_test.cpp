#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "tests/core/formats/ipc2581/ipc2581_fixture.h"

#include <QCryptographicHash>
#include <QStringEncoder>

namespace coppertrace::testing {
namespace {

QString onAllLayers(const QString& attributes, const QString& content) {
    return xmlSet("A", attributes, content) + xmlSet("B", attributes, content) + xmlSet("C", attributes, content) +
           xmlSet("D", attributes, content);
}

Ipc2581File onePadFile(const QString& net = "N") {
    return {xmlSet("A", "net='" + net + "'", xmlPad(1, 1, "U1-1"))};
}

} // namespace

class Ipc2581BoardTest : public QObject {
    Q_OBJECT

private slots:
    void ordersLayersByTheStackup() {
        Ipc2581File file = onePadFile();
        file.layers += "<Stackup><StackupGroup name='core'><StackupLayer layerOrGroupRef='C' thickness='0.02'/>"
                       "<StackupLayer layerOrGroupRef='B' thickness='0.02'/></StackupGroup><StackupGroup name='all'>"
                       "<StackupLayer layerOrGroupRef='D' thickness='0.04' sequence='10'/>"
                       "<StackupLayer layerOrGroupRef='A' thickness='0.035' sequence='1'/>"
                       "<StackupLayer layerOrGroupRef='glass' thickness='0.1' sequence='2'/>"
                       "<StackupLayer layerOrGroupRef='more glass' thickness='0.15' sequence='3'/>"
                       "<StackupLayer layerOrGroupRef='core' sequence='4'/></StackupGroup></Stackup>";
        file.dictionaries =
            "<DictionaryColor><EntryColor id='teal'><Color r='0' g='128' b='129'/></EntryColor></DictionaryColor>";
        file.body += xmlSet("A", "", "<ColorRef id='teal'/>");
        const Job job = file.read();
        QCOMPARE(job.layers[0].name + job.layers[1].name + job.layers[2].name + job.layers[3].name, "ACBD");
        QCOMPARE(job.layers[0].thickness, 0.035_mm);
        QCOMPARE(job.layers[0].dielectricBelow, 0.25_mm);
        QCOMPARE(job.layers[0].colour, 0x008081U);
    }

    void joinsPadsToHolesOfEachSpan() {
        const Job job =
            Ipc2581File{onAllLayers("net='T'", xmlPad(1, 1, "J1-1")) + xmlSet("through", "", xmlHole(1, 1)) +
                        onAllLayers("net='V'", xmlPad(5, 1)) + xmlSet("blind", "net='V'", xmlHole(5, 1, "VIA")) +
                        xmlSet("buried", "net='V'", xmlHole(5, 1, "VIA"))}
                .read();
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 4U);
        const TestPoint& pin = pointNamed(board, "J1-1");
        QCOMPARE(board.nets[pin.net].name, "T");
        QVERIFY(pin.access == Access::Both && pin.pads.size() == 4 && pin.hasBarrel() && !pin.via);
        const TestPoint& blind = board.points[PointId(1)];
        QVERIFY(blind.via && blind.access == Access::Top && (blind.span == LayerSpan{{1}, {2}}));
        const TestPoint& buried = board.points[PointId(2)];
        QVERIFY(buried.access == Access::Inner && (buried.span == LayerSpan{{2}, {3}}));
        QVERIFY(board.points.back().access == Access::Bottom && !board.points.back().hole);
    }

    void keepsAViaInAPadApartButNotAnOffCentreHole() {
        const Job job = Ipc2581File{xmlSet("A", "net='N'", xmlPad(1, 1, "U1-1") + xmlPad(1, 1) + xmlPad(5, 1, "J1-1")) +
                                    xmlSet("through", "net='N'", xmlHole(1, 1, "VIA") + xmlHole(5.2, 1))}
                            .read();
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 3U);
        QVERIFY(!pointNamed(board, "U1-1").hole);
        QCOMPARE(pointNamed(board, "J1-1").position, at(5.2, 1));
    }

    void mergesAPadStackWithItsDrillLayer() {
        const Job job =
            Ipc2581File{
                "<PadStack net='No Net'><LayerHole x='1' y='1' diameter='0.4' platingStatus='PLATED'>"
                "<Span fromLayer='A' toLayer='D'/></LayerHole>" +
                xmlPad(1, 1, "J1-1").replace("<Pad>", "<LayerPad layerRef='D'>").replace("</Pad>", "</LayerPad>") +
                "</PadStack>" + xmlSet("through", "", xmlHole(1, 1) + xmlHole(3, 1, "NONPLATED"))}
                .read();
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 2U);
        QVERIFY(board.nets.empty() && pointNamed(board, "J1-1").hasBarrel() && !board.points.back().hasBarrel());
    }

    void readsSlotsAndCavities() {
        Ipc2581File file = onePadFile();
        file.body += xmlSet(
            "through", "",
            "<SlotCavity platingStatus='PLATED'><Outline>" + xmlBox("Polygon", 0.25, 0.75, 1.75, 1.25) +
                "</Outline></SlotCavity>"
                "<Slot platingStatus='NONPLATED'><Line startX='5' startY='5' endX='8' endY='9'><LineDesc "
                "lineWidth='0.8'/></Line></Slot>"
                "<SlotCavity platingStatus='NONPLATED'><Location x='20' y='0'/><RectCenter width='4' height='2'/>"
                "<MaterialCut depth='0.3'/></SlotCavity>");
        const Job job = file.read();
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 2U);
        QCOMPARE(pointNamed(board, "U1-1").hole->diameter, 0.5_mm);
        QVERIFY(board.points.back().hole == (Hole{Shape::line(at(5, 5), at(8, 9), 0.8_mm), 0.8_mm, false}));
        QCOMPARE(board.outlines.front().kind, OutlineKind::OtherFabrication);
        QCOMPARE(board.outlines.front().vertices.front(), at(22, 1));
    }

    void takesHolesFromPadStacksWhereDrillDataIsMissing() {
        const Job job = Ipc2581File{"<PadStackDef name='p'><PadstackHoleDef diameter='0.3' platingStatus='VIA' x='0' "
                                    "y='0'/></PadStackDef>" +
                                    onAllLayers("net='N'", xmlPad(2, 2).replace("<Pad>", "<Pad padstackDefRef='p'>"))}
                            .read();
        QCOMPARE(job.boards.front().points.size(), 1U);
        QCOMPARE(job.boards.front().points.front().access, Access::Both);
        QVERIFY(reports(job, Severity::Warning, "no drill data") && !job.boards.front().hasAllCopper);
    }

    void letsTheMaskDecideWhatCanBeProbed() {
        const Job job = Ipc2581File{xmlSet("A", "net='N'",
                                           xmlPad(1, 1, "U1-1") + xmlPad(1.9, 1, "U1-2") +
                                               xmlPad(10, 1, "U1-3", "<RectCenter width='6' height='1'/>")) +
                                    xmlSet("D", "net='N'", xmlPad(1, 1, "U2-1")) +
                                    xmlSet("maskA", "", xmlPad(1, 1) + xmlPad(12, 1))}
                            .read();
        const Board& board = job.boards.front();
        QCOMPARE(pointNamed(board, "U1-1").maskedOn(Side::Top), false);
        QCOMPARE(pointNamed(board, "U1-2").maskedOn(Side::Top), true);
        QCOMPARE(pointNamed(board, "U1-3").position, at(12, 1));
        QCOMPARE(pointNamed(board, "U2-1").maskedOn(Side::Bottom), std::nullopt);
        QCOMPARE(board.artwork.size(), 2U);
    }

    void reportsWhereTheListedNetsDisagree() {
        const QString listed = "<PhyNetPoint x='%1' y='1' layerRef='A' exposure='COVERED_PRIMARY'/>";
        const Job job =
            Ipc2581File{"<LogicalNet name='N'><PinRef componentRef='U1' pin='1'/></LogicalNet><LogicalNet name='M'>"
                        "<PinRef componentRef='U1' pin='2'/><PinRef componentRef='U1' pin='9'/></LogicalNet>"
                        "<PhyNetGroup><PhyNet name='N'>" +
                        listed.arg(1) + listed.arg(40) + "</PhyNet><PhyNet name='M'>" + listed.arg(3) +
                        "</PhyNet></PhyNetGroup>" + xmlSet("through", "", xmlHole(1, 1)) +
                        onAllLayers("net='N'", xmlPad(1, 1, "U1-1")) +
                        xmlSet("A", "net='N'", xmlPad(3, 1, "U1-2") + xmlPad(5, 1, "U1-3"))}
                .read();
        QVERIFY(reports(job, Severity::Warning, "puts U1-2 on M, but its pad is on N"));
        QVERIFY(reports(job, Severity::Warning, "puts U1-9 on M, but that pin has no pad"));
        QVERIFY(reports(job, Severity::Warning, "The pad of U1-3 is on N"));
        QVERIFY(reports(job, Severity::Warning, "3.000, 1.000 mm on layer 1 on M, but its copper is on N"));
        QVERIFY(reports(job, Severity::Warning, "40.000, 1.000 mm on layer 1, where the copper has no pad"));
        const TestPoint& pin = pointNamed(job.boards.front(), "U1-1");
        QVERIFY(pin.maskedOn(Side::Top) == true && pin.maskedOn(Side::Bottom) == false);
    }

    void makesPointsOfAPhysicalNetlistAlone() {
        const Job job =
            Ipc2581File{
                "<PhyNetGroup><PhyNet name='N'><PhyNetPoint x='1' y='2' layerRef='D' exposure='EXPOSED'>"
                "<Circle diameter='1'/></PhyNetPoint><PhyNetPoint x='3' y='2' layerRef='A'/></PhyNet></PhyNetGroup>"}
                .read();
        const Board& board = job.boards.front();
        QCOMPARE(board.points.size(), 2U);
        QCOMPARE(board.points.front().pads.front().shape, PadShape::Unknown);
        QCOMPARE(board.points.back().maskedOn(Side::Bottom), false);
        QVERIFY(reports(job, Severity::Warning, "partial export"));
    }

    void keepsIntendedShorts() {
        Ipc2581File file = onePadFile();
        file.body += xmlSet(
            "A", "",
            "<NetShort><NetRef name='N'/><NetRef name='M'/><Location x='2' y='3'/><LayerRef name='B'/></NetShort>");
        const Job job = file.read();
        const IntendedShort& join = job.boards.front().intendedShorts.at(0);
        QVERIFY((join.nets == std::vector{NetId(0), NetId(1)}) && join.layers == std::vector{LayerNumber{2}});
        QCOMPARE(join.position, at(2, 3));
    }

    void resolvesANegativePlane() {
        const QString cross = "<Features><Line startX='7.9' startY='2' endX='8.1' endY='2'/></Features>"
                              "<Features><Line startX='8' startY='1.9' endX='8' endY='2.1'/></Features>";
        Ipc2581File file{
            xmlProfile(10, 10) + xmlSet("B", "net='SIG'", xmlPad(2, 2)) +
            xmlSet("B", "net='GND'", xmlPad(8, 2, "J1-1")) + xmlSet("B", "", cross) +
            xmlSet("B", "", "<Features><Location x='5' y='7'/><RectCenter width='4' height='4'/></Features>") +
            xmlSet("B", "polarity='NEGATIVE'",
                   "<Features><Location x='5' y='7'/><RectCenter width='5' height='1'/></Features>") +
            xmlSet("through", "", xmlHole(2, 2, "VIA") + xmlHole(8, 2))};
        file.layers.replace("name=\"B\"", "name='B' polarity='NEGATIVE'");
        const Job job = file.read();
        const Board& board = job.boards.front();
        QVERIFY(job.layers[1].negative && board.features.empty() && pointNamed(board, "J1-1").pads.empty());
        const Feature& plane = board.derived<CopperMap>()[FeatureId(0)];
        QVERIFY(plane.netInferred && board.nets[plane.net].name == "GND");
        QVERIFY(std::abs(std::get<Polygon>(plane.shape.core).area() - (100 - 12 - std::numbers::pi / 2)) < 0.01);
    }

    void readsComponentsWithTheirBill() {
        Ipc2581File file{
            "<Package name='P' pinOne='K'><Outline>" + xmlBox("Polygon", -1, -1, 5, 1) +
            "</Outline></Package>"
            "<Component refDes='D1' packageRef='P' layerRef='D'><Xform rotation='90' mirror='true'/><Location x='10' "
            "y='10'/></Component>"
            "<Component refDes='D2' packageRef='P' layerRef='D' part='X9'><Xform mirror='true'/><Location x='30' "
            "y='10'/></Component>" +
            xmlSet("D", "net='N'",
                   xmlPad(10, 10, "D1-A") + xmlPad(10, 14, "D1-K") + xmlPad(34, 10, "D2-K") + xmlPad(50, 0, "TP1-1"))};
        file.bom = "<Bom><BomItem OEMDesignNumberRef='own-7'><RefDes name='D1' populate='false'/><Characteristics>"
                   "<Textual textualCharacteristicName='Value' "
                   "textualCharacteristicValue='5V1'/></Characteristics></BomItem></Bom>";
        const Job job = file.read();
        const Board& board = job.boards.front();
        const Part& diode = board.parts.at(0);
        QVERIFY(diode.side == Side::Bottom && !diode.fitted && diode.value == "5V1" && diode.partNumber == "own-7");
        QCOMPARE(board.points[diode.pinOne].name(), "D1-K");
        QCOMPARE(Polygon({diode.outline}).bounds(), (Box{at(9, 9), at(11, 15)}));
        // Mirrored, this one would miss its pad.
        QCOMPARE(Polygon({board.parts.at(1).outline}).bounds(), (Box{at(29, 9), at(35, 11)}));
        QCOMPARE(board.parts.at(1).partNumber, "X9");
        QVERIFY(board.parts.at(2).ref == "TP1" && board.parts.at(2).outlineAssumed);
    }

    void findsTheOuterLayersOfAFlexZone() {
        Ipc2581File file{"<Component refDes='U1' layerRef='C'><Location x='1' y='1'/></Component>" +
                         xmlSet("C", "net='N'", xmlPad(1, 1, "U1-1") + xmlPad(20, 1, "U2-1")) +
                         "<StackupZone stackupRef='flex'>" + xmlProfile(10, 10) + "</StackupZone>"};
        file.layers += "<Stackup name='flex'><StackupGroup><StackupLayer layerOrGroupRef='B'/><StackupLayer "
                       "layerOrGroupRef='C'/></StackupGroup></Stackup>";
        const Job job = file.read();
        const Board& board = job.boards.front();
        QVERIFY(pointNamed(board, "U1-1").access == Access::Bottom && board.parts.front().side == Side::Bottom);
        QCOMPARE(pointNamed(board, "U2-1").access, Access::Inner);
    }

    void skipsABadElementAndNoLongerCallsTheBoardComplete() {
        const QString track =
            "<Features><Line startX='%1' startY='1' endX='4' endY='1'><LineDesc lineWidth='0.2'/></Line></Features>";
        Ipc2581File file{xmlSet("through", "", xmlHole(1, 1)) + onAllLayers("net='N'", xmlPad(1, 1) + track.arg("1"))};
        QVERIFY(file.read().boards.front().hasAllCopper);
        file.body += "\n\n" + xmlSet("A", "net='N'",
                                     track.arg("1,5") + xmlPad(7, 7, "U1-1", "<StandardPrimitiveRef id='gone'/>"));
        const Job job = file.read();
        QVERIFY(!job.boards.front().hasAllCopper && pointNamed(job.boards.front(), "U1-1").net);
        QVERIFY(reports(job, Severity::Error, "startX=\"1,5\"") && reports(job, Severity::Error, "\"gone\""));
        QCOMPARE(job.diagnostics.front().source.line, file.bytes().count('\n') + 1);
    }

    void verifiesTheChecksum() {
        const QByteArray bytes = onePadFile().bytes();
        const QByteArray sum = QCryptographicHash::hash(bytes, QCryptographicHash::Md5).toBase64() + "\r\n";
        QVERIFY(reports(readJob({{{}, "t", "<?xml version='1.0'?>\n" + bytes + sum}}), Severity::Note, "MD5"));
        QVERIFY(reports(readJob({{{}, "t", onePadFile("M").bytes() + sum}}), Severity::Error, "MD5"));
    }

    void readsAnyEncodingAndPrefix() {
        const auto netIn = [](const QByteArray& bytes) {
            return readJob({{{}, "t", bytes}}).boards.front().nets.front().name;
        };
        const QString text = QString::fromUtf8(onePadFile("5µA &lt;1&gt;").bytes());
        QCOMPARE(netIn("\xEF\xBB\xBF<!-- <x> -->" + text.toUtf8()), "5µA <1>");
        QCOMPARE(netIn(QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(text)), "5µA <1>");
        QCOMPARE(netIn("<?xml version='1.0' encoding='ISO-8859-1'?>" + text.toLatin1()), "5µA <1>");
        QCOMPARE(netIn("<?xml version='1.0' encoding='KOI8-R'?>" + onePadFile("@").bytes().replace('@', '\xF6')), "Ж");
        QCOMPARE(netIn(QString(text).replace("<", "<i:").replace("<i:/", "</i:").toUtf8()), "5µA <1>");
    }

    void neverExpandsAnEntity() {
        const Job job =
            readJob({{{}, "t", "<!DOCTYPE IPC-2581 [<!ENTITY e 'expanded'>]>" + onePadFile("&e;").bytes()}});
        QCOMPARE(job.boards.front().nets.front().name, "&e;");
        QVERIFY(reports(job, Severity::Warning, "entities"));
    }

    void refusesWithTheCause() {
        QVERIFY(
            refusalOf("<IPC-2581>\n<µ></b></IPC-2581>").startsWith("t.xml, line 2, column 6: this is not well-formed"));
        QVERIFY(refusalOf(onePadFile().bytes().chopped(40)).contains("ends too soon"));
        QVERIFY(refusalOf(Ipc2581File{.bom = "<Bom><BomItem/></Bom>", .layers = ""}.bytes())
                    .contains("only a bill of materials"));
        const QString stackup = refusalOf(Ipc2581File{.layers = Ipc2581File().layers + "<Stackup/>"}.bytes());
        QVERIFY(stackup.contains("only a stack-up") && stackup.contains("USERDEF"));
        const QByteArray unitless = onePadFile().bytes().replace("MILLIMETER", "CUBIT");
        QVERIFY(refusalOf(unitless).contains("no known units"));
        QCOMPARE(readJob({{{}, "t", unitless}}, {.units = FileUnits::Inch}).boards.front().points.front().position,
                 at(25.4, 25.4));
    }
};

COPPERTRACE_TEST(Ipc2581BoardTest)

} // namespace coppertrace::testing

#include "ipc2581_board_test.moc"
