#include "core/base/tr.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/scanner_settings.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace coppertrace {

void askForScanner(RepairSession& session) {
    const ScannerSettings saved = savedScannerSettings();
    auto* prefix = new QLineEdit(saved.prefix);
    prefix->setObjectName("scanPrefix");
    auto* suffix = new QLineEdit(saved.suffix);
    suffix->setObjectName("scanSuffix");
    auto* sendsEnter = new QCheckBox(Tr::tr("The scanner sends &Enter or Tab after each code"));
    sendsEnter->setChecked(saved.sendsEnter);
    auto* interval = new QSpinBox;
    interval->setRange(10, 200);
    interval->setSuffix(Tr::tr(" ms"));
    interval->setValue(static_cast<int>(saved.keyInterval.count()));
    auto* trial = new QLineEdit;
    trial->setObjectName("scanTrial");
    trial->setProperty(takesScansProperty, true);
    trial->setPlaceholderText(Tr::tr("Scan a label. Only its serial should appear."));

    auto* dialog = new QDialog;
    QFormLayout* form = dialogForm(*dialog, "scannerDialog", Tr::tr("Barcode Scanner"));
    form->addRow(hintLabel(Tr::tr("Some scanners add characters before or after each code. Enter them here, and "
                                  "they are removed from every scan.")));
    form->addRow(Tr::tr("&Prefix"), prefix);
    form->addRow(Tr::tr("&Suffix"), suffix);
    form->addRow(sendsEnter);
    form->addRow(Tr::tr("&Longest time between keys"), interval);
    form->addRow(Tr::tr("&Try it"), trial);
    form->addRow(dialogButtons(*dialog, Tr::tr("Save")));

    const auto entered = [=] {
        return ScannerSettings{prefix->text(), suffix->text(), sendsEnter->isChecked(),
                               std::chrono::milliseconds(interval->value())};
    };
    KeyFilter& keys = session.bench().keys;
    const auto tryOut = [&keys, entered] { keys.setScanner(entered()); };
    QObject::connect(prefix, &QLineEdit::textChanged, dialog, tryOut);
    QObject::connect(suffix, &QLineEdit::textChanged, dialog, tryOut);
    QObject::connect(sendsEnter, &QCheckBox::toggled, dialog, tryOut);
    QObject::connect(interval, &QSpinBox::valueChanged, dialog, tryOut);
    QObject::connect(dialog, &QDialog::accepted, dialog, [entered] { saveScannerSettings(entered()); });
    QObject::connect(dialog, &QDialog::rejected, &keys, [&keys, saved] { keys.setScanner(saved); });
    session.present(dialog);
}

} // namespace coppertrace
