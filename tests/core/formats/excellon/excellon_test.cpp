#include "core/base/error.h"
#include "core/formats/excellon/drill_reader.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

class ExcellonTest : public QObject {
    Q_OBJECT

    // With "|" for a line end.
    static excellon::DrillFile read(QByteArray text, const excellon::DrillHints& hints = {},
                                    const std::optional<excellon::NumberFormat>& format = {}) {
        return excellon::readDrills(text.replace('|', "\r\n"), "board.drl", hints, format);
    }

    static std::vector<Shape> shapes(const QByteArray& body) {
        std::vector<Shape> all;
        for (const excellon::Hole& hole : read("M48|METRIC|T1C1.0|%|T1|" + body + "|M30").holes) {
            all.push_back(hole.shape);
        }
        return all;
    }

    static Shape hole(double x, double y) { return Shape::circle(at(x, y), 1_mm); }

private slots:
    void formats_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("stated");
        const auto row = [](const char* name, const char* text, bool stated) {
            QTest::newRow(name) << QByteArray(text) << stated;
        };
        row("points", "M48|INCH,TZ|T1C0.04|%|T1|X1.5Y-.25", true);
        row("whole numbers among points", "M48|INCH|T1C0.04|%|T1|X1Y2.5|X1.5Y-.25", true);
        row("digits in a comment", "M48|;FILE_FORMAT=2:5|INCH,LZ|T1F00S00C0.04|%|T01|X015Y-0025", true);
        row("digits after the unit", "M48|METRIC,TZ,000.00|T1C1.016|%|T1|X3810Y-635", true);
        row("leading zeros left out", "%|M48|M72|T01C0.0400|%|T01|X9250Y4064|X15000Y-2500", false);
        row("no header", "%|T1C.04F095S3|X0151Y01955|X015Y-0025", false);
        row("incremental", "M48|INCH|ICI,ON|T1C0.04|%|T1|X1.0Y1.0|X0.5Y-1.25", true);
        row("shifted origin", "M48|INCH|T1C0.04|%|G93X1.0Y1.0|T1|X0.5Y-1.25", true);
    }
    void formats() {
        QFETCH(QByteArray, text);
        QFETCH(bool, stated);
        const excellon::DrillFile file = read(text + "|M30");
        QCOMPARE(file.holes.back().shape, Shape::circle(at(38.1, -6.35), 1.016_mm));
        QCOMPARE(file.formatIsStated(), stated);
        QVERIFY(file.diagnostics.empty());
    }

    void anUnstatedFormatCanBeReadAnotherWay() {
        const QByteArray text = "M48|METRIC|T01C.2|%|T01|X4565700Y0743010|M30";
        const auto isRight = [&](const excellon::NumberFormat& format) {
            return read(text, {}, format).holes.at(0).shape.anchor() == at(45.657, 7.4301);
        };
        QCOMPARE(std::ranges::count_if(read(text).otherFormats, isRight), 1);
        QVERIFY(isRight(read(text, {.wholeDigits = 2, .decimalDigits = 5}).format));
    }

    void repeats() {
        QCOMPARE(shapes("X1.0Y2.0|R2X0.5|Y3.0"), (std::vector{hole(1, 2), hole(1.5, 2), hole(2, 2), hole(2, 3)}));
        QCOMPARE(shapes("X9.0Y9.0|M25|X1.0Y2.0|M01|R2M02X10.0|M02Y5.0|M02|M08"),
                 (std::vector{hole(9, 9), hole(1, 2), hole(11, 2), hole(21, 2), hole(21, 7)}));
        QVERIFY_THROWS_EXCEPTION(Error, shapes("X1.0Y1.0|R99999999X0.1"));
        QVERIFY_THROWS_EXCEPTION(Error, shapes("M25|X1.0Y1.0|R9999X0.1|M01|R9999M02Y1.0"));
    }

    void slotsAndRouts() {
        const Shape slot = Shape::line(at(1, 2), at(4, 2), 1_mm);
        QCOMPARE(shapes("X1.0Y2.0G85X4.0"), std::vector{slot});
        QCOMPARE(shapes("G00X1.0Y2.0|M15|G01X4.0|G03X6.0Y4.0A2.0|M16|G00X8.0|G05|X9.0"),
                 (std::vector{slot, Shape{Arc{at(4, 2), at(6, 4), at(4, 4), false}, 0.5_mm}, hole(9, 4)}));
        QCOMPARE(shapes("G00X1.0Y1.5|G41|M15|G01X4.0|M16"), std::vector{slot});
        QCOMPARE(shapes("X1.0Y2.0G84X5.0"), std::vector{Shape::circle(at(1, 2), 5_mm)});
    }

    void platingAndSpan() {
        using enum excellon::Plating;
        const auto parted = read("M48|METRIC|;TYPE=PLATED|T1C1.|;TYPE=NON_PLATED|T2C2.|%|T1|X1.Y1.|T2|X2.|M30");
        QVERIFY(parted.holes.at(0).plating == Plated && parted.holes.at(1).plating == Unplated && !parted.span);
        const auto blind = read("M48|; #@! TF.FileFunction,Plated,4,3,Blind|METRIC|T1C1.|%|T1|X1.Y1.|M30");
        QVERIFY(blind.holes.at(0).plating == Plated && blind.span == (LayerSpan{{3}, {4}}));
    }

    void aStopStepsToTheNextToolOfTheComments() {
        const auto file = read(";  Holesize 1. = 10.000000 Tolerance = +0.0/-0.0 PLATED MILS Quantity = 1|"
                               ";  Holesize 2. = 100.000000 Tolerance = +0.0/-0.0 NON_PLATED MILS Quantity = 1|"
                               "%|G90|X01000Y00500|M00|X02000Y00500|M30");
        QCOMPARE(file.holes.at(0).shape, Shape::circle(at(25.4, 12.7), 0.254_mm));
        QCOMPARE(file.holes.at(1).shape, Shape::circle(at(50.8, 12.7), 2.54_mm));
        QCOMPARE(file.holes.at(1).plating, excellon::Plating::Unplated);
    }

    void damageIsReported() {
        const auto file = read("M48|METRIC|T1C1.|%|T1|M25|X1.Y1.|X2.Y?|M01|M02X5.M80|X3.Y1.");
        QVERIFY(file.damaged);
        QCOMPARE(file.holes.size(), 2U);
        QVERIFY(std::ranges::equal(file.diagnostics, std::array{8U, 10U, 11U}, {},
                                   [](const Diagnostic& entry) { return entry.source.line; }));
    }

    void recognition() {
        QVERIFY(excellon::isExcellon("; holes\nM48\nMETRIC\n%\nM30\n"));
        QVERIFY(excellon::isExcellon("%\nT1C.01\nX0151Y01955\n"));
        QVERIFY(!excellon::isExcellon("Drill Listing\n====\nDrill: .01 Tool: 1\nX 151 Y 195\nX 185 Y 205\n"));
        QVERIFY(!excellon::isExcellon("%\nG21\nM03\nG00 X1 Y1\nG01 Z-1\n"));
    }
};

} // namespace

COPPERTRACE_TEST(ExcellonTest)

} // namespace coppertrace::testing

#include "excellon_test.moc"
