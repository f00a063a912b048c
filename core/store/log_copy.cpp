#include "core/store/log_copy.h"

#include "core/base/tr.h"
#include "core/store/database.h"

#include <array>

namespace coppertrace {

namespace {

struct CopiedTable {
    const char* name = nullptr;
    const char* key = "id";
    int pageSize = 500;
};

// Each comes after those that it refers to. A test compares every table of a log with its copy.
constexpr std::array<CopiedTable, 21> copiedTables{{
    {"jobs", "id", 1},
    {"job_settings"},
    {"product_bindings"},
    {"imports"},
    {"held_boards"},
    {"held_outcomes"},
    {"results"},
    {"faults"},
    {"fault_nets", "fault_id"},
    {"corrections"},
    {"withdrawals"},
    {"verdicts"},
    {"photos", "verdict_id", 1},
    {"probe_answers"},
    {"search_steps"},
    {"undos"},
    {"standing_verdicts", "fault_id"},
    {"boards"},
    {"tallies", "job_id", 1},
    {"review_marks"},
    {"stations", "station"},
}};

qint64 copyTable(Database& source, Database& target, const CopiedTable& table) {
    const auto about = [&table](const char* sql) { return QString(sql).arg(table.name, table.key); };
    qint64 count = 0;
    for (QVariant first = source.value(about("SELECT MIN(%2) FROM %1")); !first.isNull();) {
        const QVariant last =
            source.value(about("SELECT MAX(%2) FROM (SELECT %2 FROM %1 WHERE %2 >= ? ORDER BY %2 LIMIT ?) page"),
                         {first, table.pageSize});
        const std::vector<SqlRow> page =
            source.rows(about("SELECT * FROM %1 WHERE %2 BETWEEN ? AND ? ORDER BY %2"), {first, last});
        target.insertRows(table.name, page);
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
    const ReadSnapshot snapshot(source.database());
    std::map<QString, qint64> counts;
    for (const CopiedTable& table : copiedTables) {
        counts[table.name] = copyTable(source.database(), target.database(), table);
    }
    target.database().run("UPDATE log_state SET revision = ?", {source.revision() + 1});
    change.commit();
    return counts;
}

} // namespace coppertrace
