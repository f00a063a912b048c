#pragma once

#include "core/geometry/point.h"
#include "ui/shell/main_window.h"

#include <QColor>
#include <QStringList>

class QAbstractItemView;

namespace coppertrace::testing {

// A real window at 1366×768, worked with real clicks and keys.
class WindowDriver {
public:
    explicit WindowDriver(const Launch& launch = {});

    static void forgetSettings();

    [[nodiscard]] MainWindow& window() { return m_window; }
    [[nodiscard]] const Workbench& bench() const { return m_window.bench(); }
    template <typename Widget>
    [[nodiscard]] Widget& find(const char* objectName) const {
        auto* widget = m_window.findChild<Widget*>(objectName);
        if (widget == nullptr) {
            qFatal("The window has no %s", objectName);
        }
        return *widget;
    }

    // Until nothing is loading and every view is sharp.
    void waitUntilIdle();
    // To whatever has the focus. Waits as long as a plain key does.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    // At a person's pace, by the keys' timestamps.
    void type(const QString& text);
    // At a scanner's pace, with Enter at the end.
    void scan(const QString& code);
    // One key, so many milliseconds after the last by its timestamp. It waits for nothing.
    void sendKey(int afterMilliseconds, int key, const QString& text = {}, Qt::KeyboardModifiers modifiers = {},
                 bool repeat = false);
    void sendText(int intervalMilliseconds, const QString& text);
    void waitForKeys() const;

    // These take a place on the panel, in the first view.
    [[nodiscard]] QPoint pixelOf(Point place) const;
    void click(Point place, Qt::KeyboardModifiers modifiers = {}) const;
    void hover(Point place);
    [[nodiscard]] QColor colourAt(Point place);

    [[nodiscard]] QStringList litNames() const;

private:
    MainWindow m_window;
    quint64 m_keyTime = 1;
};

void clickCell(QAbstractItemView& view, int row, int column = 0);

} // namespace coppertrace::testing
