#include "core/repair/log/database.h"

#include "core/base/tr.h"
#include "core/repair/log/schema.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QTemporaryDir>
#include <QThread>
#include <QUuid>

#include <map>

namespace coppertrace {

namespace {

constexpr int patienceMilliseconds = 20'000;

enum class SqliteCode : std::uint8_t { Busy = 5, ReadOnly = 8, Disk = 10, Corrupt = 11, Full = 13, NotADatabase = 26 };

SqliteCode codeOf(const QSqlError& error) {
    return static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xFF);
}

[[noreturn]] void throwSqlError(const QString& store, const QSqlError& error) {
    const QString path = QDir::toNativeSeparators(store);
    switch (codeOf(error)) {
    case SqliteCode::Busy:
        throw LogError(Tr::tr("Another program keeps the repair log %1 locked. Nothing was saved.").arg(path));
    case SqliteCode::ReadOnly:
        throw LogError(Tr::tr("The repair log %1 or its folder is read-only. Nothing was saved.").arg(path));
    case SqliteCode::Disk:
    case SqliteCode::Full:
        throw LogError(Tr::tr("The disk that holds %1 is full or failing. Nothing was saved.").arg(path));
    case SqliteCode::Corrupt:
        throw LogError(Tr::tr("The repair log %1 is damaged. Put a backup in its place.").arg(path));
    case SqliteCode::NotADatabase:
        throw LogError(Tr::tr("%1 is not a repair log.").arg(path));
    }
    throw LogError(Tr::tr("The repair log %1 cannot be used: %2.")
                       .arg(path, error.databaseText().isEmpty() ? error.text() : error.databaseText()));
}

} // namespace

struct Database::Connection {
    QString name = QUuid::createUuid().toString();
    QSqlDatabase handle = QSqlDatabase::addDatabase("QSQLITE", name);
    std::map<QString, QSqlQuery> prepared;

    ~Connection() {
        prepared.clear();
        handle = QSqlDatabase();
        QSqlDatabase::removeDatabase(name);
    }
};

Database::Database(const QString& store) : m_store(store), m_connection(std::make_unique<Connection>()) {
    const QFileInfo file(store);
    if (store.isEmpty() || store.contains("://") || file.isDir()) {
        throw LogError(Tr::tr("“%1” cannot be a repair log: it must be the path of a file.")
                           .arg(store.contains("://") ? store.section("://", 0, 0) + "://…" : store));
    }
    QDir().mkpath(file.absolutePath());
    m_connection->handle.setDatabaseName(file.absoluteFilePath());
    m_connection->handle.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(patienceMilliseconds));
    if (!m_connection->handle.open()) {
        throw LogError(Tr::tr("The repair log %1 cannot be opened or created: %2.")
                           .arg(QDir::toNativeSeparators(store), m_connection->handle.lastError().databaseText()));
    }
}

Database::~Database() = default;

std::vector<SqlRow> Database::rows(const QString& sql, const QVariantList& values) {
    const auto [entry, isNew] = m_connection->prepared.try_emplace(sql, m_connection->handle);
    QSqlQuery& query = entry->second;
    const auto fail = [&, failed = entry] {
        const QSqlError error = query.lastError();
        m_connection->prepared.erase(failed);
        throwSqlError(m_store, error);
    };
    if (isNew) {
        query.setForwardOnly(true);
        if (!query.prepare(sql)) {
            fail();
        }
    }
    for (int index = 0; index < values.size(); ++index) {
        // Qt would store a null QString as NULL.
        const bool emptyText = values[index].typeId() == QMetaType::QString && values[index].toString().isEmpty();
        query.bindValue(index, emptyText ? QVariant(QString("")) : values[index]);
    }
    if (!query.exec()) {
        fail();
    }
    std::vector<SqlRow> result;
    const int width = query.isSelect() ? query.record().count() : 0;
    while (query.next()) {
        SqlRow& row = result.emplace_back(width);
        for (int column = 0; column < width; ++column) {
            row[column] = query.value(column);
        }
    }
    if (query.lastError().isValid()) {
        fail();
    }
    query.finish();
    return result;
}

QVariant Database::value(const QString& sql, const QVariantList& values) {
    const std::vector<SqlRow> found = rows(sql, values);
    return found.empty() ? QVariant() : found.front().front();
}

void Database::run(const QString& sql, const QVariantList& values) {
    std::ignore = rows(sql, values);
}

void Database::define(QString sql) {
    run(sql.replace("{id}", "INTEGER").replace("{bytes}", "BLOB"));
}

QStringList Database::tables() {
    QStringList names;
    for (const SqlRow& row : rows("SELECT name FROM sqlite_master WHERE type = 'table'")) {
        names << row.front().toString();
    }
    return names;
}

