#pragma once

#include "core/repair/records/verdicts.h"

namespace coppertrace {

// Days in the computer's time zone, both included. An invalid date leaves that end open.
struct DateRange {
    QDate from;
    QDate to;

    // In the log's milliseconds.
    [[nodiscard]] qint64 firstMoment() const;
    [[nodiscard]] qint64 lastMoment() const;
    // Such as "2026-03-01 to 2026-03-31", or "All dates".
    [[nodiscard]] QString title() const;
    bool operator==(const DateRange&) const = default;
};

// Two confirmed places on one layer count as the same within this distance.
inline constexpr Length samePlaceReach = 1_mm;
// Places are taken from no more than this many faults, the latest.
inline constexpr int maxFaultsMapped = 20'000;

// The faults behind a bar or a flag: those that meet all that is set.
struct FaultFilter {
    DateRange dates;
    JobKey design; // none for every design on the panel
    std::optional<FaultKind> kind;
    std::optional<int> image;
    std::optional<QString> netKey;
    std::optional<QString> subject;
    std::optional<bool> undecided; // with no verdict, or deferred
    std::vector<Outcome> outcomes;
    std::optional<QString> cause;
    std::optional<std::pair<qint64, qint64>> repairSeconds; // from the first, and below the second
    std::optional<ConfirmedPlace> around;
};

struct ListedFault {
    FaultKey key;
    BoardKey board;
    JobKey design;
    QString serial;
    QDateTime testedAt;
    TimeKind timeKind = TimeKind::Exact;
    std::optional<int> image;     // its board's
    const Image* shown = nullptr; // its own where today's panel has it, or else the first of its design
    FaultKind kind = FaultKind::Other;
    QString subject; // equal for faults on the same nets or part
    QString anchors; // equal for faults between the same points
    QString title;   // such as "CLK – GND"
    std::vector<NetId> nets;
    std::optional<Outcome> outcome;
    QString cause;
    QString note;
    std::optional<ConfirmedPlace> place; // only where it was repaired or scrapped, and the place was chosen

    // Whether `shown` is the board that failed, and no stand-in.
    [[nodiscard]] bool isOnOwnImage() const { return shown->number == image; }
};

// The latest first.
[[nodiscard]] std::vector<ListedFault> listFaults(const RepairLog& log, const LoggedJob& job, const FaultFilter& filter,
                                                  int limit = maxFaultsMapped);

// A fault that was repaired or scrapped at a place that the technician chose.
struct ConfirmedFault {
    BoardKey board;
    FaultKind kind = FaultKind::Other;
    QString subject; // cut as in the log's indexes
    ConfirmedPlace place;
};

// Those among the latest maxFaultsMapped faults of the design, the latest first. It is one query.
[[nodiscard]] std::vector<ConfirmedFault> confirmedFaults(const RepairLog& log, const LoggedJob& job, JobKey design,
                                                          const DateRange& dates);

// The board of one of the job's designs, for turning the log's keys back into today's nets.
class DesignNets {
public:
    DesignNets(const LoggedJob& job, JobKey design);

    [[nodiscard]] const Image& image() const { return *m_image; }
    [[nodiscard]] const Board& board() const { return *m_board; }
    // None for a name that the board does not have.
    [[nodiscard]] NetId netOf(const QString& key) const { return m_nets.value(key); }
    [[nodiscard]] std::vector<NetId> netsOf(const QString& subject) const;

private:
    const Image* m_image;
    const Board* m_board;
    QHash<QString, NetId> m_nets;
};

} // namespace coppertrace
