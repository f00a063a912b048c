#pragma once

#include "core/repair/station/key_burst.h"
#include "ui/workbench/bounce_guard.h"
#include "ui/workbench/scan_router.h"

#include <QPointer>
#include <QTimer>

#include <memory>
#include <vector>

class QKeyEvent;
class QLineEdit;
class QWidget;

namespace coppertrace {

class CommandTable;

// Catches barcode scans, and runs the commands whose keys type a character. A scanner types like a very fast
// keyboard, so each such key is held back for a moment. If it turns out to be a person's, it is then sent on.
class KeyFilter : public QObject {
    Q_OBJECT

public:
    KeyFilter(QWidget& window, const CommandTable& commands);
    ~KeyFilter() override;

    void setScanner(const ScannerSettings& scanner) { m_scanner = scanner; }
    // Otherwise text fields, popups and dialogs get their keys at once, and a scan is typed into them.
    void setCatchesScansEverywhere(bool everywhere) { m_everywhere = everywhere; }

    [[nodiscard]] ScanRouter& scans() { return m_scans; }
    [[nodiscard]] BounceGuard& bounces() { return m_bounces; }
    [[nodiscard]] bool isWaiting() const { return !m_held.empty(); }

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;

private:
    // The text field as it was before the burst. On a loaded machine a scan's second key may be delivered only after
    // the first has been sent on.
    struct FieldState {
        QPointer<QLineEdit> field;
        QString text;
        int cursor = 0;
    };

    [[nodiscard]] bool isOurs(const QWidget& receiver) const;
    [[nodiscard]] bool takesCommands(const QWidget& receiver) const;
    [[nodiscard]] bool catchesScansIn(const QWidget& receiver) const;
    [[nodiscard]] bool claims(const QWidget& receiver, const QKeyEvent& key) const;
    bool filterPress(QWidget& receiver, QKeyEvent& key);
    void hold(QWidget& receiver, const QKeyEvent& key);
    void startBurst(QWidget& receiver);
    void release();
    void endBurst();
    void takeScan(const Scan& scan);
    bool runCommand(const QWidget& receiver, const QKeyEvent& key);

    QWidget& m_window;
    const CommandTable& m_commands;
    ScannerSettings m_scanner;
    bool m_everywhere = false;
    bool m_lastScanHadEnter = true; // so that a scanner that sends none is caught in text fields with no setting
    ScanRouter m_scans;
    BounceGuard m_bounces;

    KeyBurst m_burst;
    FieldState m_beforeBurst;
    std::vector<std::unique_ptr<QKeyEvent>> m_held;
    QPointer<QWidget> m_heldFor;
    quint64 m_resentTime = 0; // the timestamp of the key that is being sent on
    std::optional<KeyBurst::Time> m_scanEnd;
    QTimer m_wait;
};

} // namespace coppertrace
