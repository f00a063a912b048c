#include "core/store/upgrade_to_2.h"

#include "core/store/database.h"

#include <QJsonObject>

#include <map>

namespace coppertrace {

namespace {

// Version 1 settled a test's board at import, in `attempts`. Those rows become `results` under the same ids. Their
// test_key, "TIME pass|fail IMAGE REPEAT", tells what the list itself said.
constexpr const char* secondScript = R"(
CREATE TABLE results (
    id {id} PRIMARY KEY, job_id BIGINT NOT NULL REFERENCES jobs, serial TEXT NOT NULL, serial_key TEXT NOT NULL,
    serial_kind TEXT NOT NULL, panel_key TEXT NOT NULL, result_key TEXT NOT NULL, list_id BIGINT NOT NULL,
    source TEXT NOT NULL, tested_at BIGINT NOT NULL, time_kind TEXT NOT NULL, passed INTEGER NOT NULL,
    whole_test INTEGER NOT NULL, list_has_passes INTEGER NOT NULL, layout TEXT NOT NULL, listed_image INTEGER,
    tester_board INTEGER, image INTEGER, image_assumed INTEGER NOT NULL, product TEXT NOT NULL,
    product_revision TEXT NOT NULL, {stamp});
INSERT INTO results SELECT a.id, a.job_id, b.serial, SUBSTR(b.serial_key, 1, 500),
    CASE WHEN b.serial = a.source THEN 'none' WHEN a.panel_key NOT IN ('', b.serial_key) THEN 'board' ELSE 'unknown' END,
    SUBSTR(a.panel_key, 1, 500), a.test_key, 0, a.source, a.tested_at,
    CASE WHEN a.time_from_file = 1 THEN 'file' WHEN a.test_key LIKE '%T00:00:00.000 %' THEN 'date' ELSE 'exact' END,
    a.passed, CASE WHEN a.source = '' OR LOWER(a.source) LIKE '%.ict' THEN 1 ELSE 0 END,
    MAX(a.passed) OVER (PARTITION BY a.revision, a.source),
    CASE WHEN a.image = 1 AND b.slot > 1 AND a.panel_key = '' THEN '' ELSE 'unknown' END,
    CASE WHEN a.test_key LIKE '% -1 %' OR a.test_key LIKE '% ' || CAST(a.tester_board AS TEXT) || ' %' THEN NULL
        ELSE a.image END,
    a.tester_board, a.image, a.image_assumed, a.product, a.product_revision, a.operator_name, a.station,
    a.recorded_at, a.revision
    FROM attempts a JOIN boards b ON b.id = a.board_id;
DROP TABLE board_results;
{server} DROP TABLE attempts CASCADE;
{sqlite} DROP TABLE attempts;
DROP TABLE boards;
{sqlite} ALTER TABLE results RENAME TO attempts;
{sqlite} ALTER TABLE attempts RENAME TO results;
CREATE INDEX results_by_serial ON results (serial_key);
CREATE INDEX results_by_panel ON results (panel_key) WHERE panel_key <> '';
CREATE INDEX results_by_list ON results (list_id);

DROP INDEX faults_by_job;
DROP INDEX faults_by_subject;
ALTER TABLE faults RENAME COLUMN attempt_id TO result_id;
{server} ALTER TABLE faults ADD FOREIGN KEY (result_id) REFERENCES results;
ALTER TABLE faults ADD COLUMN by_hand INTEGER NOT NULL DEFAULT 0;
ALTER TABLE faults ADD COLUMN board_id BIGINT NOT NULL DEFAULT 0;
ALTER TABLE faults ADD COLUMN subject_key TEXT NOT NULL DEFAULT '';
ALTER TABLE faults ADD COLUMN own_image INTEGER;
UPDATE faults SET board_id = result_id, subject_key = SUBSTR(subject, 1, 500), by_hand = CASE
    WHEN LENGTH(fingerprint) = 32 OR (SELECT source FROM results WHERE id = faults.result_id) = '' THEN 1 ELSE 0 END;
CREATE INDEX faults_by_time ON faults (job_id, tested_at, kind, image);
CREATE INDEX faults_by_subject ON faults (job_id, subject_key, kind, image, tested_at, board_id);
{sqlite} UPDATE OR REPLACE fault_nets SET net_key = SUBSTR(net_key, 1, 500) WHERE LENGTH(net_key) > 500;
CREATE TABLE withdrawals (
    id {id} PRIMARY KEY, result_id BIGINT UNIQUE REFERENCES results, fault_id BIGINT UNIQUE REFERENCES faults, {stamp});

CREATE TABLE boards (
    id {id} PRIMARY KEY, job_id BIGINT NOT NULL, serial TEXT NOT NULL, serial_key TEXT NOT NULL, image INTEGER,
    first_tested_at BIGINT NOT NULL, last_tested_at BIGINT NOT NULL, last_time_kind TEXT NOT NULL,
    passed_first INTEGER NOT NULL, passed_last INTEGER NOT NULL, list_has_passes INTEGER NOT NULL,
    status TEXT NOT NULL, open_faults INTEGER NOT NULL);
CREATE INDEX boards_by_serial ON boards (serial_key);
CREATE INDEX boards_by_time ON boards (job_id, first_tested_at);
CREATE INDEX boards_not_passed ON boards (job_id, status, last_tested_at) WHERE passed_last = 0;
CREATE TABLE tallies (
    job_id BIGINT NOT NULL, tally TEXT NOT NULL, period BIGINT NOT NULL, first_key TEXT NOT NULL,
    second_key TEXT NOT NULL, total BIGINT NOT NULL, PRIMARY KEY (job_id, tally, period, first_key, second_key))
    {clustered};

ALTER TABLE imports ADD COLUMN list_id BIGINT NOT NULL DEFAULT 0;
ALTER TABLE imports ADD COLUMN reading TEXT NOT NULL DEFAULT '';
ALTER TABLE imports ADD COLUMN other_list_id BIGINT NOT NULL DEFAULT 0;
ALTER TABLE imports ADD COLUMN finished INTEGER NOT NULL DEFAULT 1;
ALTER TABLE jobs ADD COLUMN copper_key TEXT NOT NULL DEFAULT '';

ALTER TABLE verdicts ADD COLUMN place_chosen INTEGER NOT NULL DEFAULT 0;
UPDATE verdicts SET place_chosen = 1 WHERE place_within = 0;
DROP INDEX standing_verdicts_by_job;
CREATE INDEX standing_verdicts_by_time ON standing_verdicts (job_id, tested_at, outcome);
CREATE TABLE search_steps (
    id {id} PRIMARY KEY, fault_id BIGINT NOT NULL REFERENCES faults, kind TEXT NOT NULL, step TEXT NOT NULL, {stamp});
CREATE INDEX search_steps_by_fault ON search_steps (fault_id, id);
ALTER TABLE undos ADD COLUMN step_id BIGINT REFERENCES search_steps;
CREATE UNIQUE INDEX undos_by_step ON undos (step_id)
)";

// All states of a list that grew go by the id of the first. An import and its results were written in one revision.
void linkResultsToLists(Database& database) {
    database.run("UPDATE imports SET list_id = id");
    std::map<qint64, qint64> lists;
    for (const SqlRow& row :
         database.rows("SELECT id, parent_id FROM imports WHERE parent_id IS NOT NULL ORDER BY id")) {
        const auto parent = lists.find(row[1].toLongLong());
        const qint64 list = parent == lists.end() ? row[1].toLongLong() : parent->second;
        lists[row[0].toLongLong()] = list;
        database.run("UPDATE imports SET list_id = ? WHERE id = ?", {list, row[0]});
    }
    database.run("CREATE INDEX imports_by_revision ON imports (revision)");
    database.run("UPDATE results SET list_id = COALESCE((SELECT MAX(list_id) FROM imports "
                 "WHERE revision = results.revision), 0)");
    database.run("DROP INDEX imports_by_revision");
    database.run("UPDATE results SET list_has_passes = 1 WHERE list_has_passes = 0 AND list_id IN "
                 "(SELECT list_id FROM results WHERE passed = 1 AND list_id <> 0)");
    // A result with no time is now known by its place in its list, and no longer by the file's time.
    database.run("UPDATE results SET result_key = numbered.result_key FROM (SELECT id, 'untimed ' || "
                 "CASE WHEN passed = 1 THEN 'pass ' ELSE 'fail ' END || "
                 "CAST(COALESCE(listed_image, tester_board, -1) AS TEXT) || ' ' || CAST(ROW_NUMBER() OVER "
                 "(PARTITION BY list_id, serial_key, passed, listed_image, tester_board ORDER BY id) - 1 AS TEXT) "
                 "AS result_key FROM results WHERE time_kind = 'file' AND list_id <> 0) numbered "
                 "WHERE numbered.id = results.id");
}

// Version 1 left earlier tests on their old images when a table was confirmed or corrected. Which panel a test was of
// is known only where its job has had one layout.
void applyImageTables(Database& database) {
    for (const SqlRow& row :
         database.rows("SELECT job_id, name, setting FROM job_settings WHERE id IN (SELECT MAX(id) FROM job_settings "
                       "WHERE name LIKE 'images %' GROUP BY job_id HAVING COUNT(DISTINCT name) = 1)")) {
        const QJsonObject table = jsonOfSql(row[2]).toObject();
        for (const QString& board : table.keys()) {
            database.run("UPDATE results SET image = ?, image_assumed = 0, layout = ? WHERE job_id = ? "
                         "AND tester_board = ? AND listed_image IS NULL AND layout = 'unknown'",
                         {table[board].toInt(), row[1].toString().section(' ', 1), row[0], board.toInt()});
        }
    }
}

// A version 1 station that is running checks the version only when it writes, but reads `attempts` as soon as the log
// changes. This view makes that read fail with words that say what to do.
void leaveNoteForOldStations(Database& database) {
    const QString note = "it was upgraded by a newer coppertrace. Upgrade coppertrace on this station";
    if (!database.isServer()) {
        database.run("CREATE VIEW attempts AS SELECT * FROM \"attempts, because " + note + '"');
        return;
    }
    database.run("CREATE FUNCTION refuse_old_station() RETURNS BOOLEAN IMMUTABLE LANGUAGE plpgsql AS "
                 "'BEGIN RAISE EXCEPTION ''" +
                 note + "''; END'");
    database.run("CREATE VIEW attempts AS SELECT id, id AS board_id, job_id, image, image_assumed, tester_board, "
                 "tested_at, 0 AS time_from_file, passed, source, panel_key FROM results WHERE refuse_old_station()");
}

} // namespace

const char* secondSchema() {
    return secondScript;
}

void finishUpgradeTo2(Database& database) {
    linkResultsToLists(database);
    applyImageTables(database);
    leaveNoteForOldStations(database);
}

} // namespace coppertrace
