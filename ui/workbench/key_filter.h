#pragma once

#include <QObject>
#include <QTimer>

#include <functional>

class QKeyEvent;
class QWidget;

namespace coppertrace {

class CommandTable;

// Tells a barcode scanner from a person. A scanner types like a very fast keyboard, so a key that types a
// character waits a moment for a second one before it runs its command. Text fields get their keys at once.
class KeyFilter : public QObject {
    Q_OBJECT

public:
    KeyFilter(QWidget& window, const CommandTable& commands);

    // Gets each scan first, and returns whether it took it.
    void setScanHandler(std::function<bool(const QString&)> handler) { m_scanHandler = std::move(handler); }

    [[nodiscard]] bool isWaiting() const { return !m_typed.isEmpty(); }

signals:
    // A scan that no handler took.
    void unclaimed(const QString& text);

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    bool takeKey(const QWidget& receiver, const QKeyEvent& key);
    void endBurst();

    QWidget& m_window;
    const CommandTable& m_commands;
    std::function<bool(const QString&)> m_scanHandler;
    QTimer m_wait;
    QString m_typed;
    int m_firstKey = 0;
};

} // namespace coppertrace
