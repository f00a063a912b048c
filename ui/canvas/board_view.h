#pragma once

#include "core/geometry/units.h"
#include "ui/canvas/edge_arrows.h"
#include "ui/canvas/navigator.h"
#include "ui/canvas/overview_inset.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/picture.h"

#include <QGraphicsScene>

namespace coppertrace {

// One side of a job. Its scene has one item for all the copper and one for what is lit. Marks, the legend and the
// inset are painted in front of those.
class BoardView : public Navigator {
    Q_OBJECT

public:
    explicit BoardView(QWidget* parent = nullptr);

    void setJob(std::shared_ptr<const Job> job, const Appearance& appearance);
    void setHighlights(const std::vector<Highlight>& highlights);
    void setOverlay(TileCache::Source overlay);
    void setAnnotations(std::vector<Annotation> annotations);
    void setDrawing(Drawing drawing);
    void setOverview(std::optional<Overview> overview);
    void setHovered(const std::optional<BoardItem>& boardItem);
    void setFocused(const std::optional<BoardItem>& boardItem);
    void setUnit(DisplayUnit unit);

    [[nodiscard]] const std::vector<Highlight>& highlights() const { return m_lit->highlights(); }
    [[nodiscard]] const std::optional<Overview>& overview() const { return m_inset.overview(); }
    [[nodiscard]] const std::vector<EdgeArrow>& arrows() const { return m_arrows; }
    // Where a click on an edge arrow or on the inset leads.
    [[nodiscard]] std::optional<Point> jumpTargetAt(QPointF pixel) const;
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
    void paintPointedAt(QPainter& painter) const;

    std::shared_ptr<const Job> m_job;
    Appearance m_appearance;
    std::shared_ptr<const LitPainter> m_lit; // of that job
    std::vector<Annotation> m_annotations;
    std::optional<BoardItem> m_hovered;
    std::optional<BoardItem> m_focused;
    DisplayUnit m_unit = DisplayUnit::Millimetre;
    std::vector<EdgeArrow> m_arrows;
    std::vector<coppertrace::Box> m_imageBounds; // QFrame has a Box too
    Drawing m_drawing;
    OverviewInset m_inset;

    TileCache m_copperTiles{QImage::Format_RGB32};
    TileCache m_litTiles{QImage::Format_ARGB32_Premultiplied};
    TileCache m_overlayTiles{QImage::Format_ARGB32_Premultiplied};
    QGraphicsScene m_scene;
};

} // namespace coppertrace
