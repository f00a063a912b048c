#include "ui/canvas/tile_cache.h"

#include <QPainter>
#include <QThreadPool>

#include <algorithm>
#include <mutex>
#include <numeric>

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

namespace coppertrace {
namespace {

constexpr int tilePixels = TileCache::tilePixels;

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

bool isOfOneColour(const QImage& image) {
    const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
    return std::equal(pixels + 1, pixels + image.sizeInBytes() / sizeof(QRgb), pixels);
}

// Null where it is no longer wanted.
QImage paintedTile(const TileCache::Source& source, const Frame& frame, double ratio, QImage::Format format,
                   const std::atomic<bool>& wanted) {
    QImage image(tilePixels, tilePixels, format);
    image.fill(Qt::transparent);
    image.setDevicePixelRatio(ratio);
    try {
        QPainter painter(&image);
        source(painter, frame, Progress([&wanted](double /*fraction*/) { return wanted.load(); }));
    } catch (const Cancelled&) {
        return {};
    }
    image.setDevicePixelRatio(1);
    return isOfOneColour(image) ? image.copy(0, 0, 1, 1) : image;
}

void drawTile(QPainter& painter, QPoint tile, const QImage& image) {
    if (image.width() > 1) {
        painter.drawImage(tile * tilePixels, image);
    } else if (!image.isNull() && qAlpha(image.pixel(0, 0)) > 0) {
        painter.fillRect(pixelsOfTile(tile), image.pixelColor(0, 0));
    }
}

void sortFarthestFirst(std::vector<QPoint>& tiles, const QRect& inView) {
    const QRect withRing = inView.adjusted(-1, -1, 1, 1);
    std::ranges::sort(tiles, std::greater(), [&](QPoint tile) {
        return std::tuple(!withRing.contains(tile), !inView.contains(tile),
                          (2 * tile - inView.topLeft() - inView.bottomRight()).manhattanLength());
    });
}

// One pool for all caches, so that a tile in view never shares its core with one that is only being made ready.
std::shared_ptr<QThreadPool> tileThreads() {
    static std::weak_ptr<QThreadPool> shared;
    std::shared_ptr<QThreadPool> pool = shared.lock();
    if (!pool) {
        shared = pool = std::make_shared<QThreadPool>();
        pool->setMaxThreadCount(std::clamp(QThread::idealThreadCount(), 1, 6));
        pool->setThreadPriority(QThread::LowPriority);
    }
    return pool;
}

// Frames come before tiles. Linux ignores Qt's thread priorities, but each thread has a niceness of its own.
void giveWayToFrames() {
#ifdef Q_OS_LINUX
    [[maybe_unused]] thread_local const int niceness = nice(5);
#endif
}

} // namespace

// Where painting threads hand in their tiles. It outlives the cache.
struct TileCache::Mailbox {
    std::mutex mutex;
    TileCache* cache = nullptr;
};

TileCache::TileCache(QImage::Format format)
    : m_format(format), m_mailbox(std::make_shared<Mailbox>()), m_threads(tileThreads()) {
    m_mailbox->cache = this;
    m_announce.setSingleShot(true);
    m_announce.setInterval(60);
    connect(&m_announce, &QTimer::timeout, this, &TileCache::tileArrived);
}

TileCache::~TileCache() {
    retireLevel();
    const std::scoped_lock lock(m_mailbox->mutex);
    m_mailbox->cache = nullptr;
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

qsizetype TileCache::bytes() const {
    QHash<qint64, qsizetype> sizes; // levels may share a tile
    for (const Level* level : {&m_level, &m_previous, &m_overview}) {
        for (const QImage& image : level->tiles) {
            sizes.insert(image.cacheKey(), image.sizeInBytes());
        }
    }
    return std::reduce(sizes.cbegin(), sizes.cend());
}

QPointF TileCache::moveTo(const Frame& frame, double pixelRatio) {
    const QTransform whole = frame.toPixels * QTransform::fromScale(pixelRatio, pixelRatio);
    const QTransform toDevice(whole.m11(), whole.m12(), whole.m21(), whole.m22(), 0, 0);
    if (toDevice != m_level.toDevice || frame.side != m_level.side || pixelRatio != m_level.pixelRatio) {
        retireLevel();
        m_level = {toDevice, frame.side, pixelRatio};
    }
    const QPointF shift(std::round(whole.dx()), std::round(whole.dy()));
    const QRectF area(frame.area.topLeft() * pixelRatio - shift, frame.area.size() * pixelRatio);
    m_level.inView = tilesOver(area);
    return shift;
}

void TileCache::prepare(const Frame& frame, double pixelRatio) {
    moveTo(frame, pixelRatio);
    request(m_level.inView);
}

void TileCache::paint(QPainter& painter, const Frame& frame) {
    const double ratio = painter.device()->devicePixelRatioF();
    const QPointF shift = moveTo(frame, ratio);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setWorldTransform(QTransform::fromScale(1 / ratio, 1 / ratio).translate(shift.x(), shift.y()));
    QRegion missing;
    for (const QPoint tile : tilesIn(m_level.inView)) {
        if (const auto found = m_level.tiles.constFind(tile); found != m_level.tiles.constEnd()) {
            drawTile(painter, tile, *found);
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
    for (const Wanted& wanted : std::exchange(m_started, {})) {
        *wanted = false;
    }
    m_level.tiles.removeIf([this](const auto& tile) { return !m_level.inView.contains(tile.key()); });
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
    if (painter.hasClipping()) {
        missing &= painter.clipRegion();
    }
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
                drawTile(painter, tile.key(), tile.value());
                missing -= place.intersected(wanted).toAlignedRect();
            }
        }
    }
}

void TileCache::request(const QRect& inView) {
    const QRect withRing = inView.adjusted(-1, -1, 1, 1);
    m_started.removeIf([&withRing](const auto& tile) {
        *tile.value() = withRing.contains(tile.key());
        return !*tile.value();
    });
    // Once the view is sharp, a ring of tiles round it is made ready for a pan.
    const bool ringFits = qsizetype{withRing.width()} * withRing.height() <= maxTiles;
    std::vector<QPoint> tiles = tilesIn(m_sharp && ringFits ? withRing : inView);
    std::erase_if(tiles, [this](QPoint tile) { return m_level.tiles.contains(tile) || m_started.contains(tile); });
    sortFarthestFirst(tiles, inView);
    for (auto tile = tiles.rbegin(); m_source && tile != tiles.rend(); ++tile) {
        start(*tile);
    }
}

void TileCache::start(QPoint tile) {
    const Wanted wanted = m_started[tile] = std::make_shared<std::atomic<bool>>(true);
    const double ratio = m_level.pixelRatio;
    const QTransform toTile =
        m_level.toDevice * QTransform::fromTranslate(-tile.x() * tilePixels, -tile.y() * tilePixels);
    const Frame frame{toTile * QTransform::fromScale(1 / ratio, 1 / ratio),
                      QRectF(0, 0, tilePixels / ratio, tilePixels / ratio), m_level.side};
    const auto paintAndHandIn = [tile, frame, ratio, wanted, source = m_source, format = m_format,
                                 mailbox = m_mailbox] {
        giveWayToFrames();
        const QImage image = *wanted ? paintedTile(source, frame, ratio, format, *wanted) : QImage();
        const std::scoped_lock lock(mailbox->mutex);
        if (TileCache* cache = mailbox->cache; cache != nullptr && *wanted) {
            QMetaObject::invokeMethod(cache, [cache, tile, image, wanted] {
                if (*wanted) {
                    cache->takeTile(tile, image);
                }
            });
        }
    };
    m_threads->start(paintAndHandIn, m_level.inView.contains(tile) ? 1 : 0);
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
    if (m_level.tiles.size() <= maxTiles) {
        return;
    }
    std::vector<QPoint> tiles(m_level.tiles.keyBegin(), m_level.tiles.keyEnd());
    std::erase_if(tiles, [this](QPoint tile) { return m_level.inView.contains(tile); });
    sortFarthestFirst(tiles, m_level.inView);
    for (auto tile = tiles.begin(); tile != tiles.end() && m_level.tiles.size() > maxTiles; ++tile) {
        m_level.tiles.remove(*tile);
    }
}

} // namespace coppertrace
