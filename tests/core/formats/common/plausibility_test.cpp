#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

// Lines 2 to 13: six parts along the diagonal of a board 60 by 50 mm.
QByteArray sixParts() {
    QByteArray records;
    for (int part = 0; part < 6; ++part) {
        const QByteArray ref = 'R' + QByteArray::number(part);
        records += surfacePadRecord("A", ref + "-1", 2000 + part * 10'000, 2000 + part * 9000) +
                   surfacePadRecord("B", ref + "-2", 4000 + part * 10'000, 2000 + part * 9000);
    }
    return records;
}

QByteArray edgeOfSize(int width, int height) {
    return QString::asprintf("389BOARD_EDGE     X100 X0Y0 X%dY0 X%dY%d X0Y%d X0Y0\n", width, width, height, height)
        .toLatin1();
}

// Or the count, where there is not just one.
QString onlyWarningOf(const QByteArray& records, const OpenOptions& options = {}) {
    const QStringList warnings = warningsOf(readTexts({metricNetlist(records)}, options));
    return warnings.size() == 1 ? warnings.front() : QString::number(warnings.size());
}

} // namespace

class PlausibilityTest : public QObject {
    Q_OBJECT

private slots:
    void findsNothingInASoundBoard() { QCOMPARE(onlyWarningOf(sixParts() + edgeOfSize(60'000, 50'000)), "0"); }

    void blamesTheFirstStrayAndFitsTheViewWithoutIt() {
        for (const QByteArray& stray : {surfacePadRecord("A", "X1-1", 900'000, 0),
                                        QByteArray("378A              L01 X200 X2000Y2000 X900000\n")}) {
            for (const QByteArray& edge : {edgeOfSize(60'000, 50'000), QByteArray()}) {
                const QByteArray records = sixParts() + stray + edge;
                QVERIFY2(onlyWarningOf(records).startsWith("14: Copper, points or outlines lie"),
                         qPrintable(onlyWarningOf(records)));
                QVERIFY(boundsOf(readTexts({metricNetlist(records)})).width() <= 60_mm);
            }
        }
    }

    void blamesAnEdgeThatMissesThePoints() {
        QVERIFY(
            onlyWarningOf(sixParts() + edgeOfSize(600, 500)).startsWith("14: All points lie outside the board edge"));
    }

    void doubtsAnAbsurdSize() {
        QVERIFY(onlyWarningOf(sixParts() + edgeOfSize(900'000, 50'000), {.units = FileUnits::Inch})
                    .contains("2286 × 127 mm"));
    }

    void blamesThePinThatMakesAPartSpanTheBoard() {
        QVERIFY(
            onlyWarningOf(sixParts() + surfacePadRecord("C", "R0-3", 50'000, 40'000)).startsWith("14: The part R0"));
    }

    void doubtsShortsByTheHundred() {
        QByteArray records;
        for (int net = 0; net < 120; ++net) {
            records +=
                surfacePadRecord(QByteArray::number(net), 'P' + QByteArray::number(net) + "-1", net * 1000, 0, 500, 0);
        }
        QCOMPARE(onlyWarningOf(records + "378X              L01 X200 X0Y0 X9000\n"), "0");
        QVERIFY(onlyWarningOf(records + "378X              L01 X200 X0Y0 X120000\n").contains("At least 120 pairs"));
    }
};

COPPERTRACE_TEST(PlausibilityTest)

} // namespace coppertrace::testing

#include "plausibility_test.moc"
