#pragma once

#include "core/repair/station/key_burst.h"

#include <QObject>

namespace coppertrace {

// Takes a scanned code past whatever is open. Popups close, and so do dialogs that hold no input. A dialog in which
// the user may have entered something stays, and the scan waits until it has closed.
class ScanRouter : public QObject {
    Q_OBJECT

public:
    void route(const Scan& scan);
    // Hands on the scan that waits, if its dialog has closed.
    void routeWaiting();

signals:
    // No popup or dialog is open any more.
    void scanned(const coppertrace::Scan& scan);
    void postponed(const QString& code);
    // For the search box: the code is no serial of any log.
    void unclaimed(const QString& code);

private:
    Scan m_waiting;
};

} // namespace coppertrace
