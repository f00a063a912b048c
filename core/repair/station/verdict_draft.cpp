#include "core/repair/station/verdict_draft.h"

namespace coppertrace {
namespace {

VerdictDraft draftFromLastVerdict(const RepairLog& log, const WorkedFault& fault) {
    if (fault.history.empty()) {
        return {};
    }
    const Verdict& last = fault.verdict ? *fault.verdict : fault.history.back();
    VerdictDraft draft{last.decision.cause, last.decision.note, last.hasPhoto ? photoOf(log, last.key) : QByteArray()};
    if (fault.verdict && last.decision.place && last.decision.placeChosen) {
        draft.placeChoice = PlaceChoice::Marked;
        draft.marked = *last.decision.place;
    }
    return draft;
}

} // namespace

bool VerdictDrafts::Entry::isEdited() const {
    return draft.cause != original.cause || draft.note != original.note || draft.photo != original.photo ||
           draft.placeChoice != original.placeChoice || draft.marked.position != original.marked.position ||
           draft.marked.layer != original.marked.layer;
}

void VerdictDrafts::useLog(const LogLocation& location) {
    m_store = location.store();
    eraseUnedited();
    // The keys of unsaved hand entries start again with each job.
    std::erase_if(m_logs[m_store], [](const auto& entry) { return entry.first.value <= 0; });
    // Another export of the same board may have other coordinates.
    for (auto& [fault, entry] : m_logs[m_store]) {
        if (entry.draft.placeChoice == PlaceChoice::Marked) {
            entry.draft.placeChoice = PlaceChoice::Suspect;
        }
    }
}

void VerdictDrafts::prepare(const RepairLog& log, const WorkedFault& fault) {
    if (Entry& entry = m_logs[m_store][fault.key]; !entry.prepared) {
        const VerdictDraft original = draftFromLastVerdict(log, fault);
        entry = {entry.isEdited() ? entry.draft : original, original, true};
    }
}

void VerdictDrafts::eraseUnedited() {
    std::erase_if(m_logs[m_store], [](const auto& entry) { return !entry.second.isEdited(); });
}

} // namespace coppertrace
