#include "ui/canvas/tile_cache.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr int tilePixels = 384;
constexpr qsizetype mostTiles = 96; // 54 MB; a view that needs more keeps just those around it

QRect pixelsOfTile(QPoint tile) {
    return {tile * tilePixels, QSize(tilePixels, tilePixels)};
}

QRect tilesOver(const QRectF& pixels) {
    const auto tileAt = [](double pixel) { return static_cast<int>(std::floor(pixel / tilePixels)); };
    return {QPoint(tileAt(pixels.left()), tileAt(pixels.top())),
            QPoint(tileAt(pixels.right() - 0.01), tileAt(pixels.bottom() - 0.01))};
}

std::vector<QPoint> tilesIn(const QRect& range) {
    std::vector<QPoint> tiles;
    for (int y = range.top(); y <= range.bottom(); ++y) {
        for (int x = range.left(); x <= range.right(); ++x) {
            tiles.emplace_back(x, y);
        }
    }
    return tiles;
}

bool isBlank(const QImage& image) {
    const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
    return std::all_of(pixels, pixels + image.sizeInBytes() / sizeof(QRgb), [](QRgb pixel) { return pixel == 0; });
}

void sortFarthestFirst(std::vector<QPoint>& tiles, const QRect& inView) {
    std::ranges::sort(tiles, std::greater(), [&inView](QPoint tile) {
        return std::pair(!inView.contains(tile),
                         (2 * tile - inView.topLeft() - inView.bottomRight()).manhattanLength());
    });
}

} // namespace

TileCache::TileCache(QImage::Format format)
    : m_format(format), m_levelWanted(std::make_shared<std::atomic<bool>>(true)) {
    m_threads.setMaxThreadCount(std::clamp(QThread::idealThreadCount(), 1, 6));
    m_announce.setSingleShot(true);
    m_announce.setInterval(40);
    connect(&m_announce, &QTimer::timeout, this, &TileCache::tileArrived);
    m_threads.setThreadPriority(QThread::LowPriority);
}

TileCache::~TileCache() {
    *m_levelWanted = false;
    m_threads.waitForDone();
}

void TileCache::setSource(Source source, const QRectF& extent, OldTiles oldTiles) {
    retireLevel();
    m_source = std::move(source);
    m_extent = extent;
    m_overview = {};
    if (oldTiles == OldTiles::Drop) {
        m_previous = {};
    }
}

void TileCache::paint(QPainter& painter, const Frame& frame) {
    const double ratio = painter.device()->devicePixelRatioF();
    const QTransform whole = frame.toPixels * QTransform::fromScale(ratio, ratio);
    const QTransform toDevice(whole.m11(), whole.m12(), whole.m21(), whole.m22(), 0, 0);
    if (toDevice != m_level.toDevice || frame.side != m_level.side || ratio != m_level.pixelRatio) {
        retireLevel();
        m_level = {toDevice, frame.side, ratio};
    }
    const QPointF shift(std::round(whole.dx()), std::round(whole.dy()));
    const QRectF area(frame.area.topLeft() * ratio - shift, frame.area.size() * ratio);
    m_level.inView = tilesOver(area);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setWorldTransform(QTransform::fromScale(1 / ratio, 1 / ratio).translate(shift.x(), shift.y()));
    QRegion missing;
    for (const QPoint tile : tilesIn(m_level.inView)) {
        if (const auto found = m_level.tiles.constFind(tile); found != m_level.tiles.constEnd()) {
            painter.drawImage(tile * tilePixels, *found); // null where there is nothing to see
        } else {
            missing += pixelsOfTile(tile);
        }
    }
    m_sharp = missing.isEmpty();
    if (m_sharp) {
        m_previous = {};
    } else {
        paintStandIns(painter, missing);
    }
    painter.restore();
    request(m_level.inView);
}

// A level that was still filling in would leave holes, so an older whole one is kept in preference.
void TileCache::retireLevel() {
    *std::exchange(m_levelWanted, std::make_shared<std::atomic<bool>>(true)) = false;
    m_started.clear();
    m_waiting.clear();
    if (m_sharp && m_level.inView.contains(tilesOver(m_level.toDevice.mapRect(m_extent)))) {
        m_overview = m_level;
    }
    if (m_sharp || m_previous.tiles.isEmpty()) {
        m_previous = m_level;
    }
    m_level.tiles.clear();
    m_sharp = false;
}

