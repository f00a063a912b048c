#include "core/store/database.h"

#include "core/base/tr.h"
#include "core/store/log_categories.h"
#include "core/store/schema.h"
#include "core/store/server_address.h"
#include "core/store/sql_connection.h"
#include "core/store/sqlite_files.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QThread>
#include <QTimeZone>
#include <QUuid>

namespace coppertrace {

Database::Database(const QString& store) : m_store(store), m_isServer(isServerAddress(store)) {
    checkStore(store);
    m_isReadOnlyFile = !m_isServer && isReadOnlyLog(store);
    qCDebug(storeLog) << "opening" << store << (m_isReadOnlyFile ? "for reading only" : "");
    m_connection = m_isServer ? openPostgres(store) : openSqlite(store, store, m_isReadOnlyFile);
}

Database::~Database() = default;

std::vector<SqlRow> Database::rows(const QString& sql, const QVariantList& values) {
    QVariantList storable = values;
    for (QVariant& value : storable) {
        if (value.typeId() == QMetaType::QString) {
            // Qt would store a null QString as NULL, and PostgreSQL's text cannot hold a zero byte.
            QString text = value.toString();
            value = text.isEmpty() ? QString("") : text.replace(QChar::Null, QChar::ReplacementCharacter);
        } else if (value.typeId() == QMetaType::Bool) {
            value = value.toInt();
        }
    }
    constexpr qint64 slowMilliseconds = 250;
    QElapsedTimer timer;
    timer.start();
    // The values are left out of the diagnostics, since they hold users' notes.
    try {
        std::vector<SqlRow> found = m_connection->rows(sql, storable);
        if (timer.elapsed() >= slowMilliseconds) {
            qCInfo(storeLog) << "slow statement," << timer.elapsed() << "ms:" << sql.left(120);
        }
        return found;
    } catch (const LogError& error) {
        qCInfo(storeLog) << "failed after" << timer.elapsed() << "ms:" << sql.left(120) << error.message();
        throw;
    }
}

QVariant Database::value(const QString& sql, const QVariantList& values) {
    const std::vector<SqlRow> found = rows(sql, values);
    return found.empty() ? QVariant() : found.front().front();
}

void Database::run(const QString& sql, const QVariantList& values) {
    std::ignore = rows(sql, values);
}

void Database::insertRows(const QString& table, const std::vector<SqlRow>& rows) {
    // Few sizes, so that SQLite can reuse its prepared statements.
    std::size_t next = 0;
    for (const std::size_t count : {128U, 16U, 4U, 1U}) {
        for (; rows.size() - next >= count; next += count) {
            QVariantList values;
            for (std::size_t index = next; index < next + count; ++index) {
                values += rows[index];
            }
            const QStringList tuples(static_cast<qsizetype>(count), '(' + placeholders(rows[next].size()) + ')');
            run("INSERT INTO " + table + " VALUES " + tuples.join(", "), values);
        }
    }
}

void Database::define(QString sql) {
    if (!sql.startsWith(m_isServer ? "{sqlite}" : "{server}")) {
        run(m_connection->inOwnTypes(sql.remove("{sqlite}").remove("{server}")));
    }
}

QStringList Database::tables() {
    QStringList names;
    for (const SqlRow& row : rows(m_connection->tablesQuery())) {
        names << row.front().toString();
    }
    return names;
}

QDateTime Database::now() {
    return m_connection->now();
}

bool Database::isBusy() {
    return m_connection->isBusy();
}

QStringList Database::warnings() const {
    return m_connection->warnings();
}

void Database::prepareForWriting() {
    m_connection->prepareForWriting();
}

void Database::begin() {
    m_connection->begin();
}

void Database::beginReading() {
    m_connection->beginReading();
}

void Database::commit() {
    m_connection->commit();
}

void Database::rollBack() noexcept {
    m_connection->rollBack();
}

void Database::copyTo(const QString& path) {
    const QString own = QFileInfo(m_store).canonicalFilePath();
    if (QStringList{own, own + "-wal", own + "-shm"}.contains(QFileInfo(path).canonicalFilePath())) {
        throw LogError(Tr::tr("A backup cannot replace the repair log itself."));
    }
    writeBackup(path, [this](const QString& copy) { run("VACUUM INTO ?", {copy}); });
}

void Database::switchToCopy() {
    auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        throw LogError(Tr::tr("A temporary repair log cannot be made: %1").arg(folder->errorString()));
    }
    run("VACUUM INTO ?", {folder->filePath("copy")});
    m_connection = openSqlite(folder->filePath("copy"), m_store, false);
    m_copyFolder = std::move(folder);
}

