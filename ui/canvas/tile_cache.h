#pragma once

#include "core/base/progress.h"
#include "ui/render/paint/viewpoint.h"

#include <QHash>
#include <QImage>
#include <QObject>
#include <QTimer>

#include <atomic>
#include <memory>

class QPainter;
class QThreadPool;

namespace coppertrace {

// A picture painted off the GUI thread, in square tiles. Until a tile arrives, older ones are scaled into its place.
class TileCache : public QObject {
    Q_OBJECT

public:
    // Called on other threads, so it must own all that it uses.
    using Source = std::function<void(QPainter&, const Frame&, const Progress&)>;
    enum class OldTiles : std::uint8_t { StandIn, Drop };

    static constexpr int tilePixels = 384;
    // Of one zoom, unless the view itself takes more. Two older zooms keep only the tiles that were in view.
    static constexpr qsizetype maxTiles = 64;

    explicit TileCache(QImage::Format format);
    ~TileCache() override;

    // The extent is the part of the scene that has anything in it.
    void setSource(Source source, const QRectF& extent, OldTiles oldTiles);
    // Asks for what such a frame will need.
    void prepare(const Frame& frame, double pixelRatio);
    // Paints what there is, and asks for what is missing.
    void paint(QPainter& painter, const Frame& frame);
    [[nodiscard]] bool hasSource() const { return static_cast<bool>(m_source); }
    // Whether the last frame was painted from its own tiles alone.
    [[nodiscard]] bool isSharp() const { return m_sharp || !m_source; }
    [[nodiscard]] qsizetype bytes() const;

signals:
    void tileArrived();

private:
    // The tiles of one zoom and orientation. They are aligned to device pixels, so panning only moves them.
    struct Level {
        QTransform toDevice; // from the scene, without the shift
        Side side = Side::Top;
        double pixelRatio = 1;
        QHash<QPoint, QImage> tiles; // a tile of one colour is a single pixel
        QRect inView;                // the tiles that the last frame needed
    };

    using Wanted = std::shared_ptr<std::atomic<bool>>;
    struct Mailbox;

    // Returns where the tiles' origin lies, in device pixels.
    QPointF moveTo(const Frame& frame, double pixelRatio);
    void retireLevel();
    void paintStandIns(QPainter& painter, QRegion missing) const;
    void request(const QRect& inView);
    void start(QPoint tile);
    void takeTile(QPoint tile, const QImage& image);
    void evictFarthest();

    QImage::Format m_format;
    Source m_source;
    QRectF m_extent;
    Level m_level;
    Level m_previous;
    Level m_overview;
    bool m_sharp = false;

    QHash<QPoint, Wanted> m_started;
    std::shared_ptr<Mailbox> m_mailbox;
    QTimer m_announce;
    std::shared_ptr<QThreadPool> m_threads;
};

} // namespace coppertrace
