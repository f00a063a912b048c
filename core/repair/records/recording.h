#pragma once

#include "core/repair/records/attempts.h"

#include <span>

namespace coppertrace {

class Change;

// A test on its way into the log.
struct IncomingTest {
    TestedBoard board; // with a serial and a time
    bool timeFromFile = false;
    int repeat = 0;  // earlier tests in its list of the same board, at the same time, with the same outcome
    QString source;  // the list's name; empty for a fault entered by hand
    JobKey givenTo;  // the job that it was imported into, where it names no product
    qint64 list = 0; // see TestResult, for these three
    bool wholeTest = true;
    bool listHasPasses = false;
    bool hasSerial = true; // false where the serial is made from the list's name

    [[nodiscard]] TimeKind timeKind() const;
    // Equal for two records of one result of a serial. Without an exact time, that holds only within one list.
    [[nodiscard]] QString identity() const;
    // One for each fault, as ResultFault has them.
    [[nodiscard]] QStringList fingerprints() const;
};

struct PlacedTest {
    IncomingTest test;
    ImageChoice image;
    std::vector<PlacedFault> placed; // one for each fault
};

struct RecordedTest {
    bool isNew = false;
    std::vector<FaultKey> newFaults;
    bool isBeforeOthers = false; // it is new, and the log already had a later test of its serial
};

// Adds the results and faults that the log does not have yet. Returns one entry for each test.
std::vector<RecordedTest> recordTests(Change& change, const RepairLog& log, const LoggedJob& job,
                                      std::span<const PlacedTest> tests);
// Adds a fault that was found by hand to a test that failed.
FaultKey addFault(Change& change, const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                  const ReportedFault& report, const PlacedFault& placed);
// The list's own words stay in the log.
void correctFault(RepairLog& log, const LoggedJob& job, FaultKey fault, const ReportedFault& report,
                  const PlacedFault& placed);

// What is withdrawn stays in the log, but no longer counts anywhere.
void withdrawFault(RepairLog& log, FaultKey fault);
// These two are for use inside changeSerials. Withdrawing a result withdraws its faults.
void noteWithdrawn(Change& change, const RepairLog& log, FaultKey fault);
void noteWithdrawn(Change& change, const RepairLog& log, const TestResult& result);

} // namespace coppertrace
