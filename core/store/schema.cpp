#include "core/store/schema.h"

#include "core/base/tr.h"
#include "core/store/board_summaries.h"
#include "core/store/log_categories.h"
#include "core/store/upgrade_to_2.h"

#include <QDir>
#include <QScopeGuard>

#include <array>

namespace coppertrace {

namespace {

// docs/repair-log.md explains the tables.
constexpr const char* firstSchema = R"(
CREATE TABLE log_state (version INTEGER NOT NULL, revision BIGINT NOT NULL);
INSERT INTO log_state (version, revision) VALUES (0, 0);
CREATE TABLE receipts (revision {id} PRIMARY KEY, token TEXT NOT NULL);

CREATE TABLE jobs (
    id {id} PRIMARY KEY, name TEXT NOT NULL, net_count INTEGER NOT NULL, long_side BIGINT NOT NULL,
    signature {bytes} NOT NULL, {stamp});
CREATE TABLE job_settings (
    id {id} PRIMARY KEY, job_id BIGINT NOT NULL REFERENCES jobs, name TEXT NOT NULL, setting TEXT NOT NULL, {stamp});
CREATE INDEX job_settings_by_name ON job_settings (job_id, name, id);
CREATE TABLE product_bindings (
    id {id} PRIMARY KEY, product_key TEXT NOT NULL, product TEXT NOT NULL, product_revision TEXT NOT NULL,
    job_id BIGINT REFERENCES jobs, {stamp});
CREATE INDEX product_bindings_by_key ON product_bindings (product_key, id);

CREATE TABLE imports (
    id {id} PRIMARY KEY, parent_id BIGINT REFERENCES imports, first_digest TEXT NOT NULL, digest TEXT NOT NULL,
    row_count BIGINT NOT NULL, name TEXT NOT NULL, path TEXT NOT NULL, file_time BIGINT NOT NULL, {stamp});
CREATE INDEX imports_by_first_row ON imports (first_digest);
CREATE TABLE held_boards (
    id {id} PRIMARY KEY, fingerprint TEXT NOT NULL UNIQUE, serial_key TEXT NOT NULL, test TEXT NOT NULL, {stamp});
CREATE INDEX held_boards_by_serial ON held_boards (serial_key);
CREATE TABLE held_outcomes (
    id {id} PRIMARY KEY, held_id BIGINT NOT NULL UNIQUE REFERENCES held_boards, outcome TEXT NOT NULL, {stamp});

CREATE TABLE boards (
    id {id} PRIMARY KEY, job_id BIGINT NOT NULL REFERENCES jobs, serial TEXT NOT NULL, serial_key TEXT NOT NULL,
    slot INTEGER NOT NULL, UNIQUE (serial_key, job_id, slot));
CREATE TABLE attempts (
    id {id} PRIMARY KEY, board_id BIGINT NOT NULL REFERENCES boards, job_id BIGINT NOT NULL REFERENCES jobs,
    test_key TEXT NOT NULL, tested_at BIGINT NOT NULL, time_from_file INTEGER NOT NULL, passed INTEGER NOT NULL,
    image INTEGER, image_assumed INTEGER NOT NULL, tester_board INTEGER, panel_key TEXT NOT NULL,
    product TEXT NOT NULL, product_revision TEXT NOT NULL, source TEXT NOT NULL, {stamp},
    UNIQUE (board_id, test_key));
CREATE INDEX attempts_by_job ON attempts (job_id, board_id, tested_at, passed, image);
CREATE INDEX attempts_by_time ON attempts (job_id, passed, tested_at);
CREATE INDEX attempts_by_panel ON attempts (panel_key) WHERE panel_key <> '';
CREATE TABLE board_results (
    board_id {id} PRIMARY KEY REFERENCES boards, job_id BIGINT NOT NULL, first_tested_at BIGINT NOT NULL,
    passed_first INTEGER NOT NULL, passed_last INTEGER NOT NULL, image INTEGER);
CREATE INDEX board_results_by_time ON board_results (job_id, first_tested_at, passed_first, passed_last, image);
CREATE TABLE faults (
    id {id} PRIMARY KEY, attempt_id BIGINT NOT NULL REFERENCES attempts, fingerprint TEXT NOT NULL,
    report TEXT NOT NULL, anchors TEXT NOT NULL, job_id BIGINT NOT NULL, tested_at BIGINT NOT NULL, image INTEGER,
    kind TEXT NOT NULL, subject TEXT NOT NULL, placed INTEGER NOT NULL, UNIQUE (attempt_id, fingerprint));
CREATE INDEX faults_by_job ON faults (job_id, kind, image, tested_at);
CREATE INDEX faults_by_subject ON faults (job_id, subject, kind, image, tested_at, attempt_id);
CREATE TABLE fault_nets (
    fault_id BIGINT NOT NULL REFERENCES faults, net_key TEXT NOT NULL, net TEXT NOT NULL, job_id BIGINT NOT NULL,
    tested_at BIGINT NOT NULL, PRIMARY KEY (fault_id, net_key));
CREATE INDEX fault_nets_by_job ON fault_nets (job_id, net_key, tested_at, fault_id);
CREATE TABLE corrections (
    id {id} PRIMARY KEY, fault_id BIGINT NOT NULL REFERENCES faults, report TEXT NOT NULL, anchors TEXT NOT NULL,
    {stamp});
CREATE INDEX corrections_by_fault ON corrections (fault_id, id);

CREATE TABLE verdicts (
    id {id} PRIMARY KEY, fault_id BIGINT NOT NULL REFERENCES faults, outcome TEXT NOT NULL, cause TEXT NOT NULL,
    note TEXT NOT NULL, x BIGINT, y BIGINT, layer INTEGER, layer_count INTEGER, place_within BIGINT,
    started_at BIGINT, {stamp});
CREATE INDEX verdicts_by_fault ON verdicts (fault_id, id);
CREATE TABLE photos (verdict_id {id} PRIMARY KEY REFERENCES verdicts, picture {bytes} NOT NULL);
CREATE TABLE probe_answers (
    id {id} PRIMARY KEY, fault_id BIGINT NOT NULL REFERENCES faults, anchor TEXT NOT NULL, reaches INTEGER NOT NULL,
    {stamp});
CREATE INDEX probe_answers_by_fault ON probe_answers (fault_id, id);
CREATE TABLE undos (
    id {id} PRIMARY KEY, verdict_id BIGINT UNIQUE REFERENCES verdicts,
    answer_id BIGINT UNIQUE REFERENCES probe_answers, {stamp});
CREATE TABLE standing_verdicts (
    fault_id {id} PRIMARY KEY REFERENCES faults, verdict_id BIGINT NOT NULL REFERENCES verdicts,
    job_id BIGINT NOT NULL, tested_at BIGINT NOT NULL, outcome TEXT NOT NULL, cause TEXT NOT NULL, started_at BIGINT,
    decided_at BIGINT NOT NULL);
CREATE INDEX standing_verdicts_by_job ON standing_verdicts (
    job_id, outcome, cause, ((decided_at - started_at) / 1000), tested_at, started_at, decided_at);

CREATE TABLE review_marks (
    id {id} PRIMARY KEY, job_id BIGINT NOT NULL REFERENCES jobs, kind TEXT NOT NULL, subject TEXT NOT NULL,
    state TEXT NOT NULL, note TEXT NOT NULL, {stamp});
CREATE INDEX review_marks_by_job ON review_marks (job_id, kind, id);

CREATE TABLE stations (
    station TEXT PRIMARY KEY, operator_name TEXT NOT NULL, job_id BIGINT, serial TEXT NOT NULL,
    serial_key TEXT NOT NULL, fault_id BIGINT, seen_at BIGINT NOT NULL)
)";

constexpr const char* stampDefinition =
    "operator_name TEXT NOT NULL, station TEXT NOT NULL, recorded_at BIGINT NOT NULL, revision BIGINT NOT NULL";

int versionOf(Database& database, int newestKnown) {
    const QStringList tables = database.tables();
    if (tables.isEmpty()) {
        return 0;
    }
    const int version = tables.contains("log_state") ? database.value("SELECT version FROM log_state").toInt() : 0;
    if (version < 1) {
        throw LogError(Tr::tr("%1 is not a repair log.").arg(QDir::toNativeSeparators(database.store())));
    }
    refuseNewerSchema(database, version, newestKnown);
    return version;
}

void runUpgrade(Database& database, std::span<const char* const> scripts, bool keepsBackup) {
    const int newest = static_cast<int>(scripts.size());
    // SQLite can replace a table that others refer to only while it does not check references.
    database.define("{sqlite} PRAGMA foreign_keys = OFF");
    database.begin();
    const auto end = qScopeGuard([&database] { database.rollBack(); });
    // Another program may have done the work while this one waited for the lock.
    const int version = versionOf(database, newest);
    const ScopedQueryTimeout patience(version > 0 ? std::chrono::hours(1) : ScopedQueryTimeout::current());
    if (version > 0 && version < newest) {
        qCInfo(storeLog) << "upgrading" << database.store() << "from version" << version << "to" << newest;
        if (keepsBackup) {
            Database(database.store()).copyTo(database.store() + ".v" + QString::number(version) + ".bak");
        }
    }
    // Whole tables are rewritten here, which a server does best in its own way.
    database.define("{server} SET LOCAL enable_hashjoin = on");
    for (const char* script : scripts.subspan(static_cast<std::size_t>(version))) {
        for (QString& statement : QString(script).split(';')) {
            database.define(statement.replace("{stamp}", stampDefinition).trimmed());
        }
    }
    if (version == 1 && newest > 1) {
        finishUpgradeTo2(database);
        database.define("{server} SET LOCAL enable_hashjoin = off");
        rebuildSummaries(database);
        // Stations that are running read the log again, and so learn of the upgrade.
        database.run("UPDATE log_state SET revision = revision + 1 WHERE revision > 0");
    }
    database.run("UPDATE log_state SET version = ?", {newest});
    database.commit();
    database.define("{sqlite} PRAGMA foreign_keys = ON");
    qCDebug(storeLog) << database.store() << "has version" << newest;
}

} // namespace

