#pragma once

#include "core/base/progress.h"
#include "core/statistics/fault_query.h"

namespace coppertrace {

// One bar of a chart.
struct FaultCount {
    QString key;   // as scripts see it: a net's name, "short", "solder-bridge"
    QString title; // as users see it; plain text
    qint64 count = 0;
    FaultFilter filter; // for listFaults
};

// Boards, each counted on the day of its first test.
struct Yield {
    qint64 boards = 0;
    qint64 passedFirst = 0;
    qint64 passedLast = 0; // their latest test, whenever that was
    qint64 inRepair = 0;   // they failed their latest test and are not scrap, so they wait for a repair or a retest

    // From 0 to 1, for one board or more.
    [[nodiscard]] double firstPass() const { return double(passedFirst) / double(boards); }
    [[nodiscard]] double finalPass() const { return double(passedLast) / double(boards); }
    [[nodiscard]] double inRepairShare() const { return double(inRepair) / double(boards); }
    Yield& operator+=(const Yield& other);
    Yield& operator-=(const Yield& other);
};

enum class Period : std::uint8_t { Day, Week, Month };

struct PeriodYield {
    DateRange dates;
    Yield yield;
};

struct ImageCount {
    int image = 1;
    qint64 faults = 0;
    qint64 boards = 0;
    qint64 failedBoards = 0; // at their first test
    FaultFilter filter;
};

enum class FlagKind : std::uint8_t { RepeatedFault, RepeatedPlace, FailingImage };

// Something that happens more often than chance allows.
struct Flag {
    FlagKind kind = FlagKind::RepeatedFault;
    QString title;       // such as "Short CLK – GND repeats on image 3"
    QString evidence;    // whole sentences, with the counts
    qint64 boards = 0;   // that have it
    qint64 among = 0;    // the faults, places or failed boards that it is one of
    double expected = 0; // boards, by chance
    double chance = 0;   // of so many anywhere in a lot of random faults
    FaultFilter filter;  // its image is set where the flag concerns one
};

struct Statistics {
    DateRange dates;  // as asked for
    DateRange tested; // the first and last day on which a board had its first test
    qint64 boards = 0;
    qint64 failedBoards = 0; // at their first test
    qint64 boardsInRepair = 0;
    qint64 faults = 0; // of all tests in the range, retests too

    // A list of failures alone says nothing of yield, so a day counts only where a list of its first tests reports
    // passes.
    std::optional<Yield> yield;
    Period period = Period::Day;
    std::vector<PeriodYield> yieldOverTime; // the oldest first, without the periods that have no yield

    // These three have the commonest first. A short counts for each of its nets.
    std::vector<FaultCount> byNet;
    std::vector<FaultCount> byKind;
    std::vector<FaultCount> byCause; // of faults repaired or scrapped
    std::vector<ImageCount> byImage; // by number; every image tested or on the panel
    qint64 faultsWithoutImage = 0;

    std::vector<FaultCount> byVerdict;      // "repaired", "no-fault-found", "scrap" and "undecided"
    std::optional<double> noFaultFoundRate; // from 0 to 1, of the faults decided

    // From a fault coming up on the screen to the verdict "repaired". Empty where no repair was timed.
    std::vector<FaultCount> byRepairTime;
    std::optional<qint64> medianRepairSeconds;

    std::vector<Flag> flags; // the least likely first

    [[nodiscard]] bool isEmpty() const { return boards == 0 && faults == 0; }
};

// Only reads. Call it off the GUI thread, with a RepairLog of that thread's own.
[[nodiscard]] Statistics statisticsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates = {},
                                      const Progress& progress = {});

// As scripts see them, such as "failing-image" and "week".
[[nodiscard]] QString keyOf(FlagKind kind);
[[nodiscard]] QString keyOf(Period period);
// A share from 0 to 1 as "93.4%". Never rounded to 0% or 100%.
[[nodiscard]] QString percentText(double share);
// "45 s", "3 min 20 s" or "2 h 5 min"
[[nodiscard]] QString durationText(qint64 seconds);

} // namespace coppertrace
