#include "tests/core/store/old_log.h"

#include "core/store/board_signature.h"
#include "core/store/schema.h"
#include "tests/core/repair/repair_fixture.h"

namespace coppertrace::testing {

void writeVersion1Log(const LogLocation& location, int boards) {
    const Job job = samplePanel();
    const BoardSignature signature = BoardSignature::of(job.boardOf(job.primaryImage()));
    const Box bounds = signature.bounds();
    const qint64 time = QDateTime({2026, 5, 4}, {8, 0}).toMSecsSinceEpoch();
    const SqlRow stamp{"ann", "bench 1", time, 1};
    std::map<QString, std::vector<SqlRow>> rows;
    rows["jobs"] = {SqlRow{1, job.name, signature.netNames.size(),
                           qint64(std::max(bounds.width(), bounds.height()).nanometres()), signature.toBytes()} +
                    stamp};
    rows["job_settings"] = {SqlRow{1, 1, "images 0123456789abcdef", R"({"1":3})"} + stamp};
    const auto addTest = [&](const QString& serial, int image, const QVariant& testerBoard, bool passed, int hour) {
        const qint64 id = std::ssize(rows["boards"]) + 1;
        const qint64 testedAt = time + 3'600'000LL * (hour - 8);
        const QString key = QString::asprintf("2026-05-04T%02d:00:00.000 %s 1 0", hour, passed ? "pass" : "fail");
        rows["boards"].push_back({id, 1, serial, serial.toLower(), image});
        rows["attempts"].push_back(SqlRow{id, id, 1, key, testedAt, 0, passed, image,
                                          !testerBoard.isNull() && image == 1, testerBoard, "", "", "", "lot.csv"} +
                                   stamp);
        rows["board_results"].push_back({id, 1, testedAt, passed, passed, image});
        if (!passed) {
            rows["faults"].push_back({id, id, "AAAAAAAAAAAAAAAA0", R"({"ends":[["DATA",""]],"kind":"open","line":2})",
                                      "[]", 1, testedAt, image, "open", "#2", 1});
            rows["fault_nets"].push_back({id, "#2", "DATA", 1, testedAt});
        }
    };
    for (int board = 1; board <= boards; ++board) {
        addTest('S' + QString::number(board), 1, {}, board % 2 == 0, 8);
    }
    addTest("P", 1, 1, false, 8);
    addTest("P", 3, 1, true, 10);
    for (const auto& [fault, within] : {std::pair(1, 9'000'000), std::pair(3, 0)}) {
        rows["verdicts"].push_back(
            SqlRow{fault, fault, "repaired", "", "", 20'000'000, 12'000'000, 1, 4, within, time} + stamp);
        rows["standing_verdicts"].push_back({fault, fault, 1, time, "repaired", "", time, time});
    }

    Database database(location.store());
    upgradeSchema(database, migrations().first(1));
    database.begin();
    for (const char* table : {"jobs", "job_settings", "boards", "attempts", "board_results", "faults", "fault_nets",
                              "verdicts", "standing_verdicts"}) {
        database.insertRows(table, rows[table]);
    }
    database.run("UPDATE log_state SET revision = 1");
    database.commit();
}

void copyAsVersion1(const QString& file, const LogLocation& target) {
    Database from(file);
    Database to(target.store());
    upgradeSchema(to, migrations().first(1));
    to.begin();
    to.run("DELETE FROM log_state");
    // SQLite lists the tables in the order of their making, so each comes after those that it refers to.
    for (const QString& table : from.tables()) {
        to.insertRows(table, from.rows("SELECT * FROM " + table));
    }
    to.commit();
}

} // namespace coppertrace::testing
