#pragma once

#include "core/repair/faults/image_choice.h"
#include "core/store/logged_job.h"

namespace coppertrace {

class Change;

// How well the time of a test is known.
enum class TimeKind : std::uint8_t {
    Exact,
    DateOnly, // the list gave a date, and the time is the start of that day
    FileTime, // the list gave none, and the time is its file's
};

// A test on its way into the log.
struct IncomingTest {
    TestedBoard board; // with a serial and a time
    bool timeFromFile = false;
    int repeat = 0; // earlier tests in its list of the same board, at the same time, with the same outcome
    QString source; // the list's name; empty for a fault entered by hand
    JobKey givenTo; // the job that it was imported into, where it names no product
};

// One test of one board, as logged.
struct Attempt {
    AttemptKey key;
    BoardKey board; // what links the attempts of one physical board
    JobKey job;
    QString serial;
    std::optional<int> image;
    bool imageAssumed = false;
    std::optional<int> testerBoard;
    QDateTime testedAt;
    TimeKind timeKind = TimeKind::Exact;
    bool passed = false;
    QString source;
};

// In local time, and no more exact than it is known: "2026-03-02 08:15", "2026-03-02" or
// "2026-03-02 08:15 (time of the file)".
[[nodiscard]] QString testTimeText(const QDateTime& time, TimeKind kind);

struct LoggedFault {
    FaultKey key;
    ReportedFault report; // as last corrected
    PlacedFault placed;   // on today's job
    bool corrected = false;
    bool byHand = false; // entered at a station, so it can be withdrawn
};

// Serials are compared in any letter case. Leading zeros count.
[[nodiscard]] QString serialKey(const QString& serial);

struct RecordedTest {
    AttemptKey attempt;
    bool isNew = false;
    int newFaults = 0;
};

// Adds the attempt and those of its faults that the log does not have yet. `placed` has one for each.
RecordedTest recordTest(Change& change, const RepairLog& log, const LoggedJob& job, const IncomingTest& test,
                        const ImageChoice& image, const std::vector<PlacedFault>& placed);
// Adds a fault to an attempt that failed.
FaultKey addFault(Change& change, const LoggedJob& job, const Attempt& attempt, const ReportedFault& report,
                  const PlacedFault& placed);
// The list's own words stay in the log.
void correctFault(RepairLog& log, const LoggedJob& job, FaultKey fault, const ReportedFault& report,
                  const PlacedFault& placed);

// Takes back a fault that was entered by hand. It stays in the log, but no longer counts anywhere.
void withdrawFault(RepairLog& log, FaultKey fault);

// Of every board of this job that goes by the serial, the oldest first.
[[nodiscard]] std::vector<Attempt> attemptsOf(const RepairLog& log, const LoggedJob& job, const QString& serial);
// The same for all boards that a tester named as being on one panel with it.
[[nodiscard]] std::vector<Attempt> attemptsOnPanelOf(const RepairLog& log, const LoggedJob& job, const QString& serial);

// Where to show an attempt on today's job, which may be another panel of the board, or the board alone.
[[nodiscard]] ImageChoice imageOf(const LoggedJob& job, const Attempt& attempt, const ImageTable& table);
[[nodiscard]] std::vector<LoggedFault> faultsOf(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                                const ImageChoice& image);

} // namespace coppertrace
