#pragma once

#include "core/store/repair_log.h"

#include <QVariant>

#include <map>

namespace coppertrace {

// Running counts of boards and faults for each week, so that a year's statistics need not read a year's rows. Each
// counts by a pair of keys, which are text; an image that is unknown is an empty key.
enum class Tally : std::uint8_t {
    BoardsByImage,   // the image and the BoardClass, at the time of the first test
    FaultsByKind,    // the kind and the image
    FaultsBySubject, // the subject's key and the kind
    FaultsByNet,     // the net's key
    Verdicts,        // the outcome and the cause
    RepairSeconds,   // the time that a repair took
    BoardsByTime,    // the BoardClass. It is kept for each quarter of an hour, to make days in any time zone
};

// All that yield needs to know of a board.
struct BoardClass {
    bool passedFirst = false;
    bool passedLast = false;
    bool inRepair = false;      // it failed its latest test and is not scrap
    bool listHasPasses = false; // the list with its first test reports passes

    [[nodiscard]] static BoardClass ofKey(const QString& key);
};

// Text in an index is cut to this many characters, since PostgreSQL refuses an entry of more than 2,700 bytes.
inline constexpr qsizetype longestIndexedText = 500;

using TallyCounts = std::map<std::pair<QString, QString>, qint64>;

// From the first moment to the last, both included, in the log's milliseconds.
[[nodiscard]] TallyCounts readTally(Database& database, Tally which, JobKey job, qint64 first, qint64 last);
// By the local day of each board's first test, and then by the key of its BoardClass. The moments are those of whole
// days.
[[nodiscard]] std::map<QDate, std::map<QString, qint64>> readBoardsByDay(Database& database, JobKey job, qint64 first,
                                                                         qint64 last);

// For board_summaries.cpp: all boards and faults of these serials, as the log has them now.
void subtractFromTallies(Database& database, const QVariantList& serialKeys);
void addToTallies(Database& database, const QVariantList& serialKeys);
void rebuildTallies(Database& database);

} // namespace coppertrace
