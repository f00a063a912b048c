#include "tests/ui/window_driver.h"

#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/document.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/selection.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QSettings>
#include <QTest>

namespace coppertrace::testing {
namespace {

constexpr int patienceMilliseconds = 120'000;

void waitUntil(const std::function<bool()>& condition, const char* what) {
    if (!QTest::qWaitFor(condition, patienceMilliseconds)) {
        qFatal("Gave up waiting for %s", what);
    }
}

QWidget* keyReceiver(QWidget& window) {
    if (QWidget* popup = QApplication::activePopupWidget()) {
        return popup;
    }
    return QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window;
}

} // namespace

WindowDriver::WindowDriver(const Launch& launch) : m_window(launch) {
    m_window.setWindowState(Qt::WindowNoState);
    m_window.resize(1366, 768);
    m_window.show();
    m_window.activateWindow();
    waitUntil([this] { return m_window.isActiveWindow(); }, "the window");
    waitUntilIdle();
}

void WindowDriver::forgetSettings() {
    QSettings(QSettings::IniFormat, QSettings::UserScope, "coppertrace", "coppertrace").clear();
}

void WindowDriver::waitUntilIdle() {
    waitUntil([this] { return !bench().document.loading().isRunning(); }, "the job");
    QCoreApplication::processEvents();
    for (BoardView* view : bench().canvas.findChildren<BoardView*>()) {
        if (view->isVisible()) {
            view->viewport()->repaint();
            waitUntil([view] { return view->isSharp(); }, "the tiles");
        }
    }
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyReceiver(m_window), key, modifiers);
    waitUntil([this] { return !bench().keys.isWaiting(); }, "the key");
}

void WindowDriver::type(const QString& text) {
    for (const QChar character : text) {
        QTest::keyClicks(keyReceiver(m_window), character);
    }
}

QPoint WindowDriver::pixelOf(Point place) const {
    return bench().canvas.findChild<BoardView*>()->pixelOf(place).toPoint();
}

void WindowDriver::click(Point place, Qt::KeyboardModifiers modifiers) const {
    QTest::mouseClick(bench().canvas.findChild<BoardView*>()->viewport(), Qt::LeftButton, modifiers, pixelOf(place));
}

void WindowDriver::hover(Point place) {
    QWidget* viewport = bench().canvas.findChild<BoardView*>()->viewport();
    QTest::mouseMove(m_window.windowHandle(), viewport->mapTo(&m_window, pixelOf(place)));
}

QColor WindowDriver::colourAt(Point place) {
    waitUntilIdle();
    return bench().canvas.findChild<BoardView*>()->viewport()->grab().toImage().pixelColor(pixelOf(place));
}

QStringList WindowDriver::litNames() const {
    QStringList names;
    for (const Highlight& lit : bench().selection.highlights()) {
        names.append(lit.name);
    }
    return names;
}

void clickCell(QAbstractItemView& view, int row, int column) {
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(row, column)).center());
}

} // namespace coppertrace::testing
