#pragma once

#include "core/repair/station/board_status.h"

#include <map>

namespace coppertrace {

enum class PlaceChoice : std::uint8_t { Suspect, Marked, Unknown };

// What the next verdict on one fault will say, besides its outcome.
struct VerdictDraft {
    QString cause;
    QString note;
    QByteArray photo;
    PlaceChoice placeChoice = PlaceChoice::Suspect;
    ConfirmedPlace marked;
};

// The drafts of all faults that the technician has looked at. What was typed stays through a change of board or job.
class VerdictDrafts {
public:
    // Call it whenever a job is opened.
    void useLog(const LogLocation& location);

    [[nodiscard]] VerdictDraft& of(FaultKey fault) { return m_logs[m_store][fault].draft; }
    // A draft starts from the fault's last verdict, so that a second one, or one after an undo, need not be typed
    // again.
    void prepare(const RepairLog& log, const WorkedFault& fault);
    [[nodiscard]] bool isEdited(FaultKey fault) { return m_logs[m_store][fault].isEdited(); }
    void erase(FaultKey fault) { m_logs[m_store].erase(fault); }
    // They are prepared again when needed, from whatever verdict stands then.
    void eraseUnedited();

private:
    struct Entry {
        VerdictDraft draft;
        VerdictDraft original;
        bool prepared = false;

        [[nodiscard]] bool isEdited() const;
    };

    QString m_store;
    std::map<QString, std::map<FaultKey, Entry>> m_logs;
};

} // namespace coppertrace
