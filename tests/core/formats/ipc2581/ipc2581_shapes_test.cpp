#include "core/geometry/distance.h"
#include "core/geometry/units.h"
#include "tests/core/formats/ipc2581/ipc2581_fixture.h"

namespace coppertrace::testing {
namespace {

constexpr double pi = std::numbers::pi;

Job jobDrawing(const QString& features, const QString& dictionaries = {}) {
    return Ipc2581File{xmlSet("A", "net='N'", "<Features>" + features + "</Features>"), dictionaries}.read();
}

std::vector<Shape> copperOf(const Job& job) {
    std::vector<Shape> shapes;
    std::ranges::transform(job.boards.front().features, std::back_inserter(shapes), &Feature::shape);
    return shapes;
}

double copperAreaOf(const Job& job) {
    double area = 0;
    for (const Polygon& island : unionOf(copperOf(job))) {
        area += island.area();
    }
    return area;
}

bool hasCopperAt(const Job& job, double x, double y) {
    return std::ranges::any_of(copperOf(job), [&](const Shape& shape) { return covers(shape, at(x, y)); });
}

Box copperBoundsOf(const Job& job) {
    Box bounds;
    for (const Shape& shape : copperOf(job)) {
        bounds.include(shape.bounds());
    }
    return bounds;
}

void expectShape(const char* name, const QString& xml, double area, std::array<double, 4> bounds) {
    QTest::newRow(name) << xml << area << at(bounds[0], bounds[1]) << at(bounds[2], bounds[3]);
}

// Of a disc of this radius, the part within `half` of a line through its centre.
double stripOfDisc(double radius, double half) {
    return 2 * (half * std::sqrt(radius * radius - half * half) + radius * radius * std::asin(half / radius));
}

void addStandardPrimitives() {
    const double root3 = std::sqrt(3);
    const double root2 = std::sqrt(2);
    expectShape("round butterfly", "<Butterfly shape='ROUND' diameter='4'/>", 2 * pi, {-2, -2, 2, 2});
    expectShape("square butterfly", "<Butterfly shape='SQUARE' side='4'/>", 8, {-2, -2, 2, 2});
    expectShape("circle", "<Circle diameter='4'/>", 4 * pi, {-2, -2, 2, 2});
    expectShape("diamond", "<Diamond width='6' height='2'/>", 6, {-3, -1, 3, 1});
    expectShape("round donut", "<Donut shape='ROUND' outerDiameter='4' innerDiameter='2'/>", 3 * pi, {-2, -2, 2, 2});
    expectShape("square donut", "<Donut shape='SQUARE' outerDiameter='4' innerDiameter='2'/>", 12, {-2, -2, 2, 2});
    expectShape("hexagonal donut", "<Donut shape='HEXAGON' outerDiameter='4' innerDiameter='2'/>", 4.5 * root3,
                {-root3, -2, root3, 2});
    expectShape("octagonal donut", "<Donut shape='OCTAGON' outerDiameter='4' innerDiameter='2'/>", 6 * root2,
                {-2, -2, 2, 2});
    expectShape("ellipse", "<Ellipse width='6' height='2'/>", 3 * pi, {-3, -1, 3, 1});
    expectShape("hexagon", "<Hexagon length='4'/>", 6 * root3, {-root3, -2, root3, 2});
    expectShape("moire", "<Moire diameter='8' ringWidth='0.5' ringGap='1' ringNumber='2'/>", 2 * pi * (4 + 3) * 0.5,
                {-4.25, -4.25, 4.25, 4.25});
    expectShape("moire with a cross",
                "<Moire diameter='8' ringWidth='0.5' ringGap='1' ringNumber='1' lineWidth='0.5' lineLength='6' "
                "lineAngle='30'/>",
                4 * pi + 2 * 3 - 0.25, {-4.25, -4.25, 4.25, 4.25});
    expectShape("octagon", "<Octagon length='4'/>", 8 * root2, {-2, -2, 2, 2});
    expectShape("tall oval", "<Oval width='2' height='6'/>", 8 + pi, {-1, -3, 1, 3});
    expectShape("centred rectangle", "<RectCenter width='6' height='2'/>", 12, {-3, -1, 3, 1});
    expectShape("chamfered", "<RectCham width='6' height='4' chamfer='1' upperRight='TRUE' lowerLeft='true'/>", 23,
                {-3, -2, 3, 2});
    expectShape("cornered rectangle", "<RectCorner lowerLeftX='1' lowerLeftY='2' upperRightX='4' upperRightY='3'/>", 3,
                {1, 2, 4, 3});
    expectShape("one round corner", "<RectRound width='6' height='4' radius='2' upperLeft='true'/>", 20 + pi,
                {-3, -2, 3, 2});
    expectShape("no round corner", "<RectRound width='6' height='4' radius='2' upperLeft='false'/>", 24,
                {-3, -2, 3, 2});
    expectShape(
        "four round corners",
        "<RectRound width='6' height='4' radius='1' upperLeft='1' upperRight='1' lowerLeft='1' lowerRight='1'/>",
        20 + pi, {-3, -2, 3, 2});
    expectShape("round thermal", "<Thermal shape='ROUND' outerDiameter='8' innerDiameter='4' gap='1'/>",
                12 * pi - 2 * (stripOfDisc(4, 0.5) - stripOfDisc(2, 0.5)), {-4, -4, 4, 4});
    expectShape("square thermal",
                "<Thermal shape='SQUARE' outerDiameter='8' innerDiameter='4' spokeCount='2' spokeWidth='1' "
                "spokeStartAngle='0'/>",
                48 - 2 * 2, {-4, -4, 4, 4});
    expectShape("spokeless thermal", "<Thermal shape='OCTAGON' outerDiameter='4' innerDiameter='2' spokeCount='0'/>",
                6 * root2, {-2, -2, 2, 2});
    expectShape("triangle", "<Triangle base='6' height='4'/>", 12, {-3, -2, 3, 2});
}

void addStrokesAndFills() {
    const QString line = "<Line startX='0' startY='0' endX='9' endY='0'><LineDesc lineWidth='1' %1/></Line>";
    expectShape("round ends", line.arg("lineEnd='ROUND'"), 9 + pi / 4, {-0.5, -0.5, 9.5, 0.5});
    expectShape("square ends", line.arg("lineEnd='SQUARE'"), 10, {-0.5, -0.5, 9.5, 0.5});
    expectShape("flat ends", line.arg("lineEnd='NONE'"), 9, {0, -0.5, 9, 0.5});
    expectShape("dashes", line.arg("lineEnd='NONE' lineProperty='DASHED'"), 6, {0, -0.5, 9, 0.5});
    expectShape("dots", line.arg("lineEnd='ROUND' lineProperty='DOTTED'"), pi, {-0.5, -0.5, 9.5, 0.5});
    expectShape("centre line", line.arg("lineEnd='NONE' lineProperty='CENTER'"), 7, {0, -0.5, 9, 0.5});
    const QString arc = "<Arc startX='3' startY='0' endX='%1' endY='0' centerX='0' centerY='0' clockwise='%2'>"
                        "<LineDesc lineWidth='1' lineEnd='%3'/></Arc>";
    expectShape("clockwise arc", arc.arg("-3", "TRUE", "NONE"), 3 * pi, {-3.5, -3.5, 3.5, 0});
    expectShape("square-ended arc", arc.arg("-3", "false", "SQUARE"), 3 * pi + 1, {-3.5, -0.5, 3.5, 3.5});
    expectShape("closed arc", arc.arg("3", "false", "ROUND"), 6 * pi, {-3.5, -3.5, 3.5, 3.5});
    expectShape("flat polyline",
                "<Polyline><PolyBegin x='0' y='0'/><PolyStepSegment x='4' y='0'/><PolyStepSegment x='4' y='4'/>"
                "<LineDesc lineWidth='2' lineEnd='NONE'/></Polyline>",
                15 + pi / 4, {0, -1, 5, 4});
    expectShape("outline",
                "<Outline>" + xmlBox("Polygon", 0, 0, 4, 4) + "<LineDesc lineWidth='2' lineEnd='ROUND'/></Outline>",
                28 + pi, {-1, -1, 5, 5});
    expectShape("hollow circle",
                "<Circle diameter='6'><LineDesc lineWidth='1'/><FillDesc fillProperty='HOLLOW'/></Circle>", 6 * pi,
                {-3.5, -3.5, 3.5, 3.5});
    const QString patterned = "<RectCenter width='6' height='6'><FillDesc fillProperty='%1' lineWidth='0.5' angle1='0' "
                              "angle2='90'/></RectCenter>";
    expectShape("hatch", patterned.arg("HATCH"), 3 * 3, {-3, -3, 3, 3});
    expectShape("mesh", patterned.arg("MESH"), 6 * 3 - 9 * 0.25, {-3, -3, 3, 3});
    expectShape("void in a group",
                "<UserSpecial><Circle diameter='4'/><UserSpecial><Circle diameter='2'><FillDesc fillProperty='VOID'/>"
                "</Circle></UserSpecial><Circle diameter='1'/></UserSpecial>",
                3.25 * pi, {-2, -2, 2, 2});
    expectShape("circle of one curve",
                "<Contour><Polygon><PolyBegin x='2' y='0'/><PolyStepCurve x='2' y='0' centerX='0' centerY='0' "
                "clockwise='true'/>"
                "</Polygon></Contour>",
                4 * pi, {-2, -2, 2, 2});
    expectShape("overlapping cutouts",
                "<Contour>" + xmlBox("Polygon", 0, 0, 10, 10) + xmlBox("Cutout", 1, 1, 4, 3) +
                    xmlBox("Cutout", 3, 1, 6, 3) + xmlBox("Cutout", 9, 4, 12, 6) + "</Contour>",
                100 - 10 - 2, {0, 0, 10, 10});
}

} // namespace

class Ipc2581ShapesTest : public QObject {
    Q_OBJECT

private slots:
    void hasTheAreaAndBoundsOfTheStandard_data() {
        QTest::addColumn<QString>("xml");
        QTest::addColumn<double>("area");
        QTest::addColumn<Point>("lowerLeft");
        QTest::addColumn<Point>("upperRight");
        addStandardPrimitives();
        addStrokesAndFills();
    }

