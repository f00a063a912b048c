#pragma once

#include "ui/render/paint/viewpoint.h"

#include <QGraphicsView>
#include <QTimer>

class QTouchEvent;

namespace coppertrace {

// A view of the scene that the mouse, the wheel and fingers move. It never scrolls: its viewpoint is all its state.
class Navigator : public QGraphicsView {
    Q_OBJECT

public:
    explicit Navigator(QWidget* parent = nullptr);

    [[nodiscard]] const Viewpoint& viewpoint() const { return m_viewpoint; }
    void setViewpoint(const Viewpoint& viewpoint);
    // The same, shifted so that this place is at this pixel.
    [[nodiscard]] Viewpoint pinned(Viewpoint viewpoint, Point place, QPointF pixel) const;
    void zoomBy(double factor, QPointF pixel);
    // So that the board cannot be lost off screen.
    void setExtent(const coppertrace::Box& extent) { m_extent = extent; }

    [[nodiscard]] Frame frame() const;
    [[nodiscard]] Point placeAt(QPointF pixel) const;
    [[nodiscard]] QPointF pixelOf(Point place) const;
    // Where the pointer is, while it is over this view.
    [[nodiscard]] std::optional<QPointF> pointer() const { return m_pointer; }
    // While a finger is down, and during the click or the menu that it makes.
    [[nodiscard]] bool isTouched() const { return m_touch.has_value(); }

signals:
    void movedByUser();
    void resized();
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void pointerMoved(Qt::KeyboardModifiers modifiers);
    void toolTipWanted(QPointF pixel);
    void menuWanted(QPointF pixel);

protected:
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void moveByUser(Viewpoint viewpoint);
    [[nodiscard]] Viewpoint zoomed(double factor) const;
    void onTouch(const QTouchEvent& event);

    struct Press {
        QPointF pixel;
        Point place;
        bool dragging = false;
    };

    // The fingers as they were when they last moved the view, or when their number changed.
    struct Touch {
        qsizetype fingers = 0;
        QPointF middle;
        double spread = 0;
        bool mayBeTap = true;
    };

    Viewpoint m_viewpoint;
    coppertrace::Box m_extent; // QFrame has a Box too
    std::optional<Press> m_press;
    std::optional<QPointF> m_pointer;
    std::optional<Touch> m_touch;
    QTimer m_longPress;
};

} // namespace coppertrace
