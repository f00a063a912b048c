#pragma once

#include <QPointer>
#include <QTimer>
#include <QWidget>

namespace coppertrace {

// What a finger needs, in every window of the application: lists scroll when flicked, and a press that is held stands
// in for the right button or, where that does nothing, for hovering.
class TouchSupport : public QObject {
public:
    // The canvas has gestures of its own.
    explicit TouchSupport(const QWidget& canvas);

    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    void makeKinetic(QWidget& widget);
    [[nodiscard]] bool takeFinger(QWidget& receiver, const QMouseEvent& event);
    void onHeld();

    QPointer<const QWidget> m_canvas;
    QPointer<QWidget> m_pressed;
    QPoint m_pressedAt;     // on the screen
    bool m_isSpent = false; // this touch has scrolled or been held, so it is no tap
    QTimer m_hold;
};

} // namespace coppertrace
