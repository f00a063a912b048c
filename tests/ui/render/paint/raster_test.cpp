#include "core/geometry/distance.h"
#include "tests/support/random_shape.h"
#include "tests/support/testing.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/render/paint/raster.h"

#include <QPainter>

namespace coppertrace::testing {
namespace {

// The random shapes reach beyond the image on every side.
const QTransform rasterToPixels = QTransform::fromTranslate(-9.3, 70.6).scale(10, -10);
constexpr int rasterSize = 60;

// Null where the shape is left to QPainter.
QImage rastered(const Shape& shape, QRgb colour = 0xffff'ffff, std::span<const Box> ringBounds = {}) {
    QImage image(rasterSize, rasterSize, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    const bool filled = Raster::on(painter, rasterToPixels).value().fill(shape, colour, 0, ringBounds);
    painter.end();
    return filled ? image : QImage();
}

double sampledCover(const Shape& shape, int x, int y) {
    constexpr int across = 4;
    static const QTransform toBoard = rasterToPixels.inverted();
    int covered = 0;
    for (int down = 0; down < across; ++down) {
        for (int right = 0; right < across; ++right) {
            const QPointF place = toBoard.map(QPointF(x + (right + 0.5) / across, y + (down + 0.5) / across));
            covered += covers(shape, at(place.x(), place.y())) ? 1 : 0;
        }
    }
    return static_cast<double>(covered) / (across * across);
}

double inkIn(const QImage& image) {
    double ink = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            ink += qAlpha(image.pixel(x, y)) / 255.0;
        }
    }
    return ink;
}

class RasterTest : public QObject {
    Q_OBJECT

private slots:
    void coversEachPixelAsTheShapeDoes() {
        std::mt19937 random(7);
        for (int checked = 0; checked < 40;) {
            Shape shape = randomShape(random);
            // What is under two pixels is drawn as a dot or a hairline.
            shape.radius = std::holds_alternative<Polygon>(shape.core) ? Length() : std::max(shape.radius, 0.12_mm);
            const QImage image = rastered(shape);
            checked += image.isNull() ? 0 : 1;
            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x) {
                    QVERIFY2(std::abs(qAlpha(image.pixel(x, y)) / 255.0 - sampledCover(shape, x, y)) < 0.3,
                             qPrintable(QStringLiteral("shape %1 at %2, %3").arg(checked).arg(x).arg(y)));
                }
            }
        }
    }

    void holesAreEmptyWhicheverWayTheyRun() {
        const auto square = [](double x, double y, double size) {
            return Ring{at(x, y), at(x + size, y), at(x + size, y + size), at(x, y + size)};
        };
        std::vector<Ring> rings{square(-50, -50, 100), square(2, 2, 1), square(4, 4, 1.5), square(-9, 3, 1)};
        std::ranges::reverse(rings[2]);
        std::vector<Box> bounds;
        std::ranges::transform(rings, std::back_inserter(bounds), boundsOfRing);
        const QImage image = rastered({Polygon(rings)});
        QVERIFY(std::abs(inkIn(image) - (rasterSize * rasterSize - 100 - 225)) < 1);
        QCOMPARE(rastered({Polygon(rings)}, 0xffff'ffff, bounds), image);
    }

    void theSmallestCopperStaysInSight() {
        QVERIFY(inkIn(rastered(Shape::circle(at(3, 3), 0.001_mm))) > 0.35);
        // Forty pixels along, at no less than half strength.
        const double hairline = inkIn(rastered(Shape::line(at(2, 2), at(3, 6), 0.001_mm)));
        QVERIFY(hairline > 20 && hairline < 40);
    }

    void mixesATranslucentColour() {
        const QImage image = rastered(Shape::circle(at(3, 3), 50_mm), qRgba(200, 100, 0, 128));
        QCOMPARE(*reinterpret_cast<const QRgb*>(image.constBits()), qRgba(100, 50, 0, 128));
    }

    void keepsWithinThePaintersClip() {
        QImage image(rasterSize, rasterSize, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setClipRect(10, 20, 30, 5);
        QVERIFY(Raster::on(painter, rasterToPixels).value().fill(Shape::circle(at(3, 3), 50_mm), 0xffff'ffff, 0));
        QCOMPARE(inkIn(image), 150);
    }
};

COPPERTRACE_TEST(RasterTest)

} // namespace
} // namespace coppertrace::testing

#include "raster_test.moc"