std::span<const char* const> migrations() {
    static const std::array scripts{firstSchema, secondSchema()};
    return scripts;
}

void refuseNewerSchema(const Database& database, int version, int newestKnown) {
    if (version > newestKnown) {
        throw LogError(Tr::tr("The repair log %1 is from a newer coppertrace (schema %2; this one knows %3). It was "
                              "not changed. Use the newer program.")
                           .arg(QDir::toNativeSeparators(database.store()), QString::number(version),
                                QString::number(newestKnown)));
    }
}

void upgradeSchema(Database& database, std::span<const char* const> scripts) {
    const int newest = static_cast<int>(scripts.size());
    const int found = versionOf(database, newest);
    if (found == newest) {
        database.prepareForWriting();
        return;
    }
    // An older log that this user may only read is upgraded in a copy, which is then as read-only as the log.
    const bool inCopy = database.isReadOnlyFile();
    if (inCopy) {
        database.switchToCopy();
    }
    database.prepareForWriting();
    try {
        runUpgrade(database, scripts, !database.isServer() && !inCopy);
    } catch (const ConnectionLost&) {
        throw;
    } catch (const LogError& error) {
        if (found == 0) {
            throw;
        }
        throw LogError(Tr::tr("The repair log is from an older coppertrace and could not be upgraded. It was not "
                              "changed. Open it once as its owner. %1")
                           .arg(error.message()));
    }
    if (inCopy) {
        database.run("PRAGMA query_only = ON");
    }
}

} // namespace coppertrace
