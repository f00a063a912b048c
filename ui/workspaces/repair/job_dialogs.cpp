#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "ui/render/paint/fault_view.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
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
namespace {

QFormLayout* formIn(QDialog& dialog, const QString& name, const QString& title) {
    dialog.setObjectName(name);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(dialog.fontMetrics().height() * 28);
    auto* form = new QFormLayout(&dialog);
    form->setVerticalSpacing(10);
    return form;
}

struct HistoryEntry {
    TextList::Row row;
    QString detail;
    VerdictKey photo;
};

HistoryEntry entryOfVerdict(const Job& job, const WorkedFault& fault, const Verdict& verdict, DisplayUnit unit) {
    const Decision& decision = verdict.decision;
    const QString outcome = titleOf(decision.outcome);
    QStringList lines{summaryOf(verdict)};
    if (verdict.undone) {
        lines << Tr::tr("Taken back (%1, %2)").arg(verdict.undone->author.name, shortTime(verdict.undone->time));
    }
    if (decision.place) {
        const Diagnosis none;
        lines << Tr::tr("Place: %1").arg(FaultPresenter(job, fault, none, unit).placeTitle(*decision.place));
    }
    if (!decision.cause.isEmpty()) {
        lines << Tr::tr("Cause: %1").arg(titleOfCause(decision.cause));
    }
    if (!decision.note.isEmpty()) {
        lines << Tr::tr("Note: %1").arg(decision.note);
    }
    return {{{shortTime(verdict.stamp.time), subjectOf(job, fault.report, fault.placed),
              verdict.undone ? Tr::tr("%1, taken back").arg(outcome) : outcome, verdict.stamp.author.name},
             iconOf(decision.outcome)},
            lines.join(u'\n'),
            verdict.hasPhoto ? verdict.key : VerdictKey()};
}

std::vector<HistoryEntry> historyOfSerial(const Station& station, DisplayUnit unit) {
    const Job& job = *station.job().job;
    std::vector<HistoryEntry> entries;
    for (const BoardRecord& board : station.boards()) {
        for (const Attempt& attempt : board.attempts) {
            const BoardStatus result = attempt.passed ? BoardStatus::Passed : BoardStatus::Failed;
            const QString test =
                board.image.number ? Tr::tr("Test of image %1").arg(*board.image.number) : Tr::tr("Test");
            const std::vector<WorkedFault> faults =
                workedFaults(station.log(), station.job(), attempt, station.settings().images);
            QStringList lines{attempt.source.isEmpty() ? Tr::tr("Entered by hand") : attempt.source};
            for (const WorkedFault& fault : faults) {
                lines << Tr::tr("%1: %2").arg(titleOf(fault.report.kind), subjectOf(job, fault.report, fault.placed));
            }
            entries.push_back(
                {{{shortTime(attempt.testedAt), test, titleOf(result)}, iconOf(result)}, lines.mid(0, 12).join(u'\n')});
            for (const WorkedFault& fault : faults) {
                for (const Verdict& verdict : fault.history) {
                    entries.push_back(entryOfVerdict(job, fault, verdict, unit));
                }
            }
        }
    }
    return entries;
}

} // namespace

void askForOperator(RepairSession& session) {
    auto* dialog = new QDialog;
    QFormLayout* form = formIn(*dialog, "operatorDialog", Tr::tr("Operator"));
    auto* name = new QLineEdit(session.author().name);
    name->selectAll();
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
    QFormLayout* form = formIn(*dialog, "jobSettingsDialog", Tr::tr("Job Settings"));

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
        auto* box = new QCheckBox(plainMenuText(Tr::tr("Tests of “%1” are this job's").arg(product.title())));
        box->setChecked(true);
        form->addRow(box);
        bound.emplace_back(product, box);
    }
    form->addRow(hintLabel(
        Tr::tr("These hold for every bench that uses the repair log %1.").arg(station.log().location().store())));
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
            if (chosen != before.state) {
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
    QFormLayout* form = formIn(*dialog, "namesDialog", Tr::tr("Correct a Name"));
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

void showHistory(RepairSession& session) {
    const std::vector<HistoryEntry> entries = historyOfSerial(*session.station(), session.bench().display.unit());
    auto* dialog = new QDialog;
    dialog->setObjectName("historyDialog");
    dialog->setWindowTitle(Tr::tr("History of %1").arg(session.station()->serial()));
    const int em = dialog->fontMetrics().height();
    dialog->resize(em * 56, em * 26);

    auto* list =
        new TextList(Tr::tr("History"), {Tr::tr("Time"), Tr::tr("What"), Tr::tr("Result"), Tr::tr("Operator")}, 1);
    std::vector<TextList::Row> rows;
    std::ranges::transform(entries, std::back_inserter(rows), &HistoryEntry::row);
    list->setRows(std::move(rows), static_cast<int>(entries.size()) - 1);
    QLabel* detail = plainLabel();
    detail->setFixedWidth(em * 19);
    auto* photo = new QLabel;
    const auto showEntry = [&session, entries, detail, photo](int row) {
        const HistoryEntry& entry = entries.at(static_cast<std::size_t>(row));
        detail->setText(entry.detail);
        photo->clear();
        try {
            QPixmap picture;
            if (entry.photo && picture.loadFromData(photoOf(session.station()->log(), entry.photo))) {
                photo->setPixmap(picture.scaled(detail->width(), detail->width() * 3 / 4, Qt::KeepAspectRatio,
                                                Qt::SmoothTransformation));
            }
        } catch (const Error& error) {
            detail->setText(error.message());
        }
    };
    QObject::connect(list, &RowList::chosen, dialog, showEntry);
    if (!entries.empty()) {
        showEntry(static_cast<int>(entries.size()) - 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto* side = new QVBoxLayout;
    side->addWidget(detail);
    side->addWidget(photo);
    side->addStretch();
    side->addWidget(buttons);
    auto* both = new QHBoxLayout(dialog);
    both->setSpacing(12);
    both->addWidget(list, 1);
    both->addLayout(side);
    session.present(dialog);
}

} // namespace coppertrace
