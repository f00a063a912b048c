#pragma once

#include "core/analysis/picking.h"
#include "ui/canvas/overview_inset.h"
#include "ui/canvas/ruler.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/picture.h"

#include <QWidget>

#include <map>

class QMenu;

namespace coppertrace {

class BoardView;
class DisplayOptions;
class Document;
class Selection;

// The board in the middle of the window: one view, or both sides with linked pan and zoom. It turns clicks into
// selections. All its places are on the panel.
class Canvas : public QWidget {
    Q_OBJECT

public:
    // Gets the place and what lies there, the likeliest first. Returns false to let the click select as usual.
    using ClickHandler = std::function<bool(Point, const std::vector<BoardItem>&)>;

    Canvas(const Document& document, Selection& selection, const DisplayOptions& display);

    // The view under the pointer, or else the first.
    [[nodiscard]] BoardView& view() const;
    [[nodiscard]] Side side() const;
    [[nodiscard]] bool isSideBySide() const;

    // Of the first view.
    void setViewpoint(const Viewpoint& viewpoint);
    void setSide(Side side);
    void setSideBySide(bool both);
    // Keeps the spot under the pointer.
    void flip();
    void rotate();
    void zoomBy(double factor) const;
    void centreOn(Point place);
    void fitBoard();
    void fitSelection();
    // Fills the view with the box, but shows at least `least` across.
    void showArea(const Box& box, Length least = 12_mm);
    // Zooms to it, on the side that it can be seen from.
    void reveal(const BoardItem& boardItem);

    // Replaces those of the same owner. All go when the job changes.
    void setAnnotations(const QString& owner, std::vector<Annotation> annotations);
    [[nodiscard]] std::vector<Annotation> annotations() const;
    // Painted off the GUI thread, over the dimmed board and under what is lit. An empty one removes it.
    void setOverlay(const TileCache::Source& overlay);
    // Painted live over the copper, which it does not dim. An empty one removes it, and so does a new job.
    void setDrawing(const Drawing& drawing);
    // The room that fitting leaves round the board. Zero gives the usual.
    void setFitMargin(double pixels);
    // Shows the whole board small in a corner. Nothing removes it.
    void setOverview(const std::optional<Overview>& overview);
    // These stay lit whatever the user selects, and the selection takes other colours.
    void setKeptLit(std::vector<Highlight> highlights);
    void setClickHandler(ClickHandler handler) { m_clickHandler = std::move(handler); }
    void setMeasuring(bool measuring);

    // What the view shows now, for a picture of its size.
    [[nodiscard]] Picture picture() const;

signals:
    void sidesChanged();
    void rotated();
    void pointerMoved(std::optional<coppertrace::Point> place, std::optional<coppertrace::BoardItem> boardItem);
    // For workspaces to add their actions on the thing under the pointer.
    void menuAboutToShow(QMenu* menu, const coppertrace::BoardItem& boardItem);

private:
    void connectView(BoardView& view);
    void showJob();
    [[nodiscard]] std::vector<Highlight> highlights() const;
    void applyViewpoint(const BoardView& leader, Viewpoint viewpoint);
    void refit();
    [[nodiscard]] PickQuery pickQueryAt(const BoardView& view, QPointF pixel) const;
    [[nodiscard]] Point rulerPlace(const BoardView& view, QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void onClick(BoardView& view, QPointF pixel, Qt::KeyboardModifiers modifiers);
    void onPointerMoved(BoardView& view, Qt::KeyboardModifiers modifiers);
    void showToolTip(BoardView& view, QPointF pixel);
    void showMenu(BoardView& view, QPointF pixel);
    void showRuler();

    const Document& m_document;
    Selection& m_selection;
    const DisplayOptions& m_display;
    std::array<BoardView*, 2> m_views;
    std::optional<Box> m_fitted; // kept in view as the window changes size, until the user moves
    std::map<QString, std::vector<Annotation>> m_annotations;
    std::optional<Ruler> m_ruler;
    std::optional<Point> m_lastClick;
    ClickHandler m_clickHandler;
    TileCache::Source m_overlay;
    Drawing m_drawing;
    double m_fitMargin = 0;
    std::vector<Highlight> m_keptLit;
};

} // namespace coppertrace
