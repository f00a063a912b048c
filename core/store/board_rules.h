#pragma once

#include "core/store/repair_log.h"

#include <memory>
#include <optional>
#include <vector>

namespace coppertrace {

// The rules that turn testers' results into boards, tests and states. The station, the ticket and the statistics all
// get them from here, and docs/repair-log.md lists them as a table.

// How well the time of a test is known.
enum class TimeKind : std::uint8_t {
    Exact,
    DateOnly, // the list gave a date, and the time is the start of that day
    FileTime, // the list gave none, and the time is its file's
};

// What a result says that its serial stands for.
enum class SerialKind : std::uint8_t {
    Unknown, // one board, or a whole panel
    Board,
    None, // the list gave no serial, and the name is made from the list's
};

enum class Outcome : std::uint8_t { Repaired, NoFaultFound, Scrap, Deferred };

enum class BoardStatus : std::uint8_t {
    Passed,
    Failed,   // it has open faults
    Repaired, // it has passed a test since a repair
    Scrapped,
    AwaitingRetest, // every fault has a verdict, but it has not passed a test since
};

// The layout of a result from a version 1 log, which did not keep it.
inline constexpr QLatin1String unknownLayout("unknown");

struct ResultFault {
    FaultKey key;
    QString fingerprint; // tells it from the other faults of its result
    QString report;      // the tester's words, as JSON
    bool byHand = false;
    std::optional<int> ownImage;    // where its places lie, for a result that names no image
    std::optional<Outcome> outcome; // of the verdict that stands
    qint64 verdictRevision = 0;
    // What the log has noted for statistics, which the rules may now overrule.
    BoardKey board;
    JobKey job;
    std::optional<int> image;

    [[nodiscard]] bool isOpen() const { return outcome.value_or(Outcome::Deferred) == Outcome::Deferred; }
};

// What a tester said about one serial at one time.
struct TestResult {
    ResultKey key; // rises in the order of import
    JobKey job;
    QString serial;
    SerialKind serialKind = SerialKind::Unknown;
    QString panelKey;
    QString identity; // equal for two records of the same result
    qint64 list = 0;  // shared by all states of a list that grows or is edited
    QString source;
    qint64 testedAt = 0;
    TimeKind timeKind = TimeKind::Exact;
    bool passed = false;
    bool wholeTest = false; // false for a row of a delimited list, whose test may have further rows
    bool listHasPasses = false;
    QString layout; // of the panel that it was imported for; empty for a single board
    std::optional<int> listedImage;
    std::optional<int> testerBoard;
    std::optional<int> image; // from those two, the image table, or the places of its faults
    bool imageAssumed = false;
    qint64 revision = 0;
    std::vector<ResultFault> faults;
};

// One physical board.
struct BoardHistory {
    using Test = std::vector<const TestResult*>;

    std::shared_ptr<const std::vector<TestResult>> results; // of its serial; the pointers below lead into it
    BoardKey key;
    JobKey job;
    const TestResult* imageSource = nullptr; // the result whose image the board keeps
    std::vector<Test> tests;                 // the oldest first
    BoardStatus status = BoardStatus::Passed;
    int repairs = 0;
    std::vector<FaultKey> workList; // the faults that a station shows
    int openFaults = 0;             // of those

    [[nodiscard]] const TestResult& first() const { return *tests.front().front(); }
    [[nodiscard]] const TestResult& latest() const { return *tests.back().back(); }
};

// Takes all results of one serial, in the order of import.
[[nodiscard]] std::vector<BoardHistory> boardHistories(std::vector<TestResult> results);

// As scripts and the log see them, such as "no-fault-found" and "awaiting-retest".
[[nodiscard]] QString keyOf(Outcome outcome);
[[nodiscard]] QString keyOf(BoardStatus status);
[[nodiscard]] QString keyOf(TimeKind kind);
[[nodiscard]] QString keyOf(SerialKind kind);
[[nodiscard]] std::optional<Outcome> outcomeOfKey(const QString& key);
[[nodiscard]] TimeKind timeKindOfKey(const QString& key);
[[nodiscard]] SerialKind serialKindOfKey(const QString& key);

} // namespace coppertrace