TurnTaking::TurnTaking(const Database& database) : m_isServer(database.isServer()) {
    m_sincePause.start();
}

void TurnTaking::letOthersWrite() {
    if (!m_isServer && m_sincePause.elapsed() >= 1000) {
        QThread::msleep(120);
        m_sincePause.restart();
    }
}

void writeBackup(const QString& path, const std::function<void(const QString&)>& write) {
    const QFileInfo target(path);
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
    try {
        write(folder.filePath("copy"));
    } catch (const LogError& error) {
        throw refusal(error.message().endsWith('.') ? error.message().chopped(1) : error.message());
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
    m_sinceBegin.start();
    database.begin();
    try {
        database.run("UPDATE log_state SET revision = revision + 1");
        const SqlRow state = database.rows("SELECT revision, version FROM log_state").at(0);
        refuseNewerSchema(database, state[1].toInt(), static_cast<int>(migrations().size()));
        m_revision = state[0].toLongLong();
        qCDebug(storeLog) << "change" << m_revision << "waited" << m_sinceBegin.restart() << "ms for its turn";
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

qint64 Change::nextId(const QString& table) {
    auto last = m_lastIds.find(table);
    if (last == m_lastIds.end()) {
        last = m_lastIds.emplace(table, m_log.database().value("SELECT MAX(id) FROM " + table).toLongLong()).first;
    }
    return ++last->second;
}

SqlRow Change::stampValues() const {
    return {m_log.author().name, m_log.author().station, QDateTime::currentMSecsSinceEpoch(), m_revision};
}

qint64 Change::append(const QString& table, SqlFields fields) {
    const qint64 id = nextId(table);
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
    Database& database = m_log.database();
    const CommitToken commit{m_revision, QUuid::createUuid().toString(QUuid::Id128)};
    if (database.isServer()) {
        insert("receipts", {{"revision", commit.revision}, {"token", commit.token}});
    }
    const QDeadlineTimer deadline(std::min(ScopedQueryTimeout::current(), longestTurnWait));
    m_open = false;
    try {
        database.commit();
        qCDebug(storeLog) << "change" << m_revision << "was saved after" << m_sinceBegin.elapsed() << "ms";
    } catch (const ConnectionLost&) {
        qCInfo(storeLog) << "the connection was lost while saving change" << m_revision;
        database.rollBack();
        resolveCommit(commit, deadline);
    } catch (...) {
        database.rollBack();
        throw;
    }
}

void Change::resolveCommit(const CommitToken& commit, const QDeadlineTimer& deadline) {
    std::optional<bool> saved;
    while (!saved && !deadline.hasExpired() && !QThread::currentThread()->isInterruptionRequested()) {
        try {
            const ScopedQueryTimeout rest{std::chrono::milliseconds(deadline.remainingTime())};
            saved = m_log.wasSaved(commit);
        } catch (const LogError&) {
            QThread::msleep(50);
        }
    }
    if (!saved) {
        throw UnconfirmedChange(
            Tr::tr("The connection to the repair log was lost while saving, so this may or may not have been saved."),
            commit);
    }
    if (!*saved) {
        throw ConnectionLost(Tr::tr("The connection to the repair log was lost while saving. Nothing was saved."));
    }
}

Stamp stampAt(const SqlRow& row, qsizetype first) {
    return {{row[first].toString(), row[first + 1].toString()}, timeOfSql(row[first + 2])};
}

QVariant sqlTime(const QDateTime& time) {
    return time.isValid() ? QVariant(time.toMSecsSinceEpoch()) : QVariant();
}

QDateTime timeOfSql(const QVariant& value) {
    // Without toUTC() the time would be written with "+00:00" in place of "Z", and stored keys hold that text.
    return value.isNull() ? QDateTime() : QDateTime::fromMSecsSinceEpoch(value.toLongLong(), QTimeZone::utc()).toUTC();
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