    void hasTheAreaAndBoundsOfTheStandard() {
        QFETCH(QString, xml);
        QFETCH(double, area);
        QFETCH(Point, lowerLeft);
        QFETCH(Point, upperRight);
        const Job job = jobDrawing(xml);
        QVERIFY2(std::abs(copperAreaOf(job) - area) < area * 0.003, QByteArray::number(copperAreaOf(job)));
        const Box bounds = copperBoundsOf(job);
        QVERIFY2(std::max(distance(bounds.min, lowerLeft), distance(bounds.max, upperRight)) < 0.002_mm,
                 qPrintable(QStringLiteral("%1 to %2")
                                .arg(formatPoint(bounds.min, DisplayUnit::Millimetre),
                                     formatPoint(bounds.max, DisplayUnit::Millimetre))));
    }

    void pointsUnevenShapesTheRightWay() {
        const Job butterfly = jobDrawing("<Butterfly shape='SQUARE' side='4'/>");
        QVERIFY(hasCopperAt(butterfly, -1, 1) && !hasCopperAt(butterfly, 1, 1));
        const Job triangle = jobDrawing("<Triangle base='6' height='4'/>");
        QVERIFY(hasCopperAt(triangle, 2, -1.5) && !hasCopperAt(triangle, 2, 1.5));
        const Job corner = jobDrawing("<RectRound width='6' height='4' radius='2' upperLeft='true'/>");
        QVERIFY(!hasCopperAt(corner, -2.9, 1.9) && hasCopperAt(corner, 2.9, 1.9) && hasCopperAt(corner, -2.9, -1.9));
        const Job thermal = jobDrawing("<Thermal shape='ROUND' outerDiameter='8' innerDiameter='4' gap='1'/>");
        QVERIFY(hasCopperAt(thermal, 3, 0) && !hasCopperAt(thermal, 2.1, 2.1));
    }

