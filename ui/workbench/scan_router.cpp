#include "ui/workbench/scan_router.h"

#include "ui/workbench/scanner_settings.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QRadioButton>

#include <utility>

namespace coppertrace {
namespace {

void closePopups() {
    const QWidget* closed = nullptr;
    for (QWidget* popup = QApplication::activePopupWidget(); popup != nullptr && popup != closed;
         popup = QApplication::activePopupWidget()) {
        closed = popup;
        popup->close();
    }
}

template <typename... Inputs>
bool hasAnyChild(const QDialog& dialog) {
    return (... || (dialog.findChild<Inputs*>() != nullptr));
}

bool fillScanField(const QDialog& dialog, const QString& code) {
    for (QLineEdit* field : dialog.findChildren<QLineEdit*>()) {
        if (field->property(takesScansProperty).toBool()) {
            field->selectAll();
            field->insert(code);
            return true;
        }
    }
    return false;
}

} // namespace

void ScanRouter::route(const Scan& scan) {
    closePopups();
    const auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || !fillScanField(*dialog, scan.longerCodes.value(0, scan.code))) {
        m_waiting = scan;
        while (auto* open = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            if (hasAnyChild<QLineEdit, QComboBox, QCheckBox, QRadioButton>(*open)) {
                break;
            }
            open->reject();
        }
        routeWaiting();
    }
}

void ScanRouter::routeWaiting() {
    if (m_waiting.code.isEmpty()) {
        return;
    }
    if (const auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
        // Queued, so that what the dialog saves still goes to the board that it was opened for.
        disconnect(dialog, &QDialog::finished, this, nullptr);
        connect(dialog, &QDialog::finished, this, &ScanRouter::routeWaiting, Qt::QueuedConnection);
        emit postponed(m_waiting.code);
    } else {
        emit scanned(std::exchange(m_waiting, {}));
    }
}

} // namespace coppertrace
