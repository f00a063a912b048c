#include "core/base/tr.h"
#include "core/store/sql_connection.h"
#include "core/store/sqlite_files.h"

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
        if (const QString side = blockingSideFile(store); !side.isEmpty() && !isReadOnlyLog(store)) {
            throw LogError(
                Tr::tr("The repair log %1 is read-only, because the file %2 belongs to another user. Nothing "
                       "was saved. Ask an administrator to give the log's -wal and -shm files to its owner.")
                    .arg(path, QDir::toNativeSeparators(side)));
        }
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
    SqliteConnection(QString path, QString store, bool readOnly)
        : m_path(std::move(path)), m_store(std::move(store)), m_readOnly(readOnly) {}

    ~SqliteConnection() override {
        m_prepared.clear();
        m_handle = QSqlDatabase();
        QSqlDatabase::removeDatabase(m_name);
    }

    void open() {
        m_prepared.clear();
        m_handle.close();
        QString options = QString("QSQLITE_BUSY_TIMEOUT=%1").arg(longestTurnWait.count());
        if (m_readOnly) {
            m_opened = LogFileState::of(m_path);
            m_handle.setDatabaseName(m_opened.readingUri(m_path));
            options += ";QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI";
        } else {
            const QFileInfo file(m_path);
            QDir().mkpath(file.absolutePath());
            m_handle.setDatabaseName(file.absoluteFilePath());
        }
        m_handle.setConnectOptions(options);
        if (!m_handle.open()) {
            throw LogError(Tr::tr("The repair log %1 cannot be opened or created: %2.")
                               .arg(QDir::toNativeSeparators(m_store), m_handle.lastError().databaseText()));
        }
    }

    std::vector<SqlRow> rows(const QString& sql, const QVariantList& values) override {
        return m_readOnly && !m_opened.inUse ? rowsWithoutLocks(sql, values) : execute(sql, values);
    }

    // A log that nobody was using is read without locks, since those need side files. A writer who comes later changes
    // the log's own file only at a checkpoint, so what is read is sound as long as that file stays the same.
    std::vector<SqlRow> rowsWithoutLocks(const QString& sql, const QVariantList& values) {
        const auto hasChanged = [this](const LogFileState& now) {
            return now.size != m_opened.size || now.modified != m_opened.modified;
        };
        if (const LogFileState now = LogFileState::of(m_path); !m_inTransaction && (now.inUse || hasChanged(now))) {
            open();
        }
        std::vector<SqlRow> found;
        try {
            found = execute(sql, values);
        } catch (const LogError&) {
            if (m_opened.inUse || !hasChanged(LogFileState::of(m_path))) {
                throw;
            }
        }
        if (!m_opened.inUse && hasChanged(LogFileState::of(m_path))) {
            throw LogError(Tr::tr("The repair log %1 was changed while it was being read. Try again.")
                               .arg(QDir::toNativeSeparators(m_store)));
        }
        return found;
    }

    std::vector<SqlRow> execute(const QString& sql, const QVariantList& values) {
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
        return definition.replace("{id}", "INTEGER").replace("{bytes}", "BLOB").replace("{clustered}", "WITHOUT ROWID");
    }

    [[nodiscard]] QString tablesQuery() const override { return "SELECT name FROM sqlite_master WHERE type = 'table'"; }
    QDateTime now() override { return QDateTime::currentDateTimeUtc(); }
    bool isBusy() override { return false; }

    [[nodiscard]] QStringList warnings() const override {
        if (!isOnNetworkShare(m_store)) {
            return {};
        }
        return {Tr::tr("The repair log %1 is on a network share, where it can be damaged and lose records. Keep it on "
                       "a local disk, or use PostgreSQL for several stations.")
                    .arg(QDir::toNativeSeparators(m_store))};
    }

    void prepareForWriting() override {
        if (m_readOnly) {
            return;
        }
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
        query.finish();
        shareSideFiles(m_path);
    }

    void begin() override {
        rows("BEGIN IMMEDIATE", {});
        m_inTransaction = true;
    }

    void beginReading() override {
        rows("BEGIN", {});
        m_inTransaction = true;
    }

    void commit() override {
        rows("COMMIT", {});
        m_inTransaction = false;
    }

    void rollBack() noexcept override {
        m_handle.rollback();
        m_inTransaction = false;
    }

private:
    QString m_path;
    QString m_store;
    bool m_readOnly;
    LogFileState m_opened; // for reading only
    bool m_inTransaction = false;
    QString m_name = QUuid::createUuid().toString();
    QSqlDatabase m_handle = QSqlDatabase::addDatabase("QSQLITE", m_name);
    std::map<QString, QSqlQuery> m_prepared;
};

} // namespace

std::unique_ptr<SqlConnection> openSqlite(const QString& path, const QString& store, bool readOnly) {
    auto connection = std::make_unique<SqliteConnection>(path, store, readOnly);
    connection->open();
    return connection;
}

} // namespace coppertrace
