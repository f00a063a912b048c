#include "tests/support/board_builder.h"
#include "tests/support/testing.h"
#include "ui/render/paint/picture.h"

#include <QPainter>

namespace coppertrace::testing {
namespace {

// 40 mm across 800 pixels, with the origin in the middle.
QImage paintedPicture(const Job& job, const std::vector<Highlight>& lit, const std::vector<Annotation>& marks = {},
                      const Inks& inks = {}) {
    Picture picture{Appearance::of(job), {.pixelsPerMillimetre = 20}, lit, marks};
    picture.appearance.inks = inks;
    QImage image(800, 800, QImage::Format_RGB32);
    QPainter painter(&image);
    paintPicture(painter, image.rect(), job, picture, PictureOutput::Pixels);
    painter.end();
    return image;
}

int pixelsWhere(const QImage& image, const QRect& area, const std::function<bool(QPoint)>& isWanted) {
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            count += image.valid(x, y) && isWanted({x, y}) ? 1 : 0;
        }
    }
    return count;
}

class LegibilityTest : public QObject {
    Q_OBJECT

private slots:
    void aTagKeepsOffTheLitCopper() {
        // Tracks leave the pad towards three of the four corners.
        BoardBuilder builder;
        builder.roundPad("N", "U1-7", {}, 1.6_mm);
        for (const Point end : {at(15, 6), at(-15, 6), at(15, -6)}) {
            builder.track("N", 1, {{}, end}, 0.5_mm);
        }
        const Job job = builder.job();
        const std::vector lit{Highlight::of(job, {1, NetId(0)}, litColour(0))};
        const QImage plain = paintedPicture(job, lit);
        const QImage marked = paintedPicture(
            job, lit, {{Annotation::Kind::Pointer, {{}}, "A  U1-7", Qt::red, true, {}, Box::around({}, 0.8_mm)}});
        QVERIFY(pixelsWhere(marked, marked.rect(), [&](QPoint p) { return marked.pixelColor(p) == Qt::red; }) > 1500);
        // Only the ring crosses the tracks, and it goes round the pad and its number.
        QVERIFY(pixelsWhere(marked, marked.rect(), [&](QPoint p) {
                    return plain.pixelColor(p) == litColour(0) && marked.pixel(p) != plain.pixel(p) &&
                           (p - QPoint(400, 400)).manhattanLength() > 45;
                }) == 0);
        QCOMPARE(marked.copy(389, 389, 22, 22), plain.copy(389, 389, 22, 22));
    }

    void aPassivesNameStaysBrightOnALitPlane() {
        BoardBuilder builder(4);
        for (int layer = 1; layer <= 4; ++layer) {
            builder.copper("GND", layer, Shape::rectangle({{}, 30_mm, 30_mm}));
        }
        builder.pad("A", "C12-1", {at(-0.8, 0), 0.8_mm, 0.9_mm});
        builder.pad("B", "C12-2", {at(0.8, 0), 0.8_mm, 0.9_mm});
        const Job job = builder.job();
        const QImage image = paintedPicture(job, {Highlight::of(job, {1, NetId(0)}, litColour(0))});
        QVERIFY(pixelsWhere(image, {385, 392, 30, 16}, [&](QPoint p) { return qGray(image.pixel(p)) > 190; }) > 10);
        QVERIFY(qGray(image.pixel(200, 200)) < 85);
    }

    void aLitNetKeepsToTheLayersAskedFor() {
        BoardBuilder builder(4);
        for (int layer = 1; layer <= 4; ++layer) {
            builder.track("N", layer, {at(-10, layer), at(10, layer)}, 0.5_mm);
        }
        const Job job = builder.job();
        Highlight lit = Highlight::of(job, {1, NetId(0)}, litColour(0));
        lit.keepLayers(job, {false, false, true, false}, Side::Top);
        const QImage image = paintedPicture(job, {lit});
        const QImage dimmed = paintedPicture(job, {Highlight{.boardItem = {1, NetId(0)}}});
        for (int layer = 1; layer <= 4; ++layer) {
            const QPoint pixel(400, 400 - 20 * layer);
            QCOMPARE(image.pixelColor(pixel), layer == 3 ? litColour(0) : dimmed.pixelColor(pixel));
        }
    }

    void litColoursAreDarkEnoughForALightBoard() {
        BoardBuilder builder;
        builder.track("N", 1, {at(-10, 0), at(10, 0)}, 1_mm);
        const Job job = builder.job();
        for (int index = 0; index < 6; ++index) {
            const QImage image =
                paintedPicture(job, {Highlight::of(job, {1, NetId(0)}, litColour(index))}, {}, Inks::paper());
            QCOMPARE(image.pixelColor(400, 300), QColor(Qt::white));
            QVERIFY(qGray(image.pixel(400, 400)) < 170);
        }
    }
};

COPPERTRACE_TEST(LegibilityTest)

} // namespace
} // namespace coppertrace::testing

#include "legibility_test.moc"