void TileCache::paintStandIns(QPainter& painter, QRegion missing) const {
    const QTransform shifted = painter.worldTransform();
    for (const Level* old : {&m_previous, &m_overview}) {
        // The other side's copper must never show under this side's name.
        if (old->side != m_level.side || missing.isEmpty()) {
            continue;
        }
        const QTransform toLevel = old->toDevice.inverted() * m_level.toDevice;
        const QRectF wanted = missing.boundingRect();
        painter.setWorldTransform(shifted);
        painter.setClipRegion(missing);
        painter.setWorldTransform(toLevel * shifted);
        for (auto tile = old->tiles.cbegin(); tile != old->tiles.cend(); ++tile) {
            if (const QRectF place = toLevel.mapRect(QRectF(pixelsOfTile(tile.key()))); place.intersects(wanted)) {
                painter.drawImage(tile.key() * tilePixels, tile.value());
                missing -= place.intersected(wanted).toAlignedRect();
            }
        }
    }
}

void TileCache::request(const QRect& inView) {
    // Once the view is sharp, a ring of tiles round it is made ready for a pan.
    m_waiting = tilesIn(m_sharp ? inView.adjusted(-1, -1, 1, 1) : inView);
    std::erase_if(m_waiting, [this](QPoint tile) { return m_level.tiles.contains(tile) || m_started.contains(tile); });
    sortFarthestFirst(m_waiting, inView);
    startWaitingTiles();
}

void TileCache::startWaitingTiles() {
    while (m_source && !m_waiting.empty() && m_busyThreads < m_threads.maxThreadCount()) {
        const QPoint tile = m_waiting.back();
        m_waiting.pop_back();
        m_started.insert(tile);
        ++m_busyThreads;

        const double ratio = m_level.pixelRatio;
        const QTransform toTile =
            m_level.toDevice * QTransform::fromTranslate(-tile.x() * tilePixels, -tile.y() * tilePixels);
        const Frame frame{toTile * QTransform::fromScale(1 / ratio, 1 / ratio),
                          QRectF(0, 0, tilePixels / ratio, tilePixels / ratio), m_level.side};
        m_threads.start([this, tile, frame, ratio, source = m_source, wanted = m_levelWanted, format = m_format] {
            QImage image(tilePixels, tilePixels, format);
            image.fill(Qt::transparent);
            try {
                QPainter painter(&image);
                painter.scale(ratio, ratio);
                source(painter, frame, Progress([&wanted](double /*fraction*/) { return wanted->load(); }));
            } catch (const Cancelled&) {
                image = {};
            }
            if (isBlank(image)) {
                image = {};
            }
            QMetaObject::invokeMethod(this, [this, tile, image, wanted] {
                --m_busyThreads;
                if (*wanted) {
                    takeTile(tile, image);
                }
                startWaitingTiles();
            });
        });
    }
}

// A frame for every tile would take the processor from the tiles still to come.
void TileCache::takeTile(QPoint tile, const QImage& image) {
    m_started.remove(tile);
    m_level.tiles.insert(tile, image);
    evictFarthest();
    if (!m_level.inView.contains(tile)) {
        return;
    }
    if (std::ranges::all_of(tilesIn(m_level.inView), [this](QPoint other) { return m_level.tiles.contains(other); })) {
        m_announce.stop();
        emit tileArrived();
    } else if (!m_announce.isActive()) {
        m_announce.start();
    }
}

void TileCache::evictFarthest() {
    if (m_level.tiles.size() <= mostTiles) {
        return;
    }
    std::vector<QPoint> tiles(m_level.tiles.keyBegin(), m_level.tiles.keyEnd());
    std::erase_if(tiles, [this](QPoint tile) { return m_level.inView.adjusted(-1, -1, 1, 1).contains(tile); });
    sortFarthestFirst(tiles, m_level.inView);
    for (auto tile = tiles.begin(); tile != tiles.end() && m_level.tiles.size() > mostTiles; ++tile) {
        m_level.tiles.remove(*tile);
    }
}

} // namespace coppertrace
