#include "core/base/error.h"
#include "tests/core/formats/gerber/gerber_picture.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

class GerberTest : public QObject {
    Q_OBJECT

    static constexpr double pi = std::numbers::pi;

    // Coordinates are in micrometres, and the body starts on line 2.
    static gerber::Image read(const QByteArray& body) {
        return gerber::readImage("%FSLAX33Y33*MOMM*%\n" + body + "\nM02*", "top.gbr");
    }

    static QString refusal(const QByteArray& text) {
        try {
            std::ignore = gerber::readImage(text, "top.gbr");
        } catch (const Error& error) {
            return error.message();
        }
        return {};
    }

private slots:
    void areas_data() {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<double>("area");
        const auto flash = [](const char* name, const QByteArray& definition, double area) {
            QTest::newRow(name) << definition + "D10*X0Y0D03*" << area;
        };
        const auto macro = [&](const char* name, const QByteArray& words, double area) {
            flash(name, "%AMM*" + words + "*%%ADD10M,2X3*%", area);
        };
        flash("disc with a hole", "%ADD10C,4X2*%", 3 * pi);
        flash("rectangle with a rectangular hole", "%ADD10R,4X3X2X1*%", 10);
        flash("oval", "%ADD010O,6X2*%", 8 + pi);
        flash("hexagon", "%ADD10P,4X6X15*%", 6 * std::sqrt(3));
        flash("scaled", "%ADD10R,1X2*%%LS3*%", 18);
        macro("line", "20,1,2,0,0,3,4,30", 10);
        macro("outline", "0 a comment, with $1*4,1,3,0,0,\n4,0,0,3,0,0,0", 6);
        macro("square", "5,1,4,1,1,4,10", 8);
        macro("cut, then added again", "21,1,4,4,0,0,0*21,0,2,2,0,0,0*22,1,1,1,0,0,0", 13);
        macro("expressions", "$3=($1+$2)X2-8/2/2*21,1,$3,-$1x-1+$7,0,0,0", 16);
        macro("target", "6,0,0,10,1,1,2,0,0,0", 9 * pi + 5 * pi);
        macro("thermal with no gap", "7,0,0,4,2,0,45", 3 * pi);
        const auto drawing = [](const char* name, const QByteArray& body, double area) {
            QTest::newRow(name) << body << area;
        };
        drawing("rectangular pen", "%ADD10R,2X1*%D10*X0Y0D02*X4000Y3000D01*", 2 + 4 * 1 + 3 * 2);
        drawing("full circle", "%ADD10C,1*%D10*G75*G03X0Y0I5000D01*", 10 * pi);
        drawing("dot in single-quadrant mode", "%ADD10C,2*%D10*G74*G03X0Y0I5000D01*", pi);
        drawing("quarter disc", "G74*G36*X0Y0D02*X4000D01*G03X0Y4000I4000D01*G01Y0D01*G37*", 4 * pi);
        drawing("three quarters", "G75*G36*X0Y0D02*X4000D01*G02X0Y4000I-4000D01*G01Y0D01*G37*", 12 * pi);
        drawing("a contour within another is no hole",
                "G36*X0Y0D02*X4000D01*Y4000*X0*Y0*X1000Y1000D02*X2000D01*Y2000*X1000Y1000*G37*", 16);
        drawing("a clear flash erases only what came before",
                "%ADD10R,4X4*%%ADD11R,2X2*%%ADD12R,1X1*%D10*D03*%LPC*%D11*D03*%LPD*%D12*D03*", 13);
        drawing("a hole erases nothing", "%ADD10R,2X2*%%ADD11R,4X4X3X3*%D10*D03*D11*D03*", 11);
        drawing("a clear block flips", "%ADD10R,4X4*%%ADD11R,2X2*%%ABD20*%D10*D03*%LPC*%D11*D03*%AB*%%LPC*%D20*D03*",
                4);
    }
    void areas() {
        QFETCH(QByteArray, body);
        QFETCH(double, area);
        const gerber::Image image = read(body);
        QVERIFY(image.diagnostics.empty() && !image.damaged);
        QVERIFY2(std::abs(darkArea(image) - area) < area / 500, QByteArray::number(darkArea(image)));
    }

