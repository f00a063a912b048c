#pragma once

#include "core/store/repair_log.h"

#include <QElapsedTimer>
#include <QVariant>

#include <functional>
#include <map>
#include <optional>
#include <vector>

class QDeadlineTimer;

namespace coppertrace {

class SqlConnection;

using SqlRow = QVariantList;
using SqlFields = std::vector<std::pair<const char*, QVariant>>;

// One connection to SQLite or PostgreSQL. The SQL given to it is portable. A lost connection is made again, but never
// within a transaction; outside one a statement may then be sent twice, so it must be one that can be repeated.
class Database {
public:
    explicit Database(const QString& store);
    ~Database();

    [[nodiscard]] const QString& store() const { return m_store; }
    [[nodiscard]] bool isServer() const { return m_isServer; }

    // Each ? stands for one of the values.
    [[nodiscard]] std::vector<SqlRow> rows(const QString& sql, const QVariantList& values = {});
    // The first cell, or a null.
    [[nodiscard]] QVariant value(const QString& sql, const QVariantList& values = {});
    void run(const QString& sql, const QVariantList& values = {});
    // Each row has a value for every column of the table, in order.
    void insertRows(const QString& table, const std::vector<SqlRow>& rows);
    // A statement of the schema, with {id}, {bytes} and {clustered} for what databases spell differently. One that
    // begins with {sqlite} or {server} is run only there.
    void define(QString sql);
    [[nodiscard]] QStringList tables();
    // By the clock that all stations share.
    [[nodiscard]] QDateTime now();
    // Whether a server would keep a writer waiting for its turn.
    [[nodiscard]] bool isBusy();
    // What is unsafe about where the log is, as whole sentences.
    [[nodiscard]] QStringList warnings() const;

    // Makes commits durable and lets readers work beside a writer. May change the file.
    void prepareForWriting();
    // Waits until no other writer is at work.
    void begin();
    // What is read until rollBack() is of one moment. Keeps no writer waiting.
    void beginReading();
    void commit();
    void rollBack() noexcept;

    // For SQLite only.
    void copyTo(const QString& path);
    // Whether the file's permissions allow only reading.
    [[nodiscard]] bool isReadOnlyFile() const { return m_isReadOnlyFile; }
    // From now on, uses a temporary copy of the file.
    void switchToCopy();

private:
    QString m_store;
    bool m_isServer;
    bool m_isReadOnlyFile = false;
    std::shared_ptr<QTemporaryDir> m_copyFolder;
    std::unique_ptr<SqlConnection> m_connection;
};

// While it lives, all that is read is of one moment.
class ReadSnapshot {
public:
    explicit ReadSnapshot(Database& database) : m_database(database) { database.beginReading(); }
    ReadSnapshot(const ReadSnapshot&) = delete;
    ReadSnapshot& operator=(const ReadSnapshot&) = delete;
    ~ReadSnapshot() { m_database.rollBack(); }

private:
    Database& m_database;
};

// For long work in many changes. A server queues its writers, but those of a file only try again every 100 ms, and
// would seldom hit the moment between two changes.
class TurnTaking {
public:
    explicit TurnTaking(const Database& database);

    // Call it between changes. It pauses once a second.
    void letOthersWrite();

private:
    bool m_isServer;
    QElapsedTimer m_sincePause;
};

// Has `write` make a file at another path, and only then puts it at this one.
void writeBackup(const QString& path, const std::function<void(const QString&)>& write);

// One change to the log: all of it or none. Changes take turns on every station, so what is read inside one
// stays true until it ends, and ids and revisions are in commit order.
class Change {
public:
    explicit Change(RepairLog& log);
    Change(const Change&) = delete;
    Change& operator=(const Change&) = delete;
    ~Change();

    void insert(const QString& table, const SqlFields& fields);
    // An id for a row that this change is about to insert.
    [[nodiscard]] qint64 nextId(const QString& table);
    // The author, time and revision, in the order of a table's last four columns.
    [[nodiscard]] SqlRow stampValues() const;
    // Inserts with the next id, which it returns.
    qint64 append(const QString& table, SqlFields fields);
    // The same, with the author, time and revision.
    qint64 appendStamped(const QString& table, SqlFields fields);
    // Where the server's answer is lost, asks it again what became of the change.
    void commit();

private:
    void resolveCommit(const CommitToken& commit, const QDeadlineTimer& deadline);

    RepairLog& m_log;
    qint64 m_revision = 0;
    std::map<QString, qint64> m_lastIds;
    QElapsedTimer m_sinceBegin;
    bool m_open = true;
};

// The columns that appendStamped fills, as stampAt reads them.
inline constexpr const char* stampColumns = "operator_name, station, recorded_at";
[[nodiscard]] Stamp stampAt(const SqlRow& row, qsizetype first);

// Times are kept as milliseconds since 1970 in UTC.
[[nodiscard]] QVariant sqlTime(const QDateTime& time);
[[nodiscard]] QDateTime timeOfSql(const QVariant& value);

template <typename Value>
[[nodiscard]] QVariant sqlOrNull(const std::optional<Value>& value) {
    return value ? QVariant::fromValue(*value) : QVariant();
}

[[nodiscard]] inline std::optional<int> intOfSql(const QVariant& value) {
    return value.isNull() ? std::nullopt : std::optional(value.toInt());
}

[[nodiscard]] QString jsonText(const QJsonValue& objectOrArray);
[[nodiscard]] QJsonValue jsonOfSql(const QVariant& value);
// "?, ?, ?"
[[nodiscard]] QString placeholders(qsizetype count);

} // namespace coppertrace
