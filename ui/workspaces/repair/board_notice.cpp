#include "ui/workspaces/repair/board_notice.h"

#include "core/base/tr.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

namespace coppertrace {

BoardNotice::BoardNotice(const RepairSession& session) : m_session(session) {
    setObjectName("boardFinished");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(1);
    hide();
    connect(&session, &RepairSession::changed, this, &BoardNotice::showOutcome);
}

void BoardNotice::showOutcome() {
    const Station* station = m_session.station();
    if (station == nullptr || station->faults().empty() || !station->isFinished()) {
        hide();
        return;
    }
    QStringList scrappedImages;
    bool awaitsRetest = false;
    for (const BoardRecord& board : station->boards()) {
        awaitsRetest = awaitsRetest || board.status == BoardStatus::AwaitingRetest;
        if (board.status == BoardStatus::Scrapped) {
            scrappedImages << (board.image.number ? QString::number(*board.image.number) : QStringLiteral("?"));
        }
    }
    QStringList sentences;
    if (!scrappedImages.isEmpty()) {
        sentences << "✕ " + (station->boards().size() == 1
                                 ? Tr::tr("SCRAP. Keep this board apart from the good ones.")
                                 : Tr::tr("SCRAP. Mark these images as bad: %1.").arg(scrappedImages.join(", ")));
    }
    if (awaitsRetest) {
        sentences << "→ " + Tr::tr("Send it to retest, and scan the next board.");
    }
    showText(*this, sentences.join(u'\n'));
    setStyleSheet(badgeStyle(scrappedImages.isEmpty() ? BoardStatus::AwaitingRetest : BoardStatus::Scrapped) +
                  "font-weight: bold; padding: 6px 8px;");
}

} // namespace coppertrace
