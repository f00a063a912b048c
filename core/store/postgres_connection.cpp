#include "core/base/tr.h"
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
    "set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)";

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
            .replace(QRegularExpression(R"(\bTEXT\b)"), R"(TEXT COLLATE "C")");
    }

    [[nodiscard]] QString tablesQuery() const override {
        return "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()";
    }

    QDateTime now() override {
        return timeOfSql(rows("SELECT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT)", {}).at(0)[0]);
    }

    bool isBusy() override { return !rows("SELECT pg_try_advisory_xact_lock(?)", {turnLock}).at(0)[0].toBool(); }

    void prepareForWriting() override {}

    void begin() override {
        rows("BEGIN ISOLATION LEVEL READ COMMITTED", {});
        m_transaction = Transaction::Open;
        try {
            rows("SELECT pg_advisory_xact_lock(?)", {turnLock});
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
    std::optional<ServerLink> m_link;
    Transaction m_transaction = Transaction::None;
    QDeadlineTimer m_rest;
};

} // namespace

std::unique_ptr<SqlConnection> openPostgres(const QString& address) {
    return std::make_unique<PostgresConnection>(address);
}

} // namespace coppertrace
