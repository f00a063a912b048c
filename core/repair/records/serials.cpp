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

std::vector<WaitingBoard> serialsWithStatus(const RepairLog& log, const LoggedJob& job, BoardStatus status, int limit) {
    std::map<QString, WaitingBoard> bySerial;
    for (const JobKey key : job.keys()) {
        for (const SqlRow& row : log.database().rows(
                 "SELECT serial_key, serial, last_tested_at, last_time_kind, open_faults FROM boards WHERE job_id = ? "
                 "AND status = ? AND passed_last = 0 ORDER BY last_tested_at DESC, id DESC LIMIT ?",
                 {key.value, keyOf(status), limit})) {
            const WaitingBoard latest{row[1].toString(), timeOfSql(row[2]), 0, timeKindOfKey(row[3].toString())};
            bySerial.try_emplace(row[0].toString(), latest).first->second.openFaults += row[4].toInt();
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

} // namespace

std::vector<SerialBoard> findSerial(const RepairLog& log, const QString& serial) {
    std::vector<SerialBoard> boards;
    for (const SqlRow& row : log.database().rows("SELECT job_id, MIN(serial), MAX(last_tested_at) FROM boards WHERE "
                                                 "serial_key = ? GROUP BY job_id ORDER BY 3 DESC",
                                                 {serialKey(serial)})) {
        boards.push_back({{row[0].toLongLong()}, row[1].toString(), timeOfSql(row[2])});
    }
    return boards;
}

std::vector<WaitingBoard> waitingBoards(const RepairLog& log, const LoggedJob& job, int limit) {
    return serialsWithStatus(log, job, BoardStatus::Failed, limit);
}

std::vector<WaitingBoard> boardsAwaitingRetest(const RepairLog& log, const LoggedJob& job, int limit) {
    return serialsWithStatus(log, job, BoardStatus::AwaitingRetest, limit);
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
