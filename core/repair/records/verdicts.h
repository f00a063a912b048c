#pragma once

#include "core/repair/records/attempts.h"

namespace coppertrace {

class Change;

// What a technician decides about one fault.
struct Decision {
    Outcome outcome = Outcome::Repaired;
    std::optional<ConfirmedPlace> place; // where the defect was, in the board's own coordinates and layers
    QString cause;                       // a key from defectCauses(), or the user's own words
    QString note;
    QByteArray photo;    // the bytes of a picture file; left empty when a verdict is read, see photoOf
    QDateTime startedAt; // when the fault came up on the screen
    // False where `place` is only the likeliest look, which the technician did not pick. Such a place is shown on the
    // ticket, but raises no later ranking and is not counted as confirmed.
    bool placeChosen = true;
};

struct Verdict {
    VerdictKey key;
    Decision decision;
    bool hasPhoto = false;
    Stamp stamp;
    qint64 revision = 0;
    std::optional<Stamp> undone;
};

// What the meter showed at one point.
struct LoggedAnswer {
    AnswerKey key;
    PointId point; // none where today's file does not have it
    bool reaches = false;
    Stamp stamp;
    qint64 revision = 0;
};

// `standing` is the verdict that the technician saw, if any. Throws an Error where another has come since.
VerdictKey recordVerdict(RepairLog& log, const BoardFrame& frame, FaultKey fault, const Decision& decision,
                         VerdictKey standing);
// The same, as part of a larger change.
VerdictKey recordVerdict(Change& change, const RepairLog& log, const BoardFrame& frame, FaultKey fault,
                         const Decision& decision, VerdictKey standing);
// Appends a record that takes it back, so that the verdict before it stands again.
void undoVerdict(RepairLog& log, VerdictKey verdict);
// All that it ever had, the oldest first. The last that is not undone stands.
[[nodiscard]] std::vector<Verdict> verdictsOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault);
[[nodiscard]] QByteArray photoOf(const RepairLog& log, VerdictKey verdict);

AnswerKey recordAnswer(RepairLog& log, const BoardFrame& frame, FaultKey fault, PointId point, bool reaches);
AnswerKey recordAnswer(Change& change, const BoardFrame& frame, FaultKey fault, PointId point, bool reaches);
void undoAnswer(RepairLog& log, AnswerKey answer);
// Without those undone, the oldest first.
[[nodiscard]] std::vector<LoggedAnswer> answersOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault);

// Where a fault of this kind on these nets was repaired or scrapped on other boards, at a place that was chosen, the
// latest first. A board gives each place once.
[[nodiscard]] std::vector<ConfirmedPlace> confirmedPlaces(const RepairLog& log, const BoardFrame& frame, FaultKind kind,
                                                          const std::vector<NetId>& nets, BoardKey except);

[[nodiscard]] QString titleOf(Outcome outcome);

// From a verdict's columns x, y, layer, layer_count and place_within.
[[nodiscard]] std::optional<ConfirmedPlace> placeAt(const BoardFrame& frame, const QVariantList& row, qsizetype first);

} // namespace coppertrace
