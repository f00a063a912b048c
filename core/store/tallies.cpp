#include "core/store/tallies.h"

#include "core/store/database.h"

#include <array>

namespace coppertrace {

namespace {

constexpr qint64 quarterHour = 900'000;
constexpr qint64 quartersInDay = 96;
constexpr qint64 tallyWeek = quarterHour * quartersInDay * 7;
// Periods are counted from long before the year 1, so that SQL's division rounds down for every date.
constexpr qint64 tallyOrigin = tallyWeek * 200'000;

// The same SQL keeps a tally up to date and counts the rows of a part of a week, so the two cannot disagree.
struct TallyDefinition {
    const char* name = nullptr;
    bool ofBoards = false;
    const char* join = "";
    const char* firstKey = "";
    const char* secondKey = "''";
    qint64 period = tallyWeek;

    [[nodiscard]] QString source() const { return ofBoards ? QString("boards t") : QString("faults t ") + join; }
    [[nodiscard]] QString time() const { return ofBoards ? "t.first_tested_at" : "t.tested_at"; }
    [[nodiscard]] QString keys() const {
        return QString("CAST(%1 AS TEXT), CAST(%2 AS TEXT)").arg(firstKey, secondKey);
    }
};

constexpr const char* imageKeySql = "COALESCE(CAST(t.image AS TEXT), '')";
constexpr const char* boardClassSql = "t.passed_first + 2 * t.passed_last + 8 * t.list_has_passes + "
                                      "CASE WHEN t.status IN ('failed', 'awaiting-retest') THEN 4 ELSE 0 END";

// In the order of Tally. A clock that was put back gives a repair a negative time, which is not counted.
constexpr std::array<TallyDefinition, 7> tallyDefinitions{{
    {"images", true, "", imageKeySql, boardClassSql},
    {"kinds", false, "", "t.kind", imageKeySql},
    {"subjects", false, "", "t.subject_key", "t.kind"},
    {"nets", false, "JOIN fault_nets n ON n.fault_id = t.id", "n.net_key"},
    {"verdicts", false, "JOIN standing_verdicts s ON s.fault_id = t.id", "s.outcome", "SUBSTR(s.cause, 1, 500)"},
    {"repair-seconds", false,
     "JOIN standing_verdicts s ON s.fault_id = t.id AND s.outcome = 'repaired' AND s.decided_at >= s.started_at",
     "(s.decided_at - s.started_at) / 1000"},
    {"times", true, "", boardClassSql, "''", quarterHour},
}};

// With no serials, counts everything. A withdrawn fault has no job.
void countIntoTallies(Database& database, int sign, const QVariantList& serialKeys) {
    for (const TallyDefinition& tally : tallyDefinitions) {
        QString condition = "t.job_id <> 0";
        if (!serialKeys.isEmpty()) {
            condition +=
                QString(tally.ofBoards ? " AND t.serial_key IN (%1)"
                                       : " AND t.result_id IN (SELECT id FROM results WHERE serial_key IN (%1))")
                    .arg(placeholders(serialKeys.size()));
        }
        database.run(QString("INSERT INTO tallies (job_id, tally, period, first_key, second_key, total) "
                             "SELECT t.job_id, '%1', (%2 + %3) / %4, %5, %6 * COUNT(*) FROM %7 WHERE %8 "
                             "GROUP BY 1, 3, 4, 5 ON CONFLICT (job_id, tally, period, first_key, second_key) "
                             "DO UPDATE SET total = tallies.total + excluded.total")
                         .arg(tally.name, tally.time(), QString::number(tallyOrigin), QString::number(tally.period),
                              tally.keys(), QString::number(sign), tally.source(), condition),
                     serialKeys);
    }
}

qint64 quarterOf(qint64 moment) {
    return (std::max(moment, -tallyOrigin) + tallyOrigin) / quarterHour;
}

qint64 firstQuarterOf(QDate day) {
    return quarterOf(day.startOfDay().toMSecsSinceEpoch());
}

} // namespace

BoardClass BoardClass::ofKey(const QString& key) {
    const int bits = key.toInt();
    return {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0};
}

TallyCounts readTally(Database& database, Tally which, JobKey job, qint64 first, qint64 last) {
    const TallyDefinition& tally = tallyDefinitions.at(static_cast<std::size_t>(which));
    TallyCounts counts;
    const auto add = [&counts](const std::vector<SqlRow>& rows) {
        for (const SqlRow& row : rows) {
            counts[{row[0].toString(), row[1].toString()}] += row[2].toLongLong();
        }
    };
    const auto addRows = [&](qint64 from, qint64 to) {
        if (from <= to) {
            add(database.rows(QString("SELECT %1, COUNT(*) FROM %2 WHERE t.job_id = ? AND %3 BETWEEN ? AND ? "
                                      "GROUP BY 1, 2")
                                  .arg(tally.keys(), tally.source(), tally.time()),
                              {job.value, from, to}));
        }
    };
    first = std::max(first, -tallyOrigin);
    const qint64 firstWhole = (first + tallyOrigin + tally.period - 1) / tally.period;
    const qint64 endOfWhole = (last + 1 + tallyOrigin) / tally.period;
    if (firstWhole >= endOfWhole) {
        addRows(first, last);
        return counts;
    }
    add(database.rows("SELECT first_key, second_key, CAST(SUM(total) AS BIGINT) FROM tallies WHERE job_id = ? "
                      "AND tally = ? AND period >= ? AND period < ? AND total <> 0 GROUP BY 1, 2",
                      {job.value, QString(tally.name), firstWhole, endOfWhole}));
    addRows(first, firstWhole * tally.period - tallyOrigin - 1);
    addRows(endOfWhole * tally.period - tallyOrigin, last);
    return counts;
}

std::map<QDate, std::map<QString, qint64>> readBoardsByDay(Database& database, JobKey job, qint64 first, qint64 last) {
    constexpr int maxDaysAtOnce = 64;
    const QString within = " FROM tallies WHERE job_id = ? AND tally = 'times' AND period BETWEEN ? AND ?";
    std::map<QDate, std::map<QString, qint64>> days;
    // SQL knows no time zones, so it is asked for runs of days that are 24 hours long, and one more day of any length.
    for (qint64 from = quarterOf(first);;) {
        const QVariant next = database.value("SELECT MIN(period)" + within, {job.value, from, quarterOf(last)});
        if (next.isNull()) {
            return days;
        }
        const QDate day = QDateTime::fromMSecsSinceEpoch(next.toLongLong() * quarterHour - tallyOrigin).date();
        const qint64 start = firstQuarterOf(day);
        qint64 count = 1;
        while (count < maxDaysAtOnce && firstQuarterOf(day.addDays(count)) == start + count * quartersInDay) {
            ++count;
        }
        from = std::max(firstQuarterOf(day.addDays(count)), next.toLongLong() + 1);
        for (const SqlRow& row : database.rows("SELECT (period - ?) / 96, first_key, CAST(SUM(total) AS BIGINT)" +
                                                   within + " AND total <> 0 GROUP BY 1, 2",
                                               {start, job.value, next, std::min(from - 1, quarterOf(last))})) {
            days[day.addDays(std::min(row[0].toLongLong(), count - 1))][row[1].toString()] += row[2].toLongLong();
        }
    }
}

void subtractFromTallies(Database& database, const QVariantList& serialKeys) {
    countIntoTallies(database, -1, serialKeys);
}

void addToTallies(Database& database, const QVariantList& serialKeys) {
    countIntoTallies(database, 1, serialKeys);
}

void rebuildTallies(Database& database) {
    database.run("DELETE FROM tallies");
    countIntoTallies(database, 1, {});
}

} // namespace coppertrace
