#include "core/repair/station/verdict_question.h"

#include "core/base/tr.h"

namespace coppertrace {

std::optional<VerdictQuestion> questionBefore(const Station& station, const Decision& decision) {
    const WorkedFault& fault = *station.current();
    const QStringList limits = station.warningsFor(decision);
    QStringList warnings;
    // A deferred fault is meant to get another verdict.
    if (!fault.isOpen() && fault.verdict->decision.outcome != decision.outcome) {
        warnings << Tr::tr("This fault already has the verdict “%1”.").arg(titleOf(fault.verdict->decision.outcome));
    }
    const bool isRepaired = std::ranges::any_of(station.boards(), [&fault](const BoardRecord& board) {
        return board.latest().board == fault.attempt.board && board.repairs > 0 &&
               (board.status == BoardStatus::AwaitingRetest || board.status == BoardStatus::Repaired);
    });
    if (decision.outcome == Outcome::Scrap && isRepaired) {
        warnings << Tr::tr("%1 has been repaired.").arg(station.serial());
    }
    warnings << limits;
    if (warnings.isEmpty()) {
        return std::nullopt;
    }
    return VerdictQuestion{fault.key, decision, warnings, !limits.isEmpty()};
}

} // namespace coppertrace
