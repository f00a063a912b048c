#include "core/formats/excellon/drill_reader.h"
#include "core/input/input_file.h"
#include "tests/core/formats/gerber/gerber_picture.h"
#include "tests/support/testing.h"

#include <QDirIterator>

namespace coppertrace::testing {
namespace {

class GerberCorpusTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    static QByteArray bytesOf(const QString& name) { return readWholeFile(corpusPath("gerber/" + name)); }
    static gerber::Image imageOf(const QString& name) { return gerber::readImage(bytesOf(name), name); }

    // Of a disc, within a strip of this width through its centre.
    static double stripOfDisc(double radius, double width) {
        return width * std::sqrt(radius * radius - width * width / 4) +
               2 * radius * radius * std::asin(width / 2 / radius);
    }

private slots:
    void init() { REQUIRE_CORPUS(); }

    void everyFileIsRecognisedAndReadWhole() {
        int count = 0;
        for (QDirIterator files(corpusPath("gerber"), {"*.gb?", "*.exc", "*.drl"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            const QString path = files.next();
            const QByteArray bytes = readWholeFile(path);
            const bool isGerber = path.contains(".gb");
            QVERIFY2(gerber::isGerber(bytes) == isGerber && excellon::isExcellon(bytes) != isGerber, qPrintable(path));
            QVERIFY2(isGerber ? !gerber::readImage(bytes, path).damaged : !excellon::readDrills(bytes, path).damaged,
                     qPrintable(path));
        }
        QVERIFY(count > 80);
    }

    void areas_data() {
        QTest::addColumn<double>("squareInches");
        const auto row = [](const QByteArray& name, double area) { QTest::newRow(name) << area; };
        const double disc = pi / 16;
        const double hexagon = 1.5 * std::sqrt(3) / 16;
        for (const auto& [name, area] : {std::pair("circle", disc), {"obround", 0.25 + disc}, {"rectangle", 0.5}}) {
            row(QByteArray("pads/") + name, area);
            row(QByteArray("pads/") + name + "-with-hole", area - pi / 64);
            row(QByteArray("pads/") + name + "-with-rect-hole", area - 0.25 * 0.15);
        }
        row("pads/polygon-rotated", hexagon);
        row("pads/polygon-with-hole", hexagon - pi / 64);
        row("pads/polygon-with-rect-hole", hexagon - 0.25 * 0.15);
        const double thermal = pi * (0.0625 - 0.04) - 2 * (stripOfDisc(0.25, 0.1) - stripOfDisc(0.2, 0.1));
        for (const QByteArray folder : {"macro-primitives/", "macro-primitives/rotated-"}) {
            row(folder + "center-rect-primitive", 0.125);
            row(folder + "lower-left-rect-primitive", 0.125);
            row(folder + "outline-primitive", 0.125);
            row(folder + "polygon-primitive", 2.5 * std::sin(0.4 * pi) / 16);
            row(folder + "thermal-primitive", thermal);
            row(folder + "vector-primitive", 0.25 * std::sqrt(0.5));
        }
        row("macro-primitives/circle-primitive", disc);
        row("macros/clear-with-thermal", 1.21 - thermal);
        const double cross = 0.5 - 0.04 * pi + stripOfDisc(0.2, 0.1) + 0.1 * (0.05 + 0.125) + 0.075 - 3 * pi / 400;
        row("macros/multiple-exposures", cross);
        row("macros/clear-with-multiple-exposures", 1.21 - cross);
        row("arc-strokes/full-circle", 2 * pi * 0.15);
        row("arc-strokes/zero-length", pi / 64);
        const double radius = std::sqrt(0.125);
        for (const auto& [quadrant, turns] : {std::pair("II", 1), {"III", 2}, {"IV", 3}}) {
            row(QByteArray("arc-strokes/multi-quadrant-I-to-") + quadrant,
                2 * (0.15 * radius * turns * pi / 2 + pi * 0.075 * 0.075));
        }
        row("regions/region-with-arc-cut-in", 0.8 - 0.09 * pi);
        row("regions/region-with-arcs", 2.25 - 1 + pi / 4);
        row("regions/region-with-cut-in-line", 0.9 * 1.5 - 0.4 * 0.4 - 0.4 * 0.3);
        row("step-repeats/one-polarity", 6 * 0.25);
        row("step-repeats/multi-polarity", 6 * (0.25 - pi / 64 + pi * 0.075 * 0.075));
        row("strokes/circle-tool-single-segment", 0.2 * std::sqrt(0.34) + 0.01 * pi);
        row("strokes/circle-tool-zero-length", disc);
        row("strokes/rect-tool-single-segment", 0.02 + 0.5 * 0.1 + 0.3 * 0.2);
        row("strokes/rect-tool-zero-length", 0.125);
    }
    void areas() {
        QFETCH(double, squareInches);
        const double area = darkArea(imageOf(QString("tracespace/%1.gbr").arg(QTest::currentDataTag()))) / 25.4 / 25.4;
        QVERIFY2(std::abs(area - squareInches) < squareInches / 500, QByteArray::number(area));
    }

    void singleQuadrantArcsTakeTheShortWay() {
        for (const auto& [name, far] :
             {std::pair("I-to-II", 0.4), {"II-to-III", 0.5}, {"III-to-IV", 0.6}, {"IV-to-I", 0.5}}) {
            const gerber::Image image = imageOf(QString("tracespace/arc-strokes/single-quadrant-%1.gbr").arg(name));
            QCOMPARE(image.shapes.size(), 2U);
            for (const Shape& shape : image.shapes) {
                QVERIFY(std::abs(std::abs(std::get<Arc>(shape.core).sweep()) - 2 * std::atan(0.25 / far)) < 1e-6);
            }
        }
    }

    void extents() {
        const auto inches = [](double left, double bottom, double right, double top, double pen) {
            return Box{at(left * 25.4, bottom * 25.4), at(right * 25.4, top * 25.4)}.grown(Length::fromInches(pen / 2));
        };
        const auto extent = [](const QString& name) { return imageOf("gerbv/test-" + name + "-1.gbx").bounds; };
        QCOMPARE(extent("image-rotation"), inches(0, -2, 1, -1, 0.05));
        QCOMPARE(extent("layer-axis-select"), inches(-1, 0, 1, 0, 0.05));
        QCOMPARE(extent("layer-mirror-image"), inches(-1, -1, 0, 0, 0.05));
        QCOMPARE(extent("layer-offset"), inches(-1, -1, 1, 1, 0.05));
        QCOMPARE(extent("layer-scale-factor"), inches(-1, -0.5, 1, 0.5, 0.025));
        QCOMPARE(extent("layer-step-and_repeat"), inches(-1, -1, 11, 3, 0.05));
        QVERIFY(imageOf("gerbv/test-image-polarity-1.gbx").inverted);
        QCOMPARE(imageOf("own/incremental.gbr").bounds, (Box{at(-0.25, -0.25), at(30.25, 10.25)}));
    }

    void discs() {
        const auto disc = [](double x, double y, double size) {
            return Shape::circle(at(x, y), Length::fromMillimetres(size));
        };
        QCOMPARE(imageOf("own/incremental-format.gbr").shapes,
                 (std::vector{disc(5, 5, 1), disc(10, 5, 1), disc(10, 10, 1)}));
        QCOMPARE(imageOf("own/trailing-zeros.gbr").shapes,
                 (std::vector{disc(10, 5, 1), disc(1.5, -2.25, 1), disc(0, 0, 1)}));
        QVERIFY(std::abs(darkArea(imageOf("own/macro-expressions.gbr")) - pi / 4 * (49 + 81 + 1 + 4)) < 0.1);
    }

    void transforms() {
        // The L has its corner at the lower left, and the block has a dot there.
        const gerber::Image mirrored = imageOf("delta/transforms-mirroring.gbr");
        const gerber::Image blocks = imageOf("delta/blocks-block_aperture_transforms.gbr");
        for (int index = 0; index < 4; ++index) {
            const double x = index % 2 == 0 ? 1 : -1;
            const double y = index < 2 ? 1 : -1;
            QVERIFY(isDarkAt(mirrored, at(2 + 4 * index - 0.4 * x, 2 + 0.9 * y)));
            QVERIFY(!isDarkAt(mirrored, at(2 + 4 * index + 0.4 * x, 2 + 0.9 * y)));
            QVERIFY(isDarkAt(blocks, at(5 + 10 * index - x, 5 - y)) &&
                    !isDarkAt(blocks, at(5 + 10 * index + x, 5 - y)));
        }
        QVERIFY(isDarkAt(blocks, at(5, 15 - std::sqrt(2))));
        QVERIFY(isDarkAt(imageOf("delta/transforms-rotation.gbr"), at(6 + 0.9 * std::cos(pi / 6), 2.45)));
        const double squares = 0.25 + 1 + 2.25 + 4;
        QVERIFY(std::abs(darkArea(imageOf("delta/transforms-scaling.gbr")) - pi / 4 * (squares + 0.5625) -
                         0.75 * squares) < 0.02);
    }

    void drills() {
        const auto holes = [](const QString& name) { return excellon::readDrills(bytesOf(name), name).holes; };
        for (const char* name : {"leading-zero-1", "spaces", "trailing-zero-1"}) {
            const auto three = holes(QString("gerbv/test-drill-%1.exc").arg(name));
            const std::array places{at(-2.54, 76.2), at(0, 76.2), at(2.54, 76.2)};
            QVERIFY(std::ranges::equal(three, places, {}, [](const auto& hole) { return hole.shape.anchor(); }));
        }
        QCOMPARE(holes("gerbv/test-drill-repeat-1.exc").size(), 37U);
        QCOMPARE(holes("gerbv/test-drill-repeat-1.exc").back().shape.anchor(), at(63.5, -19.05));
        QCOMPARE(holes("tracespace/drill/slot.drl").at(0).shape, Shape::line({}, at(12.7, 0), 12.7_mm));
        QCOMPARE(holes("tracespace/drill/linear-route.drl").at(1).shape,
                 Shape::line(at(6.35, 6.35), at(12.7, 0), 6.35_mm));
        const std::array centres{at(6.35, 0), at(6.35, 12.7), at(25.4, 0), at(25.4, 12.7)};
        QVERIFY(std::ranges::equal(holes("tracespace/drill/arc-route.drl"), centres, {},
                                   [](const auto& hole) { return std::get<Arc>(hole.shape.core).centre; }));
    }
};

} // namespace

COPPERTRACE_TEST(GerberCorpusTest)

} // namespace coppertrace::testing

#include "gerber_corpus_test.moc"
