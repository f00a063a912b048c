#pragma once

#include "core/repair/station/board_status.h"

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

// Starts from the fault's last verdict, so that a second one, or one after an undo, need not be typed again.
[[nodiscard]] VerdictDraft draftFrom(const RepairLog& log, const WorkedFault& fault);

} // namespace coppertrace
