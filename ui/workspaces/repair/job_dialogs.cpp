#include "core/base/tr.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/scanner_settings.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace coppertrace {

void askForOperator(RepairSession& session) {
    auto* dialog = new QDialog;
    QFormLayout* form = dialogForm(*dialog, "operatorDialog", Tr::tr("Operator"));
    auto* name = new QLineEdit(session.author().name);
    name->selectAll();
    name->setProperty(takesScansProperty, true);
    form->addRow(hintLabel(Tr::tr("Type your name or scan your badge. Each verdict from now on records it.")));
    form->addRow(Tr::tr("&Operator"), name);
    form->addRow(dialogButtons(*dialog, Tr::tr("OK")));
    QObject::connect(dialog, &QDialog::accepted, &session, [&session, name] { session.setOperator(name->text()); });
    session.present(dialog);
}

void askForJobSettings(RepairSession& session) {
    const Station& station = *session.station();
    const JobSettings before = station.settings();
    const std::vector<Product> products = productsOf(station.log(), station.job().key());
    auto* dialog = new QDialog;
    QFormLayout* form = dialogForm(*dialog, "jobSettingsDialog", Tr::tr("Job Settings"));

    auto* state = new QComboBox;
    state->addItems({Tr::tr("Bare: faults are in the copper"), Tr::tr("Assembled: solder comes first")});
    state->setCurrentIndex(static_cast<int>(before.state));
    auto* most = new QSpinBox;
    most->setRange(-1, 999);
    most->setSpecialValueText(Tr::tr("No limit"));
    most->setValue(before.limits.maxRepairs.value_or(-1));
    auto* inner = new QCheckBox(Tr::tr("A fault on an &inner layer means scrap"));
    inner->setChecked(before.limits.innerLayerMeansScrap);
    form->addRow(Tr::tr("The &boards are"), state);
    form->addRow(Tr::tr("&Most repairs on one board"), most);
    form->addRow(inner);

    std::vector<std::pair<Product, QCheckBox*>> bound;
    for (const Product& product : products) {
        auto* box = new QCheckBox(plainMenuText(Tr::tr("Tests of “%1” belong to this job").arg(product.title())));
        box->setChecked(true);
        form->addRow(box);
        bound.emplace_back(product, box);
    }
    form->addRow(hintLabel(Tr::tr("These settings apply to every bench that uses the repair log %1.")
                               .arg(station.log().location().store())));
    form->addRow(dialogButtons(*dialog, Tr::tr("Save")));

    QObject::connect(dialog, &QDialog::accepted, &session, [=, &session] {
        const auto chosen = static_cast<BoardState>(state->currentIndex());
        const RepairLimits limits{most->value() < 0 ? std::nullopt : std::optional(most->value()), inner->isChecked()};
        std::vector<Product> unbound;
        for (const auto& [product, box] : bound) {
            if (!box->isChecked()) {
                unbound.push_back(product);
            }
        }
        session.record([=](Station& now) {
            if (chosen != before.state || before.suggestsAssembled) {
                setBoardState(now.log(), now.job(), chosen);
            }
            if (limits != before.limits) {
                setRepairLimits(now.log(), now.job(), limits);
            }
            for (const Product& product : unbound) {
                bindProduct(now.log(), product, {});
            }
        });
    });
    session.present(dialog);
}

void askForBackup(RepairSession& session) {
    auto* chooser = new QFileDialog(nullptr, Tr::tr("Back Up the Repair Log"),
                                    settings::value("repair/backupFolder", QDir::homePath()).toString(),
                                    Tr::tr("Repair logs (%1)").arg("*.sqlite"));
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    chooser->setDefaultSuffix("sqlite");
    chooser->selectFile(QDateTime::currentDateTime().toString("'repair-log-'yyyyMMdd-hhmm'.sqlite'"));
    const LogLocation location = session.station()->log().location();
    QObject::connect(chooser, &QFileDialog::fileSelected, &session, [&session, location](const QString& path) {
        auto* task = new BackgroundTask(&session);
        QObject::connect(task, &BackgroundTask::failed, &session, [&session, task](const QString& message) {
            task->deleteLater();
            session.showMessage(Severity::Error, message);
        });
        task->start(
            [location, path](const Progress&) {
                RepairLog(location).backUp(path);
                return path;
            },
            [&session, task](const QString& written) {
                task->deleteLater();
                settings::setValue("repair/backupFolder", QFileInfo(written).absolutePath());
                session.showMessage(
                    Severity::Note,
                    Tr::tr("The repair log is backed up in %1.").arg(QDir::toNativeSeparators(written)));
            });
        session.showMessage(Severity::Note, Tr::tr("Backing up the repair log…"));
    });
    session.present(chooser);
}

void askForNames(RepairSession& session) {
    const WorkedFault* fault = session.fault();
    if (fault == nullptr) {
        return;
    }
    auto* dialog = new QDialog;
    QFormLayout* form = dialogForm(*dialog, "namesDialog", Tr::tr("Correct a Name"));
    form->addRow(plainLabel(fault->placed.problems.join(u' ')));
    std::vector<std::pair<QString, QComboBox*>> names;
    for (const NameMatch& match : fault->placed.names) {
        auto* choice = new QComboBox;
        choice->setEditable(true);
        choice->setCompleter(nullptr);
        choice->addItems(QStringList(match.name) + match.nearMatches);
        choice->setAccessibleName(Tr::tr("“%1” means").arg(match.name));
        form->addRow(plainLabel(choice->accessibleName()), choice);
        if (!match.nearMatches.isEmpty() || match.isUnknown()) {
            choice->setFocus();
        }
        names.emplace_back(match.name, choice);
    }
    form->addRow(hintLabel(Tr::tr("Choose a near match with Down, or type a net, a pin or a part. The log keeps the "
                                  "tester's own words too.")));
    form->addRow(dialogButtons(*dialog, Tr::tr("Correct", "verb")));
    QObject::connect(dialog, &QDialog::accepted, &session, [&session, names, key = fault->key] {
        for (std::size_t index = 0; index < names.size(); ++index) {
            if (const QString name = names[index].second->currentText(); name != names[index].first) {
                session.record([index, name, key](Station& station) {
                    if (station.current() != nullptr && station.current()->key == key) {
                        station.correctName(index, name);
                    }
                });
            }
        }
    });
    session.present(dialog);
}

} // namespace coppertrace
