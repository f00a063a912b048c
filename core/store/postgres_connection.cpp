#include "core/base/tr.h"
#include "core/store/log_categories.h"
#include "core/store/server_address.h"
#include "core/store/server_link.h"
#include "core/store/sql_connection.h"

#include <QDeadlineTimer>
#include <QRegularExpression>
#include <QSqlDatabase>

namespace coppertrace {

namespace {

// The advisory lock that writers take turns on. Unlike a row, it is there before the tables are.
constexpr qint64 turnLock = 0x636F'7070'6572;

// Both ends notice a pulled cable within seconds, so that it keeps nobody from their turn.
constexpr const char* defaultKeywords = "fallback_application_name=coppertrace connect_timeout=10 keepalives_idle=4 "
                                        "keepalives_interval=2 keepalives_count=3 ";
constexpr const char* sessionSettings =
    "SELECT current_setting('server_encoding'), set_config('lock_timeout', ?, false), "
    "set_config('tcp_keepalives_idle', '4', false), set_config('tcp_keepalives_interval', '2', false), "
    "set_config('tcp_keepalives_count', '3', false), set_config('tcp_user_timeout', '10s', false), "
    "set_config('idle_in_transaction_session_timeout', '2min', false), set_config('bytea_output', 'hex', false), "
    "set_config('client_min_messages', 'warning', false), "
    "set_config('jit', 'off', false), set_config('random_page_cost', '1.5', false), "
    "set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)";

// Every schema that holds a log, those on the user's search path first and in its order.
constexpr const char* logSchemasQuery =
    "SELECT schemaname, COALESCE(array_position(current_schemas(false), schemaname), 0) FROM pg_tables "
    "WHERE tablename = 'log_state' ORDER BY array_position(current_schemas(false), schemaname), schemaname";
// Whether the address chose the search path, and whether a new log can go where all users will find it.
constexpr const char* searchPathQuery =
    "SELECT source = 'client', EXISTS (SELECT 1 FROM pg_namespace WHERE nspname = 'public' "
    "AND nspname = ANY (current_schemas(false)) AND has_schema_privilege(oid, 'CREATE')) "
    "AND NOT EXISTS (SELECT 1 FROM pg_tables WHERE schemaname = 'public') FROM pg_settings WHERE name = 'search_path'";
// A change reads and writes a few rows by their keys. The planner would scan whole tables while it has no statistics
// of them, as during a first large import.
constexpr const char* takeTurnQuery =
    "SELECT pg_advisory_xact_lock(?), set_config('enable_seqscan', 'off', true), "
    "set_config('enable_bitmapscan', 'off', true), "
    "set_config('enable_hashjoin', 'off', true), set_config('enable_mergejoin', 'off', true)";

class PostgresConnection : public SqlConnection {
public:
    explicit PostgresConnection(const QString& address)
        : m_address(address.trimmed()), m_keywords(defaultKeywords + connectionKeywords(address)) {
        if (!QSqlDatabase::isDriverAvailable("QPSQL")) {
            throw LogError(Tr::tr("A repair log on a server needs Qt's PostgreSQL driver (on Debian, %1).")
                               .arg("libqt6sql6-psql"));
        }
        connect();
    }

    std::vector<SqlRow> rows(const QString& sql, const QVariantList& values) override {
        // The server has dropped what came before, and would answer a COMMIT as if all were well.
        if (m_transaction == Transaction::Failed) {
            throw LogError(Tr::tr("A step of this change to the repair log failed. Nothing was saved."));
        }
        const bool mayRepeat = m_link && m_transaction == Transaction::None;
        if (!m_link) {
            connect();
        }
        ServerReply reply = m_link->ask(sql, values);
        // The server may have restarted since the last use.
        if (reply.status == ServerReply::Status::Lost && mayRepeat) {
            connect();
            reply = m_link->ask(sql, values);
        }
        return rowsOf(std::move(reply));
    }

    [[nodiscard]] QString inOwnTypes(QString definition) const override {
        // Text sorts by its bytes, as in SQLite, whatever the server's language.
        return definition.replace("{id}", "BIGINT")
            .replace("{bytes}", "BYTEA")
            .replace("{clustered}", "")
            .replace(QRegularExpression(R"((?<!AS )\bTEXT\b)"), R"(TEXT COLLATE "C")");
    }

    [[nodiscard]] QString tablesQuery() const override {
        return "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
    }

    QDateTime now() override {
        return timeOfSql(rows("SELECT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT)", {}).at(0)[0]);
    }

    bool isBusy() override { return !rows("SELECT pg_try_advisory_xact_lock(?)", {turnLock}).at(0)[0].toBool(); }

    [[nodiscard]] QStringList warnings() const override { return m_warnings; }

    void prepareForWriting() override {
        if (m_isAmbiguous) {
            throw LogError(m_warnings.front());
        }
    }

    void begin() override {
        rows("BEGIN ISOLATION LEVEL READ COMMITTED", {});
        m_transaction = Transaction::Open;
        try {
            rows(takeTurnQuery, {turnLock});
        } catch (...) {
            rollBack();
            throw;
        }
    }

