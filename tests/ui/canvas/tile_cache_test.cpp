#include "core/demo/demo_job.h"
#include "core/model/lookup.h"
#include "tests/support/testing.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/highlight.h"
#include "ui/render/paint/job_painter.h"

#include <QPainter>

namespace coppertrace::testing {
namespace {

constexpr QSize screenPixels(1000, 800);

QImage screenPainted(double ratio, const std::function<void(QPainter&)>& paint) {
    QImage image(screenPixels, QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    image.fill(Qt::black);
    QPainter painter(&image);
    paint(painter);
    painter.end();
    return image;
}

QImage sharpScreen(TileCache& tiles, const Frame& frame, double ratio = 1) {
    QImage image;
    const auto paintsSharp = [&] {
        image = screenPainted(ratio, [&](QPainter& painter) { tiles.paint(painter, frame); });
        return tiles.isSharp();
    };
    return QTest::qWaitFor(paintsSharp, 120'000) ? image : QImage();
}

int unlikePixels(const QImage& one, const QImage& other) {
    int count = 0;
    for (int y = 0; y < screenPixels.height(); ++y) {
        const uchar* ours = one.constScanLine(y);
        const uchar* theirs = other.constScanLine(y);
        for (int x = 0; x < 4 * screenPixels.width(); x += 4) {
            const int apart = std::abs(ours[x] - theirs[x]) + std::abs(ours[x + 1] - theirs[x + 1]) +
                              std::abs(ours[x + 2] - theirs[x + 2]);
            count += apart > 48 ? 1 : 0;
        }
    }
    return count;
}

TileCache::Source plainSource(const QColor& colour) {
    return [colour](QPainter& painter, const Frame& frame, const Progress& /*progress*/) {
        painter.fillRect(frame.area, colour);
        painter.fillRect(0, 0, 1, 1, Qt::white); // or the tile would take no memory
    };
}

class TileCacheTest : public QObject {
    Q_OBJECT

    // Tiles lie on whole device pixels, so this frame does too.
    [[nodiscard]] Frame frameOf(double devicePixelsPerMillimetre, Side side, double ratio = 1) const {
        const QPointF centre = toScene(boundsOf(*m_job, m_job->primaryImage()).centre());
        const QTransform exact = Viewpoint{centre, devicePixelsPerMillimetre, side}.toPixels({{}, screenPixels});
        const QTransform whole(exact.m11(), 0, 0, exact.m22(), std::round(exact.dx()), std::round(exact.dy()));
        return {whole * QTransform::fromScale(1 / ratio, 1 / ratio), QRectF({}, QSizeF(screenPixels) / ratio), side};
    }

    [[nodiscard]] TileCache::Source sourceOf(const Appearance& appearance, std::vector<Highlight> lit = {}) const {
        return [job = m_job, appearance, lit = std::move(lit)](QPainter& painter, const Frame& frame,
                                                               const Progress& progress) {
            paintJob(painter, *job, appearance, frame, progress);
            paintHighlights(painter, *job, lit, appearance.inks, frame, progress);
        };
    }

    // QPainter may place a letter that is cut by a tile's edge a pixel off. One seam would be 800 pixels.
    static void compareWithDirect(TileCache& tiles, const TileCache::Source& source, const Frame& frame,
                                  double ratio = 1) {
        const QImage tiled = sharpScreen(tiles, frame, ratio);
        QVERIFY(!tiled.isNull());
        const int unlike =
            unlikePixels(tiled, screenPainted(ratio, [&](QPainter& painter) { source(painter, frame, {}); }));
        QVERIFY2(unlike < 100, QByteArray::number(unlike));
    }

    std::shared_ptr<const Job> m_job;

private slots:
    void initTestCase() { m_job = std::make_shared<const Job>(makeDemoJob()); }

    void matchesDirectPainting_data() {
        QTest::addColumn<double>("ratio");
        QTest::addColumn<double>("zoom");
        for (const double ratio : {1.0, 1.25, 1.5, 2.0}) {
            for (const double zoom : {3.1, 17.3, 90.7}) {
                QTest::addRow("%g at %g", ratio, zoom) << ratio << zoom;
            }
        }
    }

    void matchesDirectPainting() {
        QFETCH(const double, ratio);
        QFETCH(const double, zoom);
        const Image& image = m_job->primaryImage();
        const BoardItem net{image.number, resolveNet(m_job->boardOf(image), demoNetName())};
        const auto source = sourceOf(Appearance::of(*m_job), {Highlight::of(*m_job, net, litColour(0))});
        TileCache tiles(QImage::Format_RGB32);
        tiles.setSource(source, toScene(boundsOf(*m_job)), TileCache::OldTiles::Drop);
        compareWithDirect(tiles, source, frameOf(zoom, Side::Top, ratio), ratio);
    }

    // Each change comes while the tiles round the view are still being painted.
    void keepsNoTileOfAnotherLayerSideOrScreen() {
        TileCache tiles(QImage::Format_RGB32);
        Appearance appearance = Appearance::of(*m_job);
        const auto change = [&] {
            tiles.setSource(sourceOf(appearance), toScene(boundsOf(*m_job)), TileCache::OldTiles::StandIn);
        };
        change();
        compareWithDirect(tiles, sourceOf(appearance), frameOf(20, Side::Top));
        appearance.layers.front().visible = false;
        change();
        compareWithDirect(tiles, sourceOf(appearance), frameOf(20, Side::Top));
        compareWithDirect(tiles, sourceOf(appearance), frameOf(20, Side::Bottom));
        appearance.inks.board = Qt::white;
        change();
        compareWithDirect(tiles, sourceOf(appearance), frameOf(20, Side::Bottom));
        compareWithDirect(tiles, sourceOf(appearance), frameOf(20, Side::Bottom, 2), 2);
    }

    void scalesOldTilesButNeverThoseOfTheOtherSide() {
        TileCache tiles(QImage::Format_RGB32);
        tiles.setSource(plainSource(Qt::red), {}, TileCache::OldTiles::Drop);
        sharpScreen(tiles, frameOf(20, Side::Top));
        const auto firstColour = [&](const Frame& frame) {
            return screenPainted(1, [&](QPainter& painter) { tiles.paint(painter, frame); }).pixelColor(500, 400);
        };
        QCOMPARE(firstColour(frameOf(26, Side::Top)), QColor(Qt::red));
        QVERIFY(!tiles.isSharp());
        QCOMPARE(firstColour(frameOf(26, Side::Bottom)), QColor(Qt::black));
    }

    void staysWithinItsMemory() {
        constexpr qsizetype tileBytes = qsizetype{4} * TileCache::tilePixels * TileCache::tilePixels;
        constexpr qsizetype inView = 16; // at most, of 1000 by 800 pixels
        TileCache tiles(QImage::Format_RGB32);
        tiles.setSource(plainSource(Qt::red), {0, 0, 0.01, 0.01}, TileCache::OldTiles::Drop);
        qsizetype most = 0;
        for (int step = 0; step < 36; ++step) {
            const int zoom = 1 + step / 12;
            sharpScreen(tiles, {QTransform(zoom, 0, 0, zoom, 100 - 1200.0 * (step % 12), 100), {{}, screenPixels}});
            most = std::max(most, tiles.bytes());
        }
        QVERIFY(most >= TileCache::maxTiles * tileBytes);
        QVERIFY(most <= (TileCache::maxTiles + 2 * inView) * tileBytes);
    }
};

COPPERTRACE_TEST(TileCacheTest)

} // namespace
} // namespace coppertrace::testing

#include "tile_cache_test.moc"
