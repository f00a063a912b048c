#include "ui/canvas/navigator.h"

#include <QApplication>
#include <QStyleHints>
#include <QTouchEvent>

namespace coppertrace {
namespace {

constexpr double closestPixelsPerMillimetre = 4000;
constexpr double minBoardPixels = 120;
constexpr double zoomPerWheelNotch = 1.3;
constexpr double tapSlackPixels = 14; // a finger rolls as it lands

} // namespace

Navigator::Navigator(QWidget* parent) : QGraphicsView(parent) {
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setViewportUpdateMode(FullViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->setAttribute(Qt::WA_AcceptTouchEvents);
    setMinimumSize(160, 160);

    m_longPress.setSingleShot(true);
    m_longPress.callOnTimeout(this, [this] {
        m_touch->mayBeTap = false;
        emit menuWanted(m_touch->middle);
    });
}

void Navigator::setViewpoint(const Viewpoint& viewpoint) {
    m_viewpoint = viewpoint;
    m_viewpoint.pixelsPerMillimetre = std::min(viewpoint.pixelsPerMillimetre, closestPixelsPerMillimetre);
    // A scene rectangle smaller than the view is centred in it.
    constexpr double speck = 1e-5;
    setSceneRect(viewpoint.centre.x() - speck, viewpoint.centre.y() - speck, 2 * speck, 2 * speck);
    setTransform(m_viewpoint.orientation());
    viewport()->update();
}

Viewpoint Navigator::pinned(Viewpoint viewpoint, Point place, QPointF pixel) const {
    viewpoint.centre = toScene(place) - viewpoint.orientation().inverted().map(pixel - frame().area.center());
    return viewpoint;
}

Viewpoint Navigator::zoomed(double factor) const {
    const double longest = std::max({m_extent.width(), m_extent.height(), 1_mm}).millimetres();
    const double farthest = std::min(minBoardPixels / longest, m_viewpoint.pixelsPerMillimetre);
    Viewpoint next = m_viewpoint;
    next.pixelsPerMillimetre = std::clamp(next.pixelsPerMillimetre * factor, farthest, closestPixelsPerMillimetre);
    return next;
}

void Navigator::zoomBy(double factor, QPointF pixel) {
    moveByUser(pinned(zoomed(factor), fromScene(m_viewpoint.toPixels(frame().area).inverted().map(pixel)), pixel));
}

Frame Navigator::frame() const {
    return {viewportTransform(), viewport()->rect(), m_viewpoint.side};
}

Point Navigator::placeAt(QPointF pixel) const {
    return fromScene(viewportTransform().inverted().map(pixel));
}

QPointF Navigator::pixelOf(Point place) const {
    return viewportTransform().map(toScene(place));
}

void Navigator::moveByUser(Viewpoint viewpoint) {
    const double slack = std::min(width(), height()) * 0.45 / viewpoint.pixelsPerMillimetre;
    const QRectF allowed = toScene(m_extent).adjusted(-slack, -slack, slack, slack);
    viewpoint.centre = {std::clamp(viewpoint.centre.x(), allowed.left(), allowed.right()),
                        std::clamp(viewpoint.centre.y(), allowed.top(), allowed.bottom())};
    setViewpoint(viewpoint);
    emit movedByUser();
}

bool Navigator::viewportEvent(QEvent* event) {
    switch (event->type()) {
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
    case QEvent::TouchEnd:
    case QEvent::TouchCancel: {
        // A touchpad moves the pointer, and its pinch comes as a native gesture.
        const auto* touch = static_cast<QTouchEvent*>(event);
        event->setAccepted(touch->deviceType() == QInputDevice::DeviceType::TouchScreen);
        if (event->isAccepted()) {
            onTouch(*touch);
        }
        return event->isAccepted();
    }
    case QEvent::NativeGesture:
        if (const auto* gesture = static_cast<QNativeGestureEvent*>(event);
            gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomBy(1 + gesture->value(), gesture->position());
        }
        return true;
    case QEvent::ToolTip:
        emit toolTipWanted(static_cast<QHelpEvent*>(event)->pos());
        return true;
    case QEvent::Leave:
        m_pointer.reset();
        emit pointerMoved({});
        break;
    default:
        break;
    }
    return QGraphicsView::viewportEvent(event);
}

// What lies between the fingers stays between them, so one finger pans, and two pan and zoom at once.
void Navigator::onTouch(const QTouchEvent& event) {
    std::vector<QPointF> fingers;
    for (const QEventPoint& point : event.points()) {
        if (point.state() != QEventPoint::Released) {
            fingers.push_back(point.position());
        }
    }
    if (fingers.empty() || event.type() == QEvent::TouchCancel) {
        m_longPress.stop();
        if (m_touch && m_touch->mayBeTap && event.type() == QEvent::TouchEnd) {
            emit clicked(m_touch->middle, event.modifiers());
        }
        m_touch.reset();
        return;
    }
    const bool begins = event.type() == QEvent::TouchBegin || !m_touch;
    const Touch now{std::ssize(fingers), (fingers.front() + fingers.back()) / 2,
                    QLineF(fingers.front(), fingers.back()).length(), begins && fingers.size() == 1};
    if (!begins && now.fingers == m_touch->fingers) {
        if (m_touch->mayBeTap && QLineF(m_touch->middle, now.middle).length() < tapSlackPixels) {
            return;
        }
        const Point held = fromScene(m_viewpoint.toPixels(frame().area).inverted().map(m_touch->middle));
        const bool pinches = std::min(now.spread, m_touch->spread) > tapSlackPixels;
        moveByUser(pinned(pinches ? zoomed(now.spread / m_touch->spread) : m_viewpoint, held, now.middle));
    }
    m_touch = now;
    now.mayBeTap ? m_longPress.start(QGuiApplication::styleHints()->mousePressAndHoldInterval()) : m_longPress.stop();
}

void Navigator::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    emit resized();
}

void Navigator::mousePressEvent(QMouseEvent* event) {
    m_pointer = event->position();
    if (event->button() != Qt::RightButton) {
        m_press = Press{event->position(), placeAt(event->position())};
    }
}

void Navigator::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void Navigator::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = event->position();
    if (m_press && (event->position() - m_press->pixel).manhattanLength() >= QApplication::startDragDistance()) {
        m_press->dragging = true;
    }
    if (m_press && m_press->dragging) {
        viewport()->setCursor(Qt::ClosedHandCursor);
        moveByUser(pinned(m_viewpoint, m_press->place, event->position()));
    } else {
        emit pointerMoved(event->modifiers());
    }
}

void Navigator::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    viewport()->unsetCursor();
    if (press && !press->dragging && event->button() == Qt::LeftButton) {
        emit clicked(press->pixel, event->modifiers());
    }
}

void Navigator::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(zoomPerWheelNotch, event->angleDelta().y() / 120.0), event->position());
}

void Navigator::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [event](Qt::Key key) { return event->key() == key ? 1.0 : 0.0; };
    const QPointF step(pressed(Qt::Key_Right) - pressed(Qt::Key_Left), pressed(Qt::Key_Down) - pressed(Qt::Key_Up));
    if (step.isNull()) {
        return event->ignore();
    }
    const QPointF middle = frame().area.center();
    moveByUser(pinned(m_viewpoint, fromScene(m_viewpoint.centre), middle - step * std::min(width(), height()) / 6));
}

void Navigator::contextMenuEvent(QContextMenuEvent* event) {
    emit menuWanted(event->reason() == QContextMenuEvent::Mouse ? QPointF(event->pos()) : frame().area.center());
}

} // namespace coppertrace