    void beginReading() override {
        rows("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", {});
        m_transaction = Transaction::Open;
    }

    void commit() override {
        rows("COMMIT", {});
        m_transaction = Transaction::None;
    }

    void rollBack() noexcept override {
        if (std::exchange(m_transaction, Transaction::None) != Transaction::None && m_link &&
            m_link->ask("ROLLBACK").status != ServerReply::Status::Done) {
            m_link.reset();
        }
    }

private:
    enum class Transaction : std::uint8_t { None, Open, Failed };

    void connect() {
        if (!m_rest.hasExpired()) {
            throw silence();
        }
        qCInfo(storeLog) << "connecting to" << m_address;
        m_link.emplace(m_keywords);
        ServerReply reply = m_link->ask(sessionSettings, {QString::number(longestTurnWait.count())});
        if (reply.status != ServerReply::Status::Done) {
            m_link.reset();
        }
        if (reply.status == ServerReply::Status::Lost) {
            throw ConnectionLost(Tr::tr("There is no connection to the repair log %1: %2").arg(m_address, reply.cause));
        }
        if (rowsOf(std::move(reply)).at(0)[0] != "UTF8") {
            m_link.reset();
            throw LogError(Tr::tr("The database %1 must have the encoding UTF8.").arg(m_address));
        }
        try {
            chooseSchema();
        } catch (...) {
            m_link.reset();
            throw;
        }
    }

    // PostgreSQL looks first in a schema named after the user. Without this, such a user would get a log of their own.
    void chooseSchema() {
        QStringList all;
        QStringList onPath;
        for (const SqlRow& row : rowsOf(m_link->ask(logSchemasQuery))) {
            all << row[0].toString();
            if (row[1].toInt() > 0) {
                onPath << all.last();
            }
        }
        const SqlRow path = rowsOf(m_link->ask(searchPathQuery)).at(0);
        const QStringList& logs = path[0].toBool() ? onPath : all;
        m_warnings.clear();
        if (logs.size() > 1) {
            m_warnings << Tr::tr("The database %1 holds several repair logs, in the schemas %2, so stations may not "
                                 "see each other's work. Name one by adding %3 to the address.")
                              .arg(m_address, logs.join(", "), "?options=-csearch_path%3D" + logs.front());
        }
        m_isAmbiguous = logs.size() > 1 && onPath.isEmpty();
        const QString schema = logs.value(0, !path[0].toBool() && path[1].toBool() ? "public" : "");
        if (!schema.isEmpty() && !m_isAmbiguous) {
            const SqlRow chosen = rowsOf(m_link->ask("SELECT set_config('search_path', quote_ident(?), false), "
                                                     "has_schema_privilege(?, 'USAGE')",
                                                     {schema, schema}))
                                      .at(0);
            if (!chosen[1].toBool()) {
                throw LogError(Tr::tr("The repair log %1 is in the schema %2, which this user may not use. Ask the "
                                      "database's administrator for access.")
                                   .arg(m_address, schema));
            }
        }
    }

    [[nodiscard]] ConnectionLost silence() const {
        return ConnectionLost(Tr::tr("The server of the repair log %1 does not answer.").arg(m_address));
    }

    std::vector<SqlRow> rowsOf(ServerReply reply) {
        if (reply.status == ServerReply::Status::Done) {
            return std::move(reply.rows);
        }
        if (m_transaction == Transaction::Open) {
            m_transaction = Transaction::Failed;
        }
        if (reply.status == ServerReply::Status::Refused) {
            throw LogError(refusalOf(reply));
        }
        m_link.reset();
        if (reply.status == ServerReply::Status::Silent) {
            // Or each further statement of the same action would wait as long again.
            m_rest.setRemainingTime(std::chrono::milliseconds(250));
            throw silence();
        }
        throw ConnectionLost(Tr::tr("The connection to the repair log %1 was lost.").arg(m_address));
    }

    [[nodiscard]] QString refusalOf(const ServerReply& reply) const {
        if (reply.code == "55P03") {
            return Tr::tr("Another program keeps the repair log %1 locked. Nothing was saved.").arg(m_address);
        }
        if (reply.code == "25006") {
            return Tr::tr("The repair log %1 is read-only. Nothing was saved.").arg(m_address);
        }
        if (reply.code == "53100") {
            return Tr::tr("The disk that holds %1 is full or failing. Nothing was saved.").arg(m_address);
        }
        return Tr::tr("The repair log %1 cannot be used: %2.").arg(m_address, reply.cause);
    }

    QString m_address;
    QString m_keywords;
    QStringList m_warnings;
    bool m_isAmbiguous = false; // the database has several logs, and none is on the search path
    std::optional<ServerLink> m_link;
    Transaction m_transaction = Transaction::None;
    QDeadlineTimer m_rest;
};

} // namespace

std::unique_ptr<SqlConnection> openPostgres(const QString& address) {
    return std::make_unique<PostgresConnection>(address);
}

} // namespace coppertrace