    void aMacroTurnsAboutItsOriginAndIsMirroredBeforeItIsTurned() {
        const QByteArray disc = "%AMM*1,1,1,3,1,90*%%ADD10M*%D10*";
        QCOMPARE(read(disc + "X10000Y0D03*").shapes.at(0), Shape::circle(at(9, 3), 1_mm));
        QCOMPARE(read(disc + "%LMX*%%LR90*%D03*").shapes.at(0), Shape::circle(at(-3, 1), 1_mm));
        QCOMPARE(read(disc + "%LMY*%%LS2*%D03*").shapes.at(0), Shape::circle(at(-2, -6), 2_mm));
    }

    void aThermalIsOneFlashInFourPieces() {
        const gerber::Image image = read("%AMT*7,0,0,4,2,0.5,0*%%ADD10T*%D10*X1000Y2000D03*");
        QCOMPARE(image.objects.size(), 1U);
        QCOMPARE(image.objects[0].centre, at(1, 2));
        QCOMPARE(image.objects[0].shapeCount, 4U);
        QVERIFY(isDarkAt(image, at(2, 3)) && !isDarkAt(image, at(2.5, 2)) && !isDarkAt(image, at(1, 2)));
    }

    void aRoundedRectangleOfPrimitivesBecomesOneExactShape() {
        const QByteArray discs = "%AMM*1,1,1,1,2*1,1,1,-1,2*1,1,1,1,-2*1,1,1,-1,-2*21,1,3,4,0,0,0*";
        QCOMPARE(read(discs + "21,1,2,5,0,0,0*%%ADD10M*%D10*D03*").shapes.at(0),
                 Shape::rectangle({{}, 3_mm, 5_mm, {}}, 0.5_mm));
        QVERIFY(!isDarkAt(read(discs + "%%ADD10M*%D10*D03*"), at(0, 2.3)));
    }

    void aCutInLeavesAHoleAndNoSeam() {
        const gerber::Image image =
            read("G36*X0Y0D02*X9000D01*Y9000*X0*Y4000*X3000*Y6000*X6000*Y4000*X3000*X0*Y0*G37*");
        const auto& polygon = std::get<Polygon>(image.shapes.at(0).core);
        QCOMPARE(polygon.rings().size(), 2U);
        QCOMPARE(polygon.rings()[1].size(), 4U);
        QCOMPARE(polygon.area(), 81.0 - 6);
    }

    void blocksNestAndRepeatsGoUpwardsFirst() {
        const gerber::Image image = read("%ADD10C,1*%%ABD20*%D10*X1000Y0D03*%AB*%"
                                         "%ABD21*%%LR90*%D20*X5000Y0D03*%LR0*%%AB*%"
                                         "%SRX2Y2I100J50*%%LS2*%D21*X0Y0D03*%SR*%");
        const std::array places{at(10, 2), at(10, 52), at(110, 2), at(110, 52)};
        QVERIFY(std::ranges::equal(image.objects, places, {}, &gerber::Object::centre));
        QCOMPARE(image.shapes.at(3), Shape::circle(at(110, 52), 2_mm));
    }

    void oldImageCommandsApplyInOrder() {
        const gerber::Image image = read("%IR90*IPNEG*OFA1B0*MIA1B0*SFA2B1*ASAYBX*%%ADD10C,1*%G54D10*X3000Y1000D03*");
        QCOMPARE(image.shapes.at(0), Shape::circle(at(-1, -5), 1_mm));
        QVERIFY(image.inverted && !image.damaged);
    }