void Database::prepareForWriting() {
    run("PRAGMA synchronous = FULL");
    run("PRAGMA fullfsync = ON");
    run("PRAGMA foreign_keys = ON");
    // SQLite does not wait for its lock here. Any other failure leaves the older journal, which is as safe.
    QSqlQuery query(m_connection->handle);
    const QDeadlineTimer deadline(patienceMilliseconds);
    while (!query.exec("PRAGMA journal_mode = WAL") && codeOf(query.lastError()) == SqliteCode::Busy &&
           !deadline.hasExpired()) {
        QThread::msleep(5);
    }
}

void Database::begin() {
    run("BEGIN IMMEDIATE");
}

void Database::commit() {
    run("COMMIT");
}

void Database::rollBack() noexcept {
    m_connection->handle.rollback();
}

void Database::copyTo(const QString& path) {
    const QFileInfo target(path);
    const QString own = QFileInfo(m_store).canonicalFilePath();
    if (QStringList{own, own + "-wal", own + "-shm"}.contains(target.canonicalFilePath())) {
        throw LogError(Tr::tr("A backup cannot replace the repair log itself."));
    }
    const auto refusal = [&path](const QString& cause) {
        return LogError(Tr::tr("The backup %1 cannot be written: %2.").arg(QDir::toNativeSeparators(path), cause));
    };
    if (QFileInfo::exists(path + "-wal")) {
        throw refusal(Tr::tr("a repair log of that name is in use"));
    }
    const QTemporaryDir folder(target.absolutePath() + "/.backup-XXXXXX");
    if (!folder.isValid()) {
        throw refusal(folder.errorString());
    }
    QSqlQuery query(m_connection->handle);
    query.prepare("VACUUM INTO ?");
    query.addBindValue(folder.filePath("copy"));
    if (!query.exec()) {
        throw refusal(query.lastError().databaseText());
    }
    std::error_code failure;
    std::filesystem::rename(QFileInfo(folder.filePath("copy")).filesystemFilePath(), target.filesystemFilePath(),
                            failure);
    if (failure) {
        throw refusal(QString::fromLocal8Bit(failure.message().c_str()));
    }
}

Change::Change(RepairLog& log) : m_log(log) {
    Database& database = log.database();
    database.begin();
    try {
        // The lock on this row is what makes changes take turns on a server too.
        database.run("UPDATE log_state SET revision = revision + 1");
        const SqlRow state = database.rows("SELECT revision, version FROM log_state").at(0);
        refuseNewerSchema(database, state[1].toInt(), static_cast<int>(migrations().size()));
        m_revision = state[0].toLongLong();
    } catch (...) {
        database.rollBack();
        throw;
    }
}

Change::~Change() {
    if (m_open) {
        m_log.database().rollBack();
    }
}

void Change::insert(const QString& table, const SqlFields& fields) {
    QStringList columns;
    QVariantList values;
    for (const auto& [column, value] : fields) {
        columns << column;
        values << value;
    }
    m_log.database().run(
        "INSERT INTO " + table + " (" + columns.join(", ") + ") VALUES (" + placeholders(values.size()) + ')', values);
}

qint64 Change::append(const QString& table, SqlFields fields) {
    const qint64 id = m_log.database().value("SELECT MAX(id) FROM " + table).toLongLong() + 1;
    fields.emplace_back("id", id);
    insert(table, fields);
    return id;
}

qint64 Change::appendStamped(const QString& table, SqlFields fields) {
    fields.emplace_back("operator_name", m_log.author().name);
    fields.emplace_back("station", m_log.author().station);
    fields.emplace_back("recorded_at", QDateTime::currentMSecsSinceEpoch());
    fields.emplace_back("revision", m_revision);
    return append(table, std::move(fields));
}

void Change::commit() {
    m_log.database().commit();
    m_open = false;
}

Stamp stampAt(const SqlRow& row, qsizetype first) {
    return {{row[first].toString(), row[first + 1].toString()}, timeOfSql(row[first + 2])};
}

QVariant sqlTime(const QDateTime& time) {
    return time.isValid() ? QVariant(time.toMSecsSinceEpoch()) : QVariant();
}

QDateTime timeOfSql(const QVariant& value) {
    return value.isNull() ? QDateTime() : QDateTime::fromMSecsSinceEpoch(value.toLongLong(), Qt::UTC);
}

QString jsonText(const QJsonValue& objectOrArray) {
    const QJsonDocument document =
        objectOrArray.isArray() ? QJsonDocument(objectOrArray.toArray()) : QJsonDocument(objectOrArray.toObject());
    return QString::fromUtf8(document.toJson(QJsonDocument::Compact));
}

QJsonValue jsonOfSql(const QVariant& value) {
    const QJsonDocument document = QJsonDocument::fromJson(value.toString().toUtf8());
    return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
}

QString placeholders(qsizetype count) {
    return QString("?, ").repeated(count).chopped(count > 0 ? 2 : 0);
}

} // namespace coppertrace
