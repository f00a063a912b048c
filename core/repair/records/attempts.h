#pragma once

#include "core/repair/faults/image_choice.h"
#include "core/store/board_rules.h"
#include "core/store/logged_job.h"

namespace coppertrace {

// One test of one board, as the rules in board_rules.h derive it from the testers' results.
struct Attempt {
    AttemptKey key;
    BoardKey board; // what links the attempts of one physical board
    JobKey job;
    QString serial;
    std::optional<int> image; // the board's, which is that of its first test; so are the next two
    bool imageAssumed = false;
    std::optional<int> testerBoard;
    QDateTime testedAt;
    TimeKind timeKind = TimeKind::Exact;
    bool passed = false;
    QString source;                 // the list's name; empty for a test entered by hand
    std::optional<int> testedImage; // where the board lay in this test
    ResultKey lastResult;
    std::vector<FaultKey> faults;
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

// The boards of this job that go by any of these serials.
[[nodiscard]] std::vector<BoardHistory> historiesOf(const RepairLog& log, const LoggedJob& job,
                                                    const QStringList& serials);
[[nodiscard]] std::vector<Attempt> attemptsOf(const BoardHistory& board);
// Of every board of this job that goes by the serial. Each board's are in order, the oldest first.
[[nodiscard]] std::vector<Attempt> attemptsOf(const RepairLog& log, const LoggedJob& job, const QString& serial);
// The same for all boards that were on one panel with it at its first test.
[[nodiscard]] std::vector<Attempt> attemptsOnPanelOf(const RepairLog& log, const LoggedJob& job, const QString& serial);

// Where to show an attempt on today's job, which may be another panel of the board, or the board alone.
[[nodiscard]] ImageChoice imageOf(const LoggedJob& job, const Attempt& attempt, const ImageTable& table);
[[nodiscard]] std::vector<LoggedFault> faultsOf(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                                const ImageChoice& image);

// A fault as the log has it, before it is placed on today's job.
struct StoredFault {
    FaultKey key;
    ReportedFault report; // as last corrected
    QJsonArray anchors;
    bool corrected = false;
    bool byHand = false;
};

// In order of their keys.
[[nodiscard]] std::vector<StoredFault> storedFaults(const RepairLog& log, const std::vector<FaultKey>& keys);
// The anchors put each name on the copper that it meant at import. `testedImage` matters for coordinates and pins.
[[nodiscard]] LoggedFault placeStoredFault(const LoggedJob& job, const StoredFault& fault, const ImageChoice& image,
                                           std::optional<int> testedImage, const PinMap& pins);

} // namespace coppertrace
