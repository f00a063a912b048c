#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "ui/render/paint/fault_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace coppertrace {
namespace {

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
        lines << (decision.placeChosen ? Tr::tr("Place: %1") : Tr::tr("Likeliest place, not confirmed: %1"))
                     .arg(FaultPresenter(job, fault, none, unit).placeTitle(*decision.place));
    }
    if (!decision.cause.isEmpty()) {
        lines << Tr::tr("Cause: %1").arg(titleOfCause(decision.cause));
    }
    if (!decision.note.isEmpty()) {
        lines << Tr::tr("Note: %1").arg(decision.note);
    }
    return {
        {{testTimeText(verdict.stamp.time, TimeKind::Exact), readableName(subjectOf(job, fault.report, fault.placed)),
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
                lines << Tr::tr("%1: %2").arg(titleOf(fault.report.kind),
                                              readableName(subjectOf(job, fault.report, fault.placed)));
            }
            entries.push_back(
                {{{testTimeText(attempt.testedAt, attempt.timeKind), test, titleOf(result)}, iconOf(result)},
                 lines.mid(0, 12).join(u'\n')});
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
