#pragma once

#include "core/store/repair_log.h"

#include <QVariant>

#include <functional>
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
    // A statement of the schema, with {id} and {bytes} for the two types that databases spell differently.
    void define(QString sql);
    [[nodiscard]] QStringList tables();
    // By the clock that all stations share.
    [[nodiscard]] QDateTime now();
    // Whether a server would keep a writer waiting for its turn.
    [[nodiscard]] bool isBusy();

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

private:
    QString m_store;
    bool m_isServer;
    std::unique_ptr<SqlConnection> m_connection;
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
