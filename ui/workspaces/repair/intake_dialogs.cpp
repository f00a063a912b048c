#include "ui/workspaces/repair/intake_dialogs.h"

#include "core/base/tr.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "ui/widgets/widgets.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace coppertrace {

void askForWatchedFolder(RepairSession& session, const WatchChoice& current,
                         const std::function<void(const WatchChoice&)>& onChosen) {
    auto* dialog = new QDialog;
    dialog->setObjectName("watchDialog");
    dialog->setWindowTitle(Tr::tr("Watch a Folder"));
    dialog->setMinimumWidth(dialog->fontMetrics().height() * 34);
    auto* folder = new QLineEdit(QDir::toNativeSeparators(current.folder));
    folder->setPlaceholderText(Tr::tr("None"));
    folder->setAccessibleName(Tr::tr("Folder"));
    folder->setClearButtonEnabled(true);
    auto* browse = new QPushButton(Tr::tr("&Browse…"));
    browse->setAutoDefault(false);
    QObject::connect(browse, &QPushButton::clicked, dialog, [dialog, folder] {
        auto* chooser = new QFileDialog(dialog, dialog->windowTitle(), folder->text());
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setFileMode(QFileDialog::Directory);
        QObject::connect(chooser, &QFileDialog::fileSelected, folder, &QLineEdit::setText);
        chooser->open();
    });
    auto* profile = new QComboBox;
    profile->addItem(Tr::tr("Detect"), QString());
    for (const MappingProfile& saved : ProfileFolder().all()) {
        profile->addItem(saved.name, saved.name);
    }
    profile->setCurrentIndex(std::max(profile->findData(current.profile), 0));

    auto* path = new QHBoxLayout;
    path->addWidget(folder, 1);
    path->addWidget(browse);
    auto* form = new QFormLayout(dialog);
    form->setVerticalSpacing(10);
    form->addRow(hintLabel(Tr::tr("Each list that the tester writes there is imported once it is complete. Empty the "
                                  "field to stop watching.")));
    form->addRow(Tr::tr("Folder"), path);
    form->addRow(Tr::tr("&Columns"), profile);
    form->addRow(dialogButtons(*dialog, Tr::tr("OK")));
    QObject::connect(dialog, &QDialog::accepted, &session, [onChosen, folder, profile] {
        const QString typed = folder->text().trimmed();
        onChosen({typed.isEmpty() ? typed : QDir(typed).absolutePath(), profile->currentData().toString()});
    });
    session.present(dialog);
}

void askHowToRead(RepairSession& session, const ListQuestion& question,
                  const std::function<void(ListReading)>& onAnswer) {
    const QString meaning = Tr::tr("An edited list replaces the earlier one. A retest adds a new test to each board.");
    session.present(keyedQuestion(
        Tr::tr("Edited List or Retest?"), question.message + "\n\n" + meaning,
        {{Tr::tr("Same List, Edited"), Qt::CTRL | Qt::Key_E, [onAnswer] { onAnswer(ListReading::Edited); }},
         {Tr::tr("Boards Tested Again"), Qt::CTRL | Qt::Key_R, [onAnswer] { onAnswer(ListReading::Retest); }}}));
}

void showMessageWithDetails(RepairSession& session, Severity severity, const QString& text,
                            const QStringList& details) {
    const QString first = (text + u' ' + details.value(0)).trimmed();
    if (details.size() < 2) {
        session.showMessage(severity, first);
        return;
    }
    session.showMessage(severity, first, Tr::tr("Show all %1").arg(details.size()), [&session, details] {
        auto* dialog = new QDialog;
        dialog->setWindowTitle(Tr::tr("Problems in the Fault Lists"));
        dialog->resize(QSize(48, 22) * dialog->fontMetrics().height());
        auto* lines = new QPlainTextEdit(details.join(u'\n'));
        lines->setReadOnly(true);
        auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(close, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(lines);
        column->addWidget(close);
        session.present(dialog);
    });
}

} // namespace coppertrace