    void numberFormats() {
        const auto place = [](const QByteArray& header, const QByteArray& body) {
            return gerber::readImage(header + "%ADD10C,1*%D10*" + body + "M02*", {}).objects.back().centre;
        };
        QCOMPARE(place("%FSTAX33Y33*%%MOMM*%", "X01Y-00225D03*"), at(10, -2.25));
        QCOMPARE(place("%FSLIX33Y33*%G71*", "X1000Y500D03*X1000D03*"), at(2, 0.5));
        QCOMPARE(place("%FSLAX66Y66*%%MOIN*%", "X+000010000000Y1\r\n000000D3*"), at(254, 25.4));
    }

    void attributesAlsoInComments() {
        const gerber::Image image = read("G04 #@! TA.AperFunction,SMDPad,CuDef*%ADD10C,1*%%TD*%%ADD11C,1*%\n"
                                         "%TO.P,U1,3*%%TO.N,A\\u002CB*%D10*D03*X1000D03*\n"
                                         "G04 #@! TD.P*%TO.N,N/C*%D11*X2000D01*%TD*%X3000D01*");
        QCOMPARE(image.attributes[image.objects.at(0).attributes],
                 (gerber::Attributes{{"A,B"}, true, "U1", "3", "SMDPad"}));
        QCOMPARE(image.objects.at(1).attributes, image.objects.at(0).attributes);
        QCOMPARE(image.attributes[image.objects.at(2).attributes], gerber::Attributes{.statesNet = true});
        QCOMPARE(image.objects.at(2).line, 4U);
        QVERIFY(!image.objects.at(3).attributes);
    }

    void damageIsReportedWithItsLineAndTheRestIsRead() {
        const gerber::Image image = read("G04 a * in a comment, 100% *\n%ADD10C,1*%\nD11*D03*D03*\nX1?0D02*\nD10*D03*");
        QVERIFY(image.damaged);
        QCOMPARE(image.diagnostics.at(0).source.line, 4U);
        QVERIFY(image.diagnostics.at(0).message.contains("D11"));
        QCOMPARE(image.diagnostics.at(1).source.line, 5U);
        QCOMPARE(image.objects.size(), 1U);
    }

    void noCutIsSilent() {
        const QByteArray text = "%FSLAX33Y33*%\n%MOMM*%\n%ADD10C,1*%\nD10*\nX1000Y2000D03*\nM02";
        for (qsizetype length = 0; length < text.size(); ++length) {
            QVERIFY(!refusal(text.first(length)).isEmpty() || gerber::readImage(text.first(length), {}).damaged);
        }
    }

    void whatWouldBeTooLargeIsRefusedBeforeItIsWrittenOut() {
        const QByteArray start = "%FSLAX33Y33*MOMM*%%ADD10C,1*%\n";
        QVERIFY(refusal(start + "%SRX99999Y99999I1J1*%D10*D03*%SR*%M02*").startsWith("top.gbr, line 2: With its"));
        const auto nested = [&](int depth, int flashes) {
            QByteArray text = start;
            for (int code = 11; code <= 10 + depth; ++code) {
                text += "%ABD" + QByteArray::number(code) + "*%D" + QByteArray::number(code - 1) + '*' +
                        QByteArray("D03*").repeated(flashes) + "%AB*%";
            }
            return refusal(text + "M02*");
        };
        QVERIFY(nested(12, 10).contains("limit"));
        QVERIFY(nested(40, 1).contains("nested"));
    }

    void recognition() {
        QVERIFY(gerber::isGerber("*\nG04 made by hand*\nG75*\n%MOIN*%"));
        QVERIFY(!gerber::isGerber(QByteArray("Notes for the fabricator. ").repeated(5) + "%FSLAX25Y25*%"));
        const QByteArray old = QByteArray("D10*X100Y100D02*").repeated(30);
        QVERIFY(gerber::isGerber(old));
        QVERIFY(refusal(old).contains("RS-274D"));
    }
};

} // namespace

COPPERTRACE_TEST(GerberTest)

} // namespace coppertrace::testing

#include "gerber_test.moc"
