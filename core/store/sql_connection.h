#pragma once

#include "core/store/database.h"

namespace coppertrace {

// How long a writer waits for its turn.
inline constexpr std::chrono::milliseconds longestTurnWait{20'000};

// All that is particular to one kind of database. Database tells what each function means.
class SqlConnection {
public:
    virtual ~SqlConnection() = default;

    virtual std::vector<SqlRow> rows(const QString& sql, const QVariantList& values) = 0;
    [[nodiscard]] virtual QString inOwnTypes(QString definition) const = 0;
    [[nodiscard]] virtual QString tablesQuery() const = 0;
    [[nodiscard]] virtual QDateTime now() = 0;
    [[nodiscard]] virtual bool isBusy() = 0;
    [[nodiscard]] virtual QStringList warnings() const = 0;

    virtual void prepareForWriting() = 0;
    virtual void begin() = 0;
    virtual void beginReading() = 0;
    virtual void commit() = 0;
    virtual void rollBack() noexcept = 0;
};

// Messages call the log by `store`.
[[nodiscard]] std::unique_ptr<SqlConnection> openSqlite(const QString& path, const QString& store, bool readOnly);
[[nodiscard]] std::unique_ptr<SqlConnection> openPostgres(const QString& address);

} // namespace coppertrace
