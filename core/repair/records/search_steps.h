#pragma once

#include "core/store/logged_job.h"

namespace coppertrace {

class Change;

enum class StepKind : std::uint8_t {
    Ohms,         // `value` ohms between `a` and `b`
    Drive,        // `value` amps go in at `a` and out at `b`
    Volts,        // `a` is `value` volts above `b`, under the latest drive before it
    LookRuledOut, // the defect is not in the field round `place`
    PartRuledOut, // `part` is good
};

// One thing that a technician measured or ruled out while searching for a defect. Ids and places are the board's own.
struct SearchStep {
    StepKind kind = StepKind::Ohms;
    PointId a;
    PointId b;
    double value = 0;
    std::optional<ConfirmedPlace> place;
    PartId part;
};

struct LoggedStep : SearchStep {
    StepKey key;
    Stamp stamp;
    qint64 revision = 0;
};

StepKey recordStep(Change& change, const BoardFrame& frame, FaultKey fault, const SearchStep& step);
void undoStep(RepairLog& log, StepKey step);
// The oldest first, without those undone and those about copper that today's file does not have.
[[nodiscard]] std::vector<LoggedStep> stepsOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault);

} // namespace coppertrace
