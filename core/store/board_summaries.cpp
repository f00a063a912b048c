#include "core/store/board_summaries.h"

#include "core/store/database.h"
#include "core/store/tallies.h"

namespace coppertrace {

namespace {

constexpr qsizetype serialsInStatement = 256;

// Calls `use` with the keys a group at a time. Groups are padded to a few fixed sizes, so that SQLite can reuse its
// prepared statements.
void inGroups(QStringList keys, const std::function<void(const QVariantList&)>& use) {
    keys.removeDuplicates();
    for (qsizetype first = 0; first < keys.size(); first += serialsInStatement) {
        const QStringList group = keys.mid(first, serialsInStatement);
        QVariantList values(group.begin(), group.end());
        qsizetype size = 1;
        while (size < values.size()) {
            size *= 4;
        }
        values.insert(values.size(), size - values.size(), group.last());
        use(values);
    }
}

TestResult resultOfRow(const SqlRow& row) {
    return {.key = {row[1].toLongLong()},
            .job = {row[2].toLongLong()},
            .serial = row[3].toString(),
            .serialKind = serialKindOfKey(row[4].toString()),
            .panelKey = row[5].toString(),
            .identity = row[6].toString(),
            .list = row[7].toLongLong(),
            .source = row[8].toString(),
            .testedAt = row[9].toLongLong(),
            .timeKind = timeKindOfKey(row[10].toString()),
            .passed = row[11].toBool(),
            .wholeTest = row[12].toBool(),
            .listHasPasses = row[13].toBool(),
            .layout = row[14].toString(),
            .listedImage = intOfSql(row[15]),
            .testerBoard = intOfSql(row[16]),
            .image = intOfSql(row[17]),
            .imageAssumed = row[18].toBool(),
            .revision = row[19].toLongLong()};
}

ResultFault resultFaultOfRow(const SqlRow& row) {
    return {.key = {row[20].toLongLong()},
            .fingerprint = row[21].toString().section('~', 0, 0),
            .report = row[22].toString(),
            .byHand = row[23].toBool(),
            .ownImage = intOfSql(row[29]),
            .outcome = outcomeOfKey(row[24].toString()),
            .verdictRevision = row[25].toLongLong(),
            .board = {row[26].toLongLong()},
            .job = {row[27].toLongLong()},
            .image = intOfSql(row[28])};
}

void readResults(Database& database, const QVariantList& keys, ResultsBySerial& results) {
    for (const SqlRow& row : database.rows(
             "SELECT r.serial_key, r.id, r.job_id, r.serial, r.serial_kind, r.panel_key, r.result_key, r.list_id, "
             "r.source, r.tested_at, r.time_kind, r.passed, r.whole_test, r.list_has_passes, r.layout, r.listed_image, "
             "r.tester_board, r.image, r.image_assumed, r.revision, f.id, f.fingerprint, f.report, f.by_hand, "
             "v.outcome, v.revision, f.board_id, f.job_id, f.image, f.own_image FROM results r "
             "LEFT JOIN faults f ON f.result_id = r.id AND f.job_id <> 0 "
             "LEFT JOIN standing_verdicts s ON s.fault_id = f.id LEFT JOIN verdicts v ON v.id = s.verdict_id "
             "WHERE r.serial_key IN (" +
                 placeholders(keys.size()) +
                 ") AND NOT EXISTS (SELECT 1 FROM withdrawals WHERE result_id = r.id) ORDER BY r.serial_key, r.id, "
                 "f.id",
             keys)) {
        std::vector<TestResult>& ofSerial = results[row[0].toString()];
        if (ofSerial.empty() || ofSerial.back().key.value != row[1].toLongLong()) {
            ofSerial.push_back(resultOfRow(row));
        }
        if (!row[20].isNull()) {
            ofSerial.back().faults.push_back(resultFaultOfRow(row));
        }
    }
}

void noteBoardOfFaults(Database& database, const BoardHistory& board, const TestResult& result) {
    const std::optional<int> image = board.imageSource->image;
    for (const ResultFault& fault : result.faults) {
        if (fault.board != board.key || fault.image != image || fault.job != board.job) {
            database.run("UPDATE faults SET board_id = ?, image = ?, job_id = ? WHERE id = ?",
                         {board.key.value, sqlOrNull(image), board.job.value, fault.key.value});
        }
        if (fault.job != board.job) {
            for (const char* table : {"fault_nets", "standing_verdicts"}) {
                database.run(QString("UPDATE %1 SET job_id = ? WHERE fault_id = ?").arg(table),
                             {board.job.value, fault.key.value});
            }
        }
    }
}

void summarise(Database& database, const QVariantList& keys) {
    ResultsBySerial results;
    readResults(database, keys, results);
    std::vector<SqlRow> rows;
    for (auto& [serialKey, ofSerial] : results) {
        for (const BoardHistory& board : boardHistories(std::move(ofSerial))) {
            rows.push_back({board.key.value, board.job.value, board.first().serial, serialKey,
                            sqlOrNull(board.imageSource->image), board.first().testedAt, board.latest().testedAt,
                            keyOf(board.latest().timeKind), board.first().passed, board.latest().passed,
                            board.first().listHasPasses, keyOf(board.status), board.openFaults});
            for (const BoardHistory::Test& test : board.tests) {
                for (const TestResult* result : test) {
                    noteBoardOfFaults(database, board, *result);
                }
            }
        }
    }
    database.run("DELETE FROM boards WHERE serial_key IN (" + placeholders(keys.size()) + ')', keys);
    database.insertRows("boards", rows);
}

} // namespace

ResultsBySerial resultsOf(Database& database, const QStringList& serialKeys) {
    ResultsBySerial results;
    inGroups(serialKeys, [&](const QVariantList& keys) { readResults(database, keys, results); });
    return results;
}

void changeSerials(Database& database, const QStringList& serialKeys, const std::function<void()>& write) {
    inGroups(serialKeys, [&](const QVariantList& keys) { subtractFromTallies(database, keys); });
    write();
    inGroups(serialKeys, [&](const QVariantList& keys) {
        summarise(database, keys);
        addToTallies(database, keys);
    });
}

void changeSerialOf(Database& database, FaultKey fault, const std::function<void()>& write) {
    const QVariant serialKey = database.value(
        "SELECT r.serial_key FROM faults f JOIN results r ON r.id = f.result_id WHERE f.id = ?", {fault.value});
    changeSerials(database, {serialKey.toString()}, write);
}

void rebuildSummaries(Database& database) {
    // The server knows nothing yet of tables that this transaction has filled.
    database.define("{server} ANALYZE results, faults, fault_nets, verdicts, standing_verdicts");
    for (QVariant next = database.value("SELECT MIN(serial_key) FROM results"); !next.isNull();) {
        QStringList page;
        for (const SqlRow& row :
             database.rows("SELECT serial_key FROM results WHERE serial_key >= ? ORDER BY serial_key LIMIT ?",
                           {next, serialsInStatement})) {
            page << row[0].toString();
        }
        inGroups(page, [&](const QVariantList& keys) { summarise(database, keys); });
        next = database.value("SELECT MIN(serial_key) FROM results WHERE serial_key > ?", {page.last()});
    }
    rebuildTallies(database);
}

} // namespace coppertrace
