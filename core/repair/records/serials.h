#pragma once

#include "core/store/board_rules.h"
#include "core/store/logged_job.h"

namespace coppertrace {

// A job that has a board of some serial.
struct SerialBoard {
    JobKey job;
    QString serial; // as the tester spelt it
    QDateTime lastTested;
};

// One entry for each job, the latest test first. filesOf() tells what to open.
[[nodiscard]] std::vector<SerialBoard> findSerial(const RepairLog& log, const QString& serial);

struct WaitingBoard {
    QString serial;
    QDateTime testedAt;
    int openFaults = 0; // with no verdict, or deferred
    TimeKind timeKind = TimeKind::Exact;
};

// The serials with such faults and no pass after them that are not scrap, the latest first.
[[nodiscard]] std::vector<WaitingBoard> waitingBoards(const RepairLog& log, const LoggedJob& job, int limit = 200);
// The serials whose faults all have a verdict, and that have not passed a test since.
[[nodiscard]] std::vector<WaitingBoard> boardsAwaitingRetest(const RepairLog& log, const LoggedJob& job,
                                                             int limit = 200);

// Where a station is in its work. Not history: each replaces the last, and none changes the log's revision.
struct Bookmark {
    JobKey job;
    QString serial; // empty where none is open
    FaultKey fault;
    Stamp stamp; // filled in by the log
};

void saveBookmark(RepairLog& log, const Bookmark& bookmark);
// This station's.
[[nodiscard]] std::optional<Bookmark> lastBookmark(const RepairLog& log);
// Tells the others that this station is still there.
void renewBookmark(RepairLog& log);
// Those of the other stations that have a serial open, and saved or renewed it in the last minute.
[[nodiscard]] std::vector<Bookmark> otherStations(const RepairLog& log);

} // namespace coppertrace
