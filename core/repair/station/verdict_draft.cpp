#include "core/repair/station/verdict_draft.h"

namespace coppertrace {

VerdictDraft draftFrom(const RepairLog& log, const WorkedFault& fault) {
    if (fault.history.empty()) {
        return {};
    }
    const Verdict& last = fault.verdict ? *fault.verdict : fault.history.back();
    VerdictDraft draft{last.decision.cause, last.decision.note, last.hasPhoto ? photoOf(log, last.key) : QByteArray()};
    if (fault.verdict && last.decision.place) {
        draft.placeChoice = PlaceChoice::Marked;
        draft.marked = *last.decision.place;
    }
    return draft;
}

} // namespace coppertrace
