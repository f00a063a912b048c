#include "core/analysis/places/place_names.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

// U1 has pins 8 to 11 in a row at y = 10. C7 lies at (30, 10) on top, and C8 at (30, 30) underneath.
Job landmarkJob() {
    BoardBuilder builder(4);
    for (int pin = 8; pin <= 11; ++pin) {
        builder.pad(QStringLiteral("N%1").arg(pin), QStringLiteral("U1-%1").arg(pin), {at(pin, 10), 0.6_mm, 2_mm, {}});
    }
    builder.roundPad("N8", "C7-1", at(29.5, 10), 0.5_mm);
    builder.roundPad("N9", "C7-2", at(30.5, 10), 0.5_mm);
    builder.roundPad("N8", "C8-1", at(29.5, 30), 0.5_mm, Side::Bottom);
    builder.roundPad("N9", "C8-2", at(30.5, 30), 0.5_mm, Side::Bottom);
    builder.hole("N8", "", at(27, 10), 0.6_mm, 0.3_mm);
    builder.board().outlines.push_back({.vertices = {at(0, 0), at(100, 0), at(100, 80), at(0, 80), at(0, 0)}});
    return builder.job();
}

class PlaceNamesTest : public QObject {
    Q_OBJECT

    const Job m_job = landmarkJob();
    const Board& m_board = m_job.boards.front();

private slots:
    void aPlaceIsNamedByWhatCanBeSeen_data() {
        QTest::addColumn<int>("layer");
        QTest::addColumn<QPointF>("place");
        QTest::addColumn<QString>("name");
        QTest::newRow("pins in numeric order") << 1 << QPointF(9.55, 10) << "between U1-9 and U1-10";
        QTest::newRow("on a pad") << 1 << QPointF(11, 10.5) << "at U1-11";
        QTest::newRow("via") << 1 << QPointF(27.4, 10) << "via 3 mm left of C7";
        QTest::newRow("pin of a large part") << 1 << QPointF(8, 14) << "4 mm above U1-8";
        QTest::newRow("diagonal") << 1 << QPointF(33, 6) << "5 mm below and right of C7";
        QTest::newRow("the bottom is mirrored") << 4 << QPointF(26, 30) << "4 mm right of C8";
        QTest::newRow("inner layer") << 2 << QPointF(30, 12.5) << "2.5 mm above C7";
        QTest::newRow("no part near") << 1 << QPointF(88, 75)
                                      << "12 mm from the right edge and 5 mm from the upper edge";
        QTest::newRow("no part on that side")
            << 4 << QPointF(4, 6) << "4 mm from the right edge and 6 mm from the lower edge";
    }

    void aPlaceIsNamedByWhatCanBeSeen() {
        QFETCH(int, layer);
        QFETCH(QPointF, place);
        QTEST(nameOfPlace(m_board, {layer}, at(place.x(), place.y())), "name");
    }

    void onlyTheFaultsNetsAreAtThePlace() {
        const std::array nets{NetOrPad::of(m_board, PointId(1))};
        QCOMPARE(nameOfPlace(m_board, {1}, at(9.5, 10), nets), "at U1-9");
    }

    void theLandmarkIsWhatTheNameCountsFrom() {
        QCOMPARE(landmarkOfPlace(m_board, {1}, at(33, 6)).value().position, at(30, 10));
        QCOMPARE(landmarkOfPlace(m_board, {1}, at(8, 14)).value().name, "U1-8");
        QVERIFY(!landmarkOfPlace(m_board, {1}, at(9.5, 10)));
    }

    void directionsFollowThePicture() {
        const PointId via(8);
        QCOMPARE(nameOfPoint(m_board, via, Side::Top), "via 3 mm left of C7");
        const Placement turned{.rotation = Angle::fromDegrees(90), .offset = at(50, 50)};
        QCOMPARE(nameOfPoint(m_board, via, Side::Top, {.placement = turned}), "via 3 mm below C7");
        // A board that is turned over shows its top side when the panel is turned over too.
        QCOMPARE(nameOfPoint(m_board, via, Side::Top, {.placement = {.mirrored = true}}), "via 3 mm left of C7");
        QCOMPARE(nameOfPoint(m_board, via, Side::Top, {.unit = DisplayUnit::Mil}), "via 120 mil left of C7");
    }

    void aLayersNumberIsNotMistakenForItsName() {
        Job job = landmarkJob();
        job.layers[2].name = "L10";
        QCOMPARE(fullNameOfLayer(job, {3}), "inner layer 3 (L10 in the file)");
        QCOMPARE(fullNameOfLayer(job, {4}), "bottom side");
    }
};

COPPERTRACE_TEST(PlaceNamesTest)

} // namespace
} // namespace coppertrace::testing

#include "place_names_test.moc"
