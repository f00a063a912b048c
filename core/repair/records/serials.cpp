#include "core/repair/records/serials.h"

#include "core/repair/records/attempts.h"
#include "core/store/database.h"

namespace coppertrace {

namespace {

std::vector<Bookmark> bookmarksWhere(const RepairLog& log, const QString& condition, const QVariantList& values) {
    std::vector<Bookmark> bookmarks;
    for (const SqlRow& row : log.database().rows(
             "SELECT job_id, serial, fault_id, operator_name, station, seen_at FROM stations WHERE " + condition,
             values)) {
        bookmarks.push_back({{row[0].toLongLong()}, row[1].toString(), {row[2].toLongLong()}, stampAt(row, 3)});
    }
    return bookmarks;
}

} // namespace

std::vector<SerialBoard> findSerial(const RepairLog& log, const QString& serial) {
    std::vector<SerialBoard> boards;
    for (const SqlRow& row : log.database().rows(
             "SELECT b.job_id, MIN(b.serial), MAX(a.tested_at) FROM boards b JOIN attempts a ON a.board_id = b.id "
             "WHERE b.serial_key = ? GROUP BY b.job_id ORDER BY 3 DESC",
             {serialKey(serial)})) {
        boards.push_back({{row[0].toLongLong()}, row[1].toString(), timeOfSql(row[2])});
    }
    return boards;
}

std::vector<WaitingBoard> waitingBoards(const RepairLog& log, const LoggedJob& job, int limit) {
    const QString openFaults = "FROM faults f LEFT JOIN standing_verdicts s ON s.fault_id = f.id "
                               "WHERE f.attempt_id = a.id AND COALESCE(s.outcome, 'deferred') = 'deferred'";
    const QString sql =
        "SELECT b.serial, a.tested_at, (SELECT COUNT(*) " + openFaults +
        ") FROM attempts a JOIN boards b ON b.id = a.board_id WHERE a.job_id = ? AND a.passed = 0 "
        "AND EXISTS (SELECT 1 " +
        openFaults +
        ") AND NOT EXISTS (SELECT 1 FROM attempts l WHERE l.board_id = a.board_id "
        "AND (l.tested_at > a.tested_at OR (l.tested_at = a.tested_at AND l.id > a.id))) "
        "AND NOT EXISTS (SELECT 1 FROM faults f JOIN standing_verdicts s ON s.fault_id = f.id "
        "WHERE f.attempt_id = a.id AND s.outcome = 'scrap') ORDER BY a.tested_at DESC, a.id DESC LIMIT ?";
    std::map<QString, WaitingBoard> bySerial;
    for (const JobKey key : job.keys()) {
        for (const SqlRow& row : log.database().rows(sql, {key.value, limit})) {
            const WaitingBoard first{row[0].toString(), timeOfSql(row[1])};
            bySerial.try_emplace(serialKey(first.serial), first).first->second.openFaults += row[2].toInt();
        }
    }
    std::vector<WaitingBoard> boards;
    boards.reserve(bySerial.size());
    for (auto& [key, board] : bySerial) {
        boards.push_back(std::move(board));
    }
    std::ranges::stable_sort(boards, std::greater(), &WaitingBoard::testedAt);
    return boards;
}

void saveBookmark(RepairLog& log, const Bookmark& bookmark) {
    log.database().run(
        "INSERT INTO stations (station, operator_name, job_id, serial, serial_key, fault_id, seen_at) "
        "VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (station) DO UPDATE SET operator_name = excluded.operator_name, "
        "job_id = excluded.job_id, serial = excluded.serial, serial_key = excluded.serial_key, "
        "fault_id = excluded.fault_id, seen_at = excluded.seen_at",
        {log.author().station, log.author().name, bookmark.job.value, bookmark.serial, serialKey(bookmark.serial),
         bookmark.fault.value, sqlTime(log.database().now())});
}

void renewBookmark(RepairLog& log) {
    log.database().run("UPDATE stations SET seen_at = ? WHERE station = ?",
                       {sqlTime(log.database().now()), log.author().station});
}

std::vector<Bookmark> otherStations(const RepairLog& log) {
    constexpr int secondsStillPresent = 60;
    return bookmarksWhere(log, "station <> ? AND serial_key <> '' AND seen_at >= ? ORDER BY station",
                          {log.author().station, sqlTime(log.database().now().addSecs(-secondsStillPresent))});
}

std::optional<Bookmark> lastBookmark(const RepairLog& log) {
    const std::vector<Bookmark> found = bookmarksWhere(log, "station = ?", {log.author().station});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

} // namespace coppertrace
