#pragma once

#include "core/geometry/units.h"
#include "ui/canvas/edge_arrows.h"
#include "ui/canvas/navigator.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/annotation.h"

#include <QGraphicsScene>

namespace coppertrace {

// One side of a job. Its scene has one item for all the copper, one for what is lit, a light one for each image,
// and one for annotations.
class BoardView : public Navigator {
    Q_OBJECT

public:
    explicit BoardView(QWidget* parent = nullptr);

    void setJob(std::shared_ptr<const Job> job, const Appearance& appearance);
    void setHighlights(const std::vector<Highlight>& highlights);
    void setOverlay(TileCache::Source overlay);
    void setAnnotations(std::vector<Annotation> annotations);
    void setHovered(const std::optional<BoardItem>& boardItem);
    void setFocused(const std::optional<BoardItem>& boardItem);
    void setUnit(DisplayUnit unit);

    [[nodiscard]] std::optional<Point> arrowTargetAt(QPointF pixel) const;
    // Whether the last frame had no stand-in tiles.
    [[nodiscard]] bool isSharp() const;
    [[nodiscard]] qsizetype tileBytes() const;

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void buildScene();
    void restartLitTiles();
    void paintLit(QPainter& painter);
    void paintImageTag(QPainter& painter, const Image& image);
    void paintPointedAt(QPainter& painter) const;

    std::shared_ptr<const Job> m_job;
    Appearance m_appearance;
    std::shared_ptr<const LitPainter> m_lit; // of that job
    std::vector<Annotation> m_annotations;
    std::optional<BoardItem> m_hovered;
    std::optional<BoardItem> m_focused;
    DisplayUnit m_unit = DisplayUnit::Millimetre;
    std::vector<EdgeArrow> m_arrows;
    std::vector<QRectF> m_imageTags; // of the frame being painted

    TileCache m_copperTiles{QImage::Format_RGB32};
    TileCache m_litTiles{QImage::Format_ARGB32_Premultiplied};
    TileCache m_overlayTiles{QImage::Format_ARGB32_Premultiplied};
    QGraphicsScene m_scene;
};

} // namespace coppertrace
