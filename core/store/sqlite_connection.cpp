#include "core/base/tr.h"
#include "core/store/sql_connection.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QThread>
#include <QUuid>

#include <map>

namespace coppertrace {

namespace {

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

class SqliteConnection : public SqlConnection {
public:
    explicit SqliteConnection(QString store) : m_store(std::move(store)) {}

    ~SqliteConnection() override {
        m_prepared.clear();
        m_handle = QSqlDatabase();
        QSqlDatabase::removeDatabase(m_name);
    }

    void open() {
        const QFileInfo file(m_store);
        QDir().mkpath(file.absolutePath());
        m_handle.setDatabaseName(file.absoluteFilePath());
        m_handle.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(longestTurnWait.count()));
        if (!m_handle.open()) {
            throw LogError(Tr::tr("The repair log %1 cannot be opened or created: %2.")
                               .arg(QDir::toNativeSeparators(m_store), m_handle.lastError().databaseText()));
        }
    }

    std::vector<SqlRow> rows(const QString& sql, const QVariantList& values) override {
        const auto [entry, isNew] = m_prepared.try_emplace(sql, m_handle);
        QSqlQuery& query = entry->second;
        const auto fail = [&, failed = entry] {
            const QSqlError error = query.lastError();
            m_prepared.erase(failed);
            throwSqlError(m_store, error);
        };
        if (isNew) {
            query.setForwardOnly(true);
            if (!query.prepare(sql)) {
                fail();
            }
        }
        for (int index = 0; index < values.size(); ++index) {
            query.bindValue(index, values[index]);
        }
        if (!query.exec()) {
            fail();
        }
        std::vector<SqlRow> result;
        const int width = query.isSelect() ? query.record().count() : 0;
        while (query.next()) {
            SqlRow& row = result.emplace_back(width);
            for (int column = 0; column < width; ++column) {
                // Qt gives NULL as a null QString, which would be stored again as empty text.
                row[column] = query.isNull(column) ? QVariant() : query.value(column);
            }
        }
        if (query.lastError().isValid()) {
            fail();
        }
        query.finish();
        return result;
    }

    [[nodiscard]] QString inOwnTypes(QString definition) const override {
        return definition.replace("{id}", "INTEGER").replace("{bytes}", "BLOB");
    }

    [[nodiscard]] QString tablesQuery() const override { return "SELECT name FROM sqlite_master WHERE type = 'table'"; }
    QDateTime now() override { return QDateTime::currentDateTimeUtc(); }
    bool isBusy() override { return false; }

    void prepareForWriting() override {
        rows("PRAGMA synchronous = FULL", {});
        rows("PRAGMA fullfsync = ON", {});
        rows("PRAGMA foreign_keys = ON", {});
        // SQLite does not wait for its lock here. Any other failure leaves the older journal, which is as safe.
        QSqlQuery query(m_handle);
        const QDeadlineTimer deadline(longestTurnWait);
        while (!query.exec("PRAGMA journal_mode = WAL") && codeOf(query.lastError()) == SqliteCode::Busy &&
               !deadline.hasExpired()) {
            QThread::msleep(5);
        }
    }

    void begin() override { rows("BEGIN IMMEDIATE", {}); }
    void beginReading() override { rows("BEGIN", {}); }
    void commit() override { rows("COMMIT", {}); }
    void rollBack() noexcept override { m_handle.rollback(); }

private:
    QString m_store;
    QString m_name = QUuid::createUuid().toString();
    QSqlDatabase m_handle = QSqlDatabase::addDatabase("QSQLITE", m_name);
    std::map<QString, QSqlQuery> m_prepared;
};

} // namespace

std::unique_ptr<SqlConnection> openSqlite(const QString& path) {
    auto connection = std::make_unique<SqliteConnection>(path);
    connection->open();
    return connection;
}

} // namespace coppertrace
