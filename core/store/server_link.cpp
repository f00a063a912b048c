#include "core/store/server_link.h"

#include <QDeadlineTimer>
#include <QSemaphore>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlField>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QThread>

namespace coppertrace {

namespace {

// Not in Qt's list of connections, which may be gone before a thread that was given up on ends.
class UnlistedConnection : public QSqlDatabase {
public:
    UnlistedConnection() : QSqlDatabase(QString("QPSQL")) {}
};

// Qt's driver would put the values into the text too, but after a PREPARE that has to guess their types.
QString withLiterals(const QSqlDriver& driver, const QString& sql, const QVariantList& values) {
    QString text;
    qsizetype next = 0;
    bool quoted = false;
    for (const QChar character : sql) {
        quoted = quoted != (character == '\'');
        if (quoted || character != '?') {
            text += character;
            continue;
        }
        const QVariant value = values.value(next++);
        QSqlField field({}, value.metaType());
        field.setValue(value);
        text += ' ' + driver.formatValue(field) + ' ';
    }
    return text;
}

ServerReply failureOf(const QSqlError& error, bool stillOpen) {
    const QString code = error.nativeErrorCode();
    const bool lost = !stillOpen || code.isEmpty() || code.startsWith("08") || code.startsWith("57P");
    return {lost ? ServerReply::Status::Lost : ServerReply::Status::Refused,
            {},
            code,
            error.databaseText().section('\n', 0, 0).simplified()};
}

ServerReply replyTo(QSqlDatabase& handle, const QString& sql, const QVariantList& values) {
    ServerReply reply;
    QSqlQuery query(handle);
    query.setForwardOnly(true);
    const bool ran = query.exec(withLiterals(*handle.driver(), sql, values));
    const int width = ran && query.isSelect() ? query.record().count() : 0;
    while (width > 0 && query.next()) {
        SqlRow& row = reply.rows.emplace_back(width);
        for (int column = 0; column < width; ++column) {
            // In the types that SQLite gives.
            const QVariant cell = query.value(column);
            const int type = cell.typeId();
            if (!cell.isNull()) {
                const bool whole = type == QMetaType::Int || type == QMetaType::ULongLong || type == QMetaType::Bool;
                row[column] = whole ? QVariant(cell.toLongLong()) : cell;
            }
        }
    }
    const QSqlError error = query.lastError();
    query.clear();
    return ran && !error.isValid() ? reply : failureOf(error, handle.isOpen());
}

} // namespace

struct ServerLink::Exchange {
    QSemaphore asked;
    QSemaphore answered;
    std::atomic<bool> closing = false;
    QString sql;
    QVariantList values;
    ServerReply reply;

    void serve(const QString& keywords) {
        UnlistedConnection handle;
        handle.setConnectOptions(keywords);
        const bool opened = handle.open();
        for (asked.acquire(); !closing; asked.acquire()) {
            reply = opened && handle.isOpen() ? replyTo(handle, sql, values) : failureOf(handle.lastError(), false);
            answered.release();
        }
    }
};

ServerLink::ServerLink(const QString& keywords)
    : m_exchange(std::make_shared<Exchange>()), m_thread(&Exchange::serve, m_exchange, keywords) {}

ServerLink::~ServerLink() {
    m_exchange->closing = true;
    m_exchange->asked.release();
    if (m_silent) {
        m_thread.detach();
    } else {
        m_thread.join();
    }
}

ServerReply ServerLink::ask(const QString& sql, const QVariantList& values) {
    constexpr int glanceMilliseconds = 25;
    m_exchange->sql = sql;
    m_exchange->values = values;
    m_exchange->asked.release();
    const QDeadlineTimer deadline(ScopedQueryTimeout::current());
    while (!m_exchange->answered.tryAcquire(1, glanceMilliseconds)) {
        if (deadline.hasExpired() || QThread::currentThread()->isInterruptionRequested()) {
            m_silent = true;
            return {ServerReply::Status::Silent};
        }
    }
    return std::move(m_exchange->reply);
}

} // namespace coppertrace
