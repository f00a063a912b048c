#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/render/paint/job_painter.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QWheelEvent>

namespace coppertrace::testing {
namespace {

class CanvasTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Canvas& canvas() const { return m_driver->bench().canvas; }

    void wheelAt(Point place, int notches) {
        const QPointF pixel = m_driver->pixelOf(place);
        QWheelEvent event(pixel, pixel, {}, {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(canvas().view().viewport(), &event);
    }

    // Through the window, as the system sends them. The touch takes place at the end of the statement.
    [[nodiscard]] QTest::QTouchEventSequence touch() const {
        return QTest::touchEvent(m_driver->window().windowHandle(), m_screen.get());
    }
    [[nodiscard]] QPoint onWindow(Point place) const {
        return canvas().view().viewport()->mapTo(&m_driver->window(), m_driver->pixelOf(place));
    }

    std::unique_ptr<QPointingDevice> m_screen{QTest::createTouchDevice()};
    ScratchFolder m_folder;
    std::unique_ptr<WindowDriver> m_driver;

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_driver = std::make_unique<WindowDriver>(Launch{.files = {m_folder.write("sample.ipc", sampleBoard())}});
    }

    void cleanup() { m_driver.reset(); }

    void aClickLightsTheNetOnEveryLayerOfThatImageOnly() {
        const QColor otherNet = m_driver->colourAt(at(20, 14));
        const QColor farTrack = m_driver->colourAt(at(25, 10));
        const QColor otherImage = m_driver->colourAt(at(75, 10));
        m_driver->click(at(10, 10));
        QCOMPARE(m_driver->litNames(), QStringList{"CLK"});
        QCOMPARE(m_driver->colourAt(at(15, 10)), litColour(0));
        QVERIFY(m_driver->colourAt(at(25, 10)).lightness() > farTrack.lightness());
        QVERIFY(m_driver->colourAt(at(20, 14)).lightness() < otherNet.lightness());
        QVERIFY(m_driver->colourAt(at(75, 10)).lightness() < otherImage.lightness());
    }

    void aTurnedOverImageShowsItsBottomOnTop() {
        m_driver->click(at(90, 14));
        QCOMPARE(m_driver->litNames(), QStringList{"<b>&X"});
        QCOMPARE(m_driver->bench().selection.focus()->image, 2);
        m_driver->click(at(75, 10));
        QCOMPARE(m_driver->colourAt(at(75, 10)), litColour(0));
    }

    void clickingAgainTakesWhatLiesBeneath() {
        m_driver->click(at(10, 14));
        QCOMPARE(m_driver->litNames(), QStringList{"DATA"});
        m_driver->click(at(10, 14));
        QCOMPARE(m_driver->litNames(), QStringList{"<b>&X"});
        QCOMPARE(m_driver->bench().selection.highlights().front().tree, (std::vector{Segment{at(10, 14), at(30, 24)}}));
    }

    void controlAddsAndRemovesNetsAndEscapeClears() {
        m_driver->click(at(15, 10));
        m_driver->click(at(20, 14), Qt::ControlModifier);
        QCOMPARE(m_driver->colourAt(at(15, 10)), litColour(0));
        QCOMPARE(m_driver->colourAt(at(25, 14)), litColour(1));
        m_driver->click(at(15, 10), Qt::ControlModifier);
        QCOMPARE(m_driver->litNames(), QStringList{"DATA"});
        m_driver->press(Qt::Key_Escape);
        QCOMPARE(m_driver->litNames(), QStringList());
    }

    void aPadWithNoSizeIsSeenAndClicked() {
        QVERIFY(m_driver->colourAt(at(20, 24)) != m_driver->colourAt(at(20, 20)));
        m_driver->click(at(20, 24));
        QCOMPARE(m_driver->litNames(), QStringList{"TP1-1"});
    }

    void hoverNamesWhatIsUnderThePointer() {
        m_driver->hover(at(70, 10));
        QTRY_COMPARE(m_driver->find<QLabel>("underPointer").text(), QString("R1-1 · CLK · L1"));
    }

    void flipKeepsTheSpotUnderThePointerAndMirrors() {
        m_driver->hover(at(10, 10));
        const QPoint before = m_driver->pixelOf(at(10, 10));
        m_driver->press(Qt::Key_Space);
        QCOMPARE(canvas().side(), Side::Bottom);
        QVERIFY((m_driver->pixelOf(at(10, 10)) - before).manhattanLength() <= 3);
        QVERIFY(m_driver->pixelOf(at(12, 10)).x() < before.x());
        QVERIFY(m_driver->pixelOf(at(10, 12)).y() < before.y());
        m_driver->click(at(10, 14));
        QCOMPARE(m_driver->litNames(), QStringList{"<b>&X"});
    }

    void rotateTurnsAQuarterCounterClockwise() {
        m_driver->press(Qt::Key_R);
        const QPoint step = m_driver->pixelOf(at(30, 10)) - m_driver->pixelOf(at(10, 10));
        QVERIFY(step.x() == 0 && step.y() < 0);
    }

    void theWheelZoomsAtThePointerAndHomeFitsAgain() {
        const QPoint fixed = m_driver->pixelOf(at(30, 14));
        const QPoint far = m_driver->pixelOf(at(90, 14));
        wheelAt(at(30, 14), 3);
        QVERIFY((m_driver->pixelOf(at(30, 14)) - fixed).manhattanLength() <= 4);
        QVERIFY(m_driver->pixelOf(at(90, 14)).x() - fixed.x() > 2 * (far.x() - fixed.x()));
        m_driver->press(Qt::Key_Home);
        QCOMPARE(m_driver->pixelOf(at(90, 14)), far);
    }

    void aDragPansBothSidesAndSelectsNothing() {
        m_driver->press(Qt::Key_B);
        m_driver->waitUntilIdle();
        const QList<BoardView*> views = canvas().findChildren<BoardView*>();
        const QPoint from = m_driver->pixelOf(at(10, 10));
        const QPointF mirrored = views[1]->pixelOf(at(10, 10));
        QTest::mousePress(views[0]->viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(views[0]->viewport(), from + QPoint(40, 30));
        QTest::mouseRelease(views[0]->viewport(), Qt::LeftButton, {}, from + QPoint(40, 30));
        QVERIFY((m_driver->pixelOf(at(10, 10)) - from - QPoint(40, 30)).manhattanLength() <= 3);
        QVERIFY((views[1]->pixelOf(at(10, 10)) - mirrored - QPointF(-40, 30)).manhattanLength() <= 3);
        QCOMPARE(m_driver->litNames(), QStringList());
    }

    void aTapLightsTheNetThoughTheFingerIsOffAndRolls() {
        const QPoint edge = onWindow(at(15, 9.7));
        touch().press(0, edge + QPoint(0, 11));
        touch().move(0, edge + QPoint(5, 16));
        touch().release(0, edge + QPoint(5, 16));
        QCOMPARE(m_driver->litNames(), QStringList{"CLK"});
        QCOMPARE(onWindow(at(15, 9.7)), edge);
    }

    void oneFingerPansAndSelectsNothing() {
        const QPoint from = onWindow(at(10, 10));
        touch().press(0, from);
        touch().move(0, from + QPoint(30, 10));
        touch().move(0, from + QPoint(60, 40));
        touch().release(0, from + QPoint(60, 40));
        QVERIFY((onWindow(at(10, 10)) - from - QPoint(60, 40)).manhattanLength() <= 2);
        QCOMPARE(m_driver->litNames(), QStringList());
    }

    void aPinchKeepsTheBoardUnderBothFingers() {
        const QPoint left = onWindow(at(10, 10));
        const QPoint right = onWindow(at(30, 10));
        const QPoint newLeft = left + QPoint(-20, 30);
        const QPoint newRight = right + QPoint(130, 30);
        touch().press(0, left);
        touch().move(0, left).press(1, right);
        touch().move(0, newLeft).move(1, newRight);
        touch().release(0, newLeft).move(1, newRight);
        touch().release(1, newRight);
        QVERIFY((onWindow(at(10, 10)) - newLeft).manhattanLength() <= 4);
        QVERIFY((onWindow(at(30, 10)) - newRight).manhattanLength() <= 4);
        QCOMPARE(m_driver->litNames(), QStringList());
    }

    void aHeldFingerListsWhatIsUnderIt() {
        touch().press(0, onWindow(at(10, 14)));
        QTRY_VERIFY(qobject_cast<QMenu*>(QApplication::activePopupWidget()));
        touch().release(0, onWindow(at(10, 14)));
        QCoreApplication::processEvents();
        QVERIFY(QApplication::activePopupWidget());
        QCOMPARE(m_driver->litNames(), QStringList());
    }

    void aHiddenLayerLeavesTheScreen() {
        const QColor bare = m_driver->colourAt(at(20, 20));
        QVERIFY(m_driver->colourAt(at(15, 10)) != bare);
        Appearance appearance = m_driver->bench().display.appearance();
        appearance.layers.front().visible = false;
        m_driver->bench().display.setAppearance(appearance);
        QCOMPARE(m_driver->colourAt(at(15, 10)), bare);
    }

    void anArrowLeadsToAPointOffScreen() {
        m_driver->click(at(10, 14));
        canvas().showArea(Box::around(at(10, 14)));
        m_driver->waitUntilIdle();
        BoardView& view = canvas().view();
        const QPoint atRightEdge(view.width() - 12, m_driver->pixelOf(at(10, 14)).y());
        QCOMPARE(view.jumpTargetAt(atRightEdge), std::optional(at(30, 14)));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, atRightEdge);
        QVERIFY((m_driver->pixelOf(at(30, 14)) - view.rect().center()).manhattanLength() <= 3);
    }

    void theRulerSnapsToCentres() {
        m_driver->press(Qt::Key_M);
        m_driver->click(at(10.3, 10.2));
        m_driver->click(at(9.8, 14.3));
        QCOMPARE(canvas().annotations().front().text, QString("4.000 mm"));
        m_driver->press(Qt::Key_U);
        QCOMPARE(canvas().annotations().front().text, QString("0.1575 in"));
    }

    void aScanFiresNoShortcuts() {
        m_driver->scan("RB M42");
        QCOMPARE(canvas().view().viewpoint().quarterTurns, 0);
        QCOMPARE(canvas().side(), Side::Top);
        QVERIFY(!canvas().isSideBySide());
    }

    void tilesMatchDirectPainting() {
        wheelAt(at(20, 12), 4);
        m_driver->waitUntilIdle();
        BoardView& view = canvas().view();
        const QImage tiled = view.viewport()->grab().toImage().convertToFormat(QImage::Format_RGB32);
        QImage direct(tiled.size(), QImage::Format_RGB32);
        QPainter painter(&direct);
        paintJob(painter, *m_driver->bench().document.job(), m_driver->bench().display.appearance(), view.frame());
        painter.end();
        int different = 0;
        for (int y = 50; y < tiled.height() - 50; ++y) { // clear of the side badge and the scale bar
            for (int x = 0; x < tiled.width(); ++x) {
                different += std::abs(qRed(tiled.pixel(x, y)) - qRed(direct.pixel(x, y))) > 48 ? 1 : 0;
            }
        }
        // One seam would be some 500 pixels; the image's number is not in the direct picture.
        QVERIFY2(different < 200, QByteArray::number(different));
    }
};

COPPERTRACE_TEST(CanvasTest)

} // namespace
} // namespace coppertrace::testing

#include "canvas_test.moc"
