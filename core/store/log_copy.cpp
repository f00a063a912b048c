#include "core/store/log_copy.h"

#include "core/base/tr.h"
#include "core/store/schema.h"

#include <QRegularExpression>
#include <QScopeGuard>

namespace coppertrace {

namespace {

struct CopiedTable {
    QString name;
    QString key;
    int pageSize = 0;
};

// In the order of their making, so each comes after those that it refers to.
std::vector<CopiedTable> copiedTables() {
    const QRegularExpression definition(R"(CREATE TABLE (\w+) \(\s*(\w+)[^;]*)");
    std::vector<CopiedTable> tables;
    for (const char* script : migrations()) {
        for (const QRegularExpressionMatch& match : definition.globalMatch(QString(script))) {
            if (match.captured(1) != "log_state" && match.captured(1) != "receipts") {
                tables.push_back(
                    {match.captured(1), match.captured(2), match.captured().contains("{bytes}") ? 1 : 500});
            }
        }
    }
    return tables;
}

void insertRows(Database& target, const QString& table, std::span<const SqlRow> rows) {
    constexpr std::size_t maxAtOnce = 500;
    for (std::size_t first = 0; first < rows.size(); first += maxAtOnce) {
        QStringList tuples;
        QVariantList values;
        for (const SqlRow& row : rows.subspan(first, std::min(maxAtOnce, rows.size() - first))) {
            tuples << '(' + placeholders(row.size()) + ')';
            values += row;
        }
        target.run("INSERT INTO " + table + " VALUES " + tuples.join(", "), values);
    }
}

qint64 copyTable(Database& source, Database& target, const CopiedTable& table) {
    const auto about = [&table](const char* sql) { return QString(sql).arg(table.name, table.key); };
    qint64 count = 0;
    for (QVariant first = source.value(about("SELECT MIN(%2) FROM %1")); !first.isNull();) {
        const QVariant last =
            source.value(about("SELECT MAX(%2) FROM (SELECT %2 FROM %1 WHERE %2 >= ? ORDER BY %2 LIMIT ?) page"),
                         {first, table.pageSize});
        const std::vector<SqlRow> page =
            source.rows(about("SELECT * FROM %1 WHERE %2 BETWEEN ? AND ? ORDER BY %2"), {first, last});
        insertRows(target, table.name, page);
        count += std::ssize(page);
        first = source.value(about("SELECT MIN(%2) FROM %1 WHERE %2 > ?"), {last});
    }
    return count;
}

} // namespace

std::map<QString, qint64> copyLog(const RepairLog& source, RepairLog& target) {
    Change change(target);
    if (target.revision() != 1) {
        throw LogError(Tr::tr("The repair log %1 is already in use, and a log can be copied only into an empty one. "
                              "Nothing was copied.")
                           .arg(target.location().store()));
    }
    source.database().beginReading();
    const auto endReading = qScopeGuard([&source] { source.database().rollBack(); });
    std::map<QString, qint64> counts;
    for (const CopiedTable& table : copiedTables()) {
        counts[table.name] = copyTable(source.database(), target.database(), table);
    }
    target.database().run("UPDATE log_state SET revision = ?", {source.revision() + 1});
    change.commit();
    return counts;
}

} // namespace coppertrace
