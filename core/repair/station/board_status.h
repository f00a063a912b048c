#pragma once

#include "core/repair/records/job_settings.h"
#include "core/repair/records/search_steps.h"
#include "core/repair/records/verdicts.h"

namespace coppertrace {

// A fault with all that has been done about it.
struct WorkedFault : LoggedFault {
    Attempt attempt;
    ImageChoice image;
    std::optional<Verdict> verdict; // the one that stands
    std::vector<Verdict> history;   // every one, undone or not, the oldest first
    std::vector<LoggedAnswer> answers;
    std::vector<LoggedStep> steps; // meter readings and what was ruled out, the oldest first

    // False for a hand entry that has no verdict yet. Its key is negative, and it is not in the log.
    [[nodiscard]] bool isSaved() const { return key.value > 0; }
    [[nodiscard]] bool isOpen() const { return !verdict || verdict->decision.outcome == Outcome::Deferred; }
};

// One physical board, as its latest test left it.
struct BoardRecord {
    std::vector<Attempt> attempts; // the oldest first
    ImageChoice image;
    BoardStatus status = BoardStatus::Passed;
    int repairs = 0; // over all its attempts
    // The latest test's faults, and earlier ones that had no verdict and no pass after them.
    std::vector<FaultKey> workList;

    [[nodiscard]] const Attempt& latest() const { return attempts.back(); }
};

// Groups the attempts by board, in order of image.
[[nodiscard]] std::vector<BoardRecord> boardRecords(const RepairLog& log, const LoggedJob& job,
                                                    const std::vector<Attempt>& attempts, const ImageTable& table);
[[nodiscard]] std::vector<WorkedFault> workedFaults(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                                    const ImageTable& table);
// Those of the board's work list, the latest test's first.
[[nodiscard]] std::vector<WorkedFault> workListOf(const RepairLog& log, const LoggedJob& job, const BoardRecord& board,
                                                  const ImageTable& table);

// What to tell the technician before this decision is recorded, as whole sentences.
[[nodiscard]] QStringList limitWarnings(const RepairLimits& limits, const BoardRecord& board, const WorkedFault& fault,
                                        const Decision& decision, int layerCount);

[[nodiscard]] QString titleOf(BoardStatus status);

} // namespace coppertrace
