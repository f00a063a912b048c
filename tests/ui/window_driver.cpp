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
        return popup->focusWidget() != nullptr ? popup->focusWidget() : popup;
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
    const char character = QTest::keyToAscii(key);
    sendKey(1000, key, character != 0 ? QString(QChar::fromLatin1(character)) : QString(), modifiers);
    waitForKeys();
}

void WindowDriver::type(const QString& text) {
    sendText(200, text);
    waitForKeys();
}

void WindowDriver::scan(const QString& code) {
    m_keyTime += 1000;
    sendText(8, code);
    sendKey(8, Qt::Key_Return, "\r");
    waitForKeys();
}

void WindowDriver::sendKey(int afterMilliseconds, int key, const QString& text, Qt::KeyboardModifiers modifiers,
                           bool repeat) {
    m_keyTime += static_cast<quint64>(afterMilliseconds);
    // As from a real keyboard, the press comes first as a shortcut, which may move the focus.
    const bool wasShortcut =
        qt_sendShortcutOverrideEvent(keyReceiver(m_window), m_keyTime, key, modifiers, text, repeat);
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
        if (type == QEvent::KeyRelease || !wasShortcut) {
            QKeyEvent event(type, key, modifiers, text, repeat);
            event.setTimestamp(m_keyTime);
            QSpontaneKeyEvent::setSpontaneous(&event);
            qApp->notify(keyReceiver(m_window), &event);
        }
    }
}

void WindowDriver::sendText(int intervalMilliseconds, const QString& text) {
    for (const QChar character : text) {
        sendKey(intervalMilliseconds, character.toUpper().unicode(), character);
    }
}

void WindowDriver::waitForKeys() const {
    waitUntil([this] { return !bench().keys.isWaiting(); }, "the key");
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