    void offsetsThenRotatesThenMirrorsThenScales() {
        // x 1 to 4 and y 0 to 1 once offset; x -1 to 0 and y 1 to 4 once rotated; x 0 to 1 once mirrored.
        const Job job = jobDrawing("<Xform xOffset='1' rotation='90' mirror='true' scale='2'/><Location x='10' y='20'/>"
                                   "<RectCorner lowerLeftX='0' lowerLeftY='0' upperRightX='3' upperRightY='1'/>");
        QCOMPARE(copperBoundsOf(job), (Box{at(10, 22), at(12, 28)}));
    }

    void drawsAtEveryLocation() {
        const Job job = jobDrawing("<Location x='1' y='0'/><Location x='5' y='0'/><Circle diameter='2'/>");
        QVERIFY(copperOf(job) == (std::vector{Shape::circle(at(1, 0), 2_mm), Shape::circle(at(5, 0), 2_mm)}));
    }

    void scalesEachDictionaryByItsOwnUnits() {
        const Job job =
            jobDrawing("<UserPrimitiveRef id='both'/>",
                       "<DictionaryUser units='INCH'><EntryUser id='both'><UserSpecial><StandardPrimitiveRef id='dot'/>"
                       "<Line startX='0' startY='0' endX='1' endY='0'><LineDescRef "
                       "id='pen'/></Line></UserSpecial></EntryUser></DictionaryUser>"
                       "<DictionaryStandard units='MICRON'><EntryStandard id='dot'><Circle "
                       "diameter='500'/></EntryStandard></DictionaryStandard>"
                       "<DictionaryLineDesc units='MILLIMETER'><EntryLineDesc id='pen'><LineDesc "
                       "lineWidth='0.2'/></EntryLineDesc></DictionaryLineDesc>");
        QVERIFY(copperOf(job) == (std::vector{Shape::circle({}, 0.5_mm), Shape::line({}, at(25.4, 0), 0.2_mm)}));
    }

