#include "ui/widgets/touch_support.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QGraphicsView>
#include <QHeaderView>
#include <QMouseEvent>
#include <QScroller>
#include <QStyleHints>
#include <QToolTip>

namespace coppertrace {
namespace {

bool hasOwnMenu(const QWidget& pressed) {
    const auto* area = qobject_cast<const QAbstractScrollArea*>(pressed.parentWidget());
    const QWidget& owner = area != nullptr && area->viewport() == &pressed ? *area : pressed;
    return owner.contextMenuPolicy() == Qt::CustomContextMenu || owner.contextMenuPolicy() == Qt::ActionsContextMenu;
}

} // namespace

TouchSupport::TouchSupport(const QWidget& canvas) : m_canvas(&canvas) {
    m_hold.setSingleShot(true);
    m_hold.setInterval(QGuiApplication::styleHints()->mousePressAndHoldInterval());
    connect(&m_hold, &QTimer::timeout, this, &TouchSupport::onHeld);
    QCoreApplication::instance()->installEventFilter(this);
}

bool TouchSupport::eventFilter(QObject* receiver, QEvent* event) {
    if (!receiver->isWidgetType()) {
        return false;
    }
    auto& widget = static_cast<QWidget&>(*receiver);
    if (event->type() == QEvent::Show) {
        makeKinetic(widget);
    } else if (event->type() >= QEvent::MouseButtonPress && event->type() <= QEvent::MouseMove) {
        // Qt makes mouse events of a touch that no widget takes.
        const auto& mouse = static_cast<const QMouseEvent&>(*event);
        return mouse.source() != Qt::MouseEventNotSynthesized && m_canvas && !m_canvas->isAncestorOf(&widget) &&
               takeFinger(widget, mouse);
    }
    return false;
}

void TouchSupport::makeKinetic(QWidget& widget) {
    auto* area = qobject_cast<QAbstractScrollArea*>(&widget);
    if (area == nullptr || qobject_cast<QGraphicsView*>(area) != nullptr ||
        qobject_cast<QHeaderView*>(area) != nullptr || QScroller::hasScroller(area->viewport())) {
        return;
    }
    if (auto* list = qobject_cast<QAbstractItemView*>(area)) {
        list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        list->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    }
    QScroller::grabGesture(area->viewport(), QScroller::TouchGesture);
    connect(QScroller::scroller(area->viewport()), &QScroller::stateChanged, this, [this](QScroller::State state) {
        if (state == QScroller::Dragging) {
            m_isSpent = true;
            m_hold.stop();
        }
    });
}

bool TouchSupport::takeFinger(QWidget& receiver, const QMouseEvent& event) {
    const QPoint place = event.globalPosition().toPoint();
    if (event.isBeginEvent()) {
        // Not again for each parent that the press is passed up to.
        if (!m_hold.isActive()) {
            m_pressed = &receiver;
            m_pressedAt = place;
            m_isSpent = false;
            m_hold.start();
        }
        return false;
    }
    if (event.isEndEvent() || (place - m_pressedAt).manhattanLength() > QApplication::startDragDistance()) {
        m_hold.stop();
    }
    if (auto* button = qobject_cast<QAbstractButton*>(m_pressed); button != nullptr && m_isSpent) {
        button->setDown(false);
    }
    return event.isEndEvent() ? std::exchange(m_isSpent, false) : m_isSpent;
}

void TouchSupport::onHeld() {
    if (!m_pressed || QApplication::activePopupWidget() != nullptr) {
        return;
    }
    const QPoint pixel = m_pressed->mapFromGlobal(m_pressedAt);
    if (hasOwnMenu(*m_pressed)) {
        m_isSpent = true;
        QContextMenuEvent menu(QContextMenuEvent::Mouse, pixel, m_pressedAt);
        QCoreApplication::sendEvent(m_pressed, &menu);
    } else {
        QHelpEvent help(QEvent::ToolTip, pixel, m_pressedAt);
        QCoreApplication::sendEvent(m_pressed, &help);
        // A slow finger on a button still presses it.
        m_isSpent = QToolTip::isVisible() && qobject_cast<QAbstractButton*>(m_pressed) == nullptr;
    }
}

} // namespace coppertrace
