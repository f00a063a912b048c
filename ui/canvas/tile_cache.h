#pragma once

#include "core/base/progress.h"
#include "ui/paint/viewpoint.h"

#include <QHash>
#include <QImage>
#include <QObject>
#include <QSet>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <memory>

class QPainter;

namespace coppertrace {

// A picture painted off the GUI thread, in square tiles. Until a tile arrives, older ones are scaled into its place.
class TileCache : public QObject {
    Q_OBJECT

public:
    // Called on other threads, so it must own all that it uses.
    using Source = std::function<void(QPainter&, const Frame&, const Progress&)>;
    enum class OldTiles : std::uint8_t { StandIn, Drop };

    explicit TileCache(QImage::Format format);
    ~TileCache() override;

    // The extent is the part of the scene that has anything in it.
    void setSource(Source source, const QRectF& extent, OldTiles oldTiles);
    // Paints what there is, and asks for what is missing.
    void paint(QPainter& painter, const Frame& frame);
    [[nodiscard]] bool hasSource() const { return static_cast<bool>(m_source); }
    // Whether the last frame was painted from its own tiles alone.
    [[nodiscard]] bool isSharp() const { return m_sharp || !m_source; }

signals:
    void tileArrived();

private:
    // The tiles of one zoom and orientation. They are aligned to device pixels, so panning only moves them.
    struct Level {
        QTransform toDevice; // from the scene, without the shift
        Side side = Side::Top;
        double pixelRatio = 1;
        QHash<QPoint, QImage> tiles;
        QRect inView; // the tiles that the last frame needed
    };

    void retireLevel();
    void paintStandIns(QPainter& painter, QRegion missing) const;
    void request(const QRect& inView);
    void startWaitingTiles();
    void takeTile(QPoint tile, const QImage& image);
    void evictFarthest();

    QImage::Format m_format;
    Source m_source;
    QRectF m_extent;
    Level m_level;
    Level m_previous;
    Level m_overview;
    bool m_sharp = false;

    std::vector<QPoint> m_waiting; // the most wanted last
    QSet<QPoint> m_started;
    int m_busyThreads = 0;
    std::shared_ptr<std::atomic<bool>> m_levelWanted;
    QTimer m_announce;
    QThreadPool m_threads;
};

} // namespace coppertrace