    void keepsTheMiddleOfAFlatEndedTrack() {
        const Job job =
            jobDrawing("<Line startX='0' startY='0' endX='3' endY='4'><LineDesc lineWidth='1' lineEnd='NONE'/></Line>");
        const Board& board = job.boards.front();
        QCOMPARE(board.features.front().kind, FeatureKind::Track);
        QVERIFY(board.centreline(board.features.front()) == Shape::line({}, at(3, 4), 1_mm));
    }

    void setsTextInAnEmbeddedFont() {
        const QString text =
            "<Text textString='II' fontSize='1'><BoundingBox lowerLeftX='10' lowerLeftY='10' upperRightX='30' "
            "upperRightY='18'/><FontRef id='sticks'/></Text>";
        const Job job = jobDrawing(
            text,
            "<DictionaryFont><EntryFont id='sticks'><FontDefEmbedded><LineDesc lineWidth='0.5'/>"
            "<Glyph charCode='49' lowerLeftX='0' lowerLeftY='0' upperRightX='2' upperRightY='4'>"
            "<Line startX='1' startY='1' endX='1' endY='3'/></Glyph></FontDefEmbedded></EntryFont></DictionaryFont>");
        QVERIFY(copperOf(job) ==
                (std::vector{Shape::line(at(12, 12), at(12, 16), 1_mm), Shape::line(at(16, 12), at(16, 16), 1_mm)}));
        QVERIFY(reports(jobDrawing(text), Severity::Note, "Only its box"));
    }

    void clearsOnlyWhatCameBefore() {
        const auto square = [](int side, const QString& fill = {}) {
            return QString("<Features><RectCenter width='%1' height='%1'>%2</RectCenter></Features>")
                .arg(side)
                .arg(fill);
        };
        const Job negativeSet =
            Ipc2581File{xmlSet("A", "net='N'", square(6)) + xmlSet("A", "polarity='NEGATIVE'", square(4)) +
                        xmlSet("A", "net='N'", square(2))}
                .read();
        QCOMPARE(copperAreaOf(negativeSet), 36.0 - 16 + 4);
        const Job voidInSet =
            Ipc2581File{xmlSet("A", "net='M'", square(2)) +
                        xmlSet("A", "net='N'", square(6) + square(4, "<FillDesc fillProperty='VOID'/>"))}
                .read();
        QCOMPARE(copperAreaOf(voidInSet), 36.0 - 16 + 4);
        const Job erased =
            Ipc2581File{xmlSet("A", "net='N'",
                               square(6) + "<Features><Line startX='-9' startY='0' endX='9' endY='0'>"
                                           "<LineDesc lineWidth='1' lineProperty='ERASE'/></Line></Features>")}
                .read();
        QCOMPARE(copperAreaOf(erased), 30.0);
    }

    void warnsOfAnArcWithoutADirection() {
        const Job job = jobDrawing(
            "<Arc startX='1' startY='0' endX='-1' endY='0' centerX='0' centerY='0'><LineDesc lineWidth='0.2'/></Arc>");
        QVERIFY(hasCopperAt(job, 0, -1) && reports(job, Severity::Warning, "clockwise"));
    }

    void refusesShapesWithoutEnd() {
        const QString use = xmlSet("A", "", "<Features><UserPrimitiveRef id='0'/></Features>");
        const QString entry = "<EntryUser id='%1'><UserSpecial>%2</UserSpecial></EntryUser>";
        const QString reference = "<UserPrimitiveRef id='%1'/>";
        const auto refusal = [&](const QString& entries) {
            return refusalOf(Ipc2581File{use, "<DictionaryUser>" + entries + "</DictionaryUser>"}.bytes());
        };
        QVERIFY(refusal(entry.arg("0", reference.arg(1)) + entry.arg("1", reference.arg(0)))
                    .contains("\"0\" refers to itself"));
        const auto nested = [&](int depth) {
            return entry.arg("0", QString("<UserSpecial>").repeated(depth) + QString("</UserSpecial>").repeated(depth));
        };
        QVERIFY(refusal(nested(500)).contains("nested more than 64"));
        QVERIFY(refusal(nested(100'000)).contains("Elements are nested more than 1000 deep"));
        QString doubling = entry.arg("3", "<Circle diameter='1'/>");
        for (int level = 0; level < 3; ++level) {
            doubling += entry.arg(QString::number(level), reference.arg(level + 1).repeated(200));
        }
        QVERIFY(refusal(doubling).contains("parts"));
        const QString many = entry.arg("0", reference.arg(1).repeated(100)) +
                             entry.arg("1", QString("<Circle diameter='1'/>").repeated(100));
        QVERIFY(refusalOf(Ipc2581File{use.repeated(200), "<DictionaryUser>" + many + "</DictionaryUser>"}.bytes())
                    .contains("the limit for one of its size"));
    }
};

COPPERTRACE_TEST(Ipc2581ShapesTest)

} // namespace coppertrace::testing

#include "ipc2581_shapes_test.moc"
