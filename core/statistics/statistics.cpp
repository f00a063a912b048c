#include "core/statistics/statistics.h"

#include "core/base/enum_keys.h"
#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "core/statistics/flags.h"
#include "core/store/database.h"

#include <future>

namespace coppertrace {

namespace {

constexpr EnumKeys<FlagKind, 3> flagKeys{{"repeated-fault", "repeated-place", "failing-image"}};
constexpr EnumKeys<Period, 3> periodKeys{{"day", "week", "month"}};
constexpr std::array<qint64, 8> repairTimeEdges{0, 60, 120, 300, 600, 1200, 3600, qint64(1) << 40};

void sortCommonestFirst(std::vector<FaultCount>& counts) {
    std::ranges::sort(counts, [](const FaultCount& one, const FaultCount& other) {
        return std::tie(other.count, one.key) < std::tie(one.count, other.key);
    });
}

DateRange periodOf(QDate day, Period period) {
    const QDate monday = day.addDays(1 - day.dayOfWeek());
    const QDate first = day.addDays(1 - day.day());
    return period == Period::Day    ? DateRange{day, day}
           : period == Period::Week ? DateRange{monday, monday.addDays(6)}
                                    : DateRange{first, first.addMonths(1).addDays(-1)};
}

using YieldByImage = std::map<std::optional<int>, Yield>;

// Half of the work in a large log, so it has a connection and a thread of its own.
struct SideCounts {
    std::map<QDate, YieldByImage> days;
    std::vector<SqlRow> nets;
    std::vector<SqlRow> verdicts;
};

// A day at a time, since SQL knows no time zones.
std::map<QDate, YieldByImage> yieldByDay(Database& database, JobKey design, const DateRange& dates) {
    const QString within = " FROM board_results WHERE job_id = ? AND first_tested_at BETWEEN ? AND ?";
    std::map<QDate, YieldByImage> days;
    for (qint64 from = dates.firstMoment();;) {
        const QVariant next =
            database.value("SELECT MIN(first_tested_at)" + within, {design.value, from, dates.lastMoment()});
        if (next.isNull()) {
            return days;
        }
        const QDate day = QDateTime::fromMSecsSinceEpoch(next.toLongLong()).date();
        const qint64 dayEnd = std::max(DateRange{day, day}.lastMoment(), next.toLongLong());
        for (const SqlRow& row :
             database.rows("SELECT image, COUNT(*), SUM(passed_first), SUM(passed_last)" + within + " GROUP BY image",
                           {design.value, next, dayEnd})) {
            days[day][intOfSql(row[0])] += {row[1].toLongLong(), row[2].toLongLong(), row[3].toLongLong()};
        }
        from = dayEnd + 1;
    }
}

SideCounts readSideCounts(const LogLocation& location, JobKey design, const DateRange& dates,
                          std::chrono::milliseconds callersPatience) {
    const ScopedQueryTimeout timeout(callersPatience);
    const RepairLog log(location);
    const QVariantList values{design.value, dates.firstMoment(), dates.lastMoment()};
    return {yieldByDay(log.database(), design, dates),
            log.database().rows("SELECT net_key, COUNT(*) FROM fault_nets WHERE job_id = ? "
                                "AND tested_at BETWEEN ? AND ? GROUP BY net_key",
                                values),
            log.database().rows("SELECT outcome, cause, (decided_at - started_at) / 1000, COUNT(*), "
                                "MAX(decided_at - started_at) FROM standing_verdicts WHERE job_id = ? "
                                "AND tested_at BETWEEN ? AND ? GROUP BY 1, 2, 3",
                                values)};
}

// Each query is one pass over an index that is already in the order of its groups.
class Counter {
public:
    Counter(const RepairLog& log, const LoggedJob& job, const DateRange& dates) : m_log(log), m_job(job) {
        m_result.dates = dates;
    }

    void countBoards(const SideCounts& read, DesignTally& tally);
    void countFaults(DesignTally& tally);
    void countNets(const SideCounts& read, JobKey design);
    void countVerdicts(const SideCounts& read);
    void addImages(const DesignTally& tally);
    [[nodiscard]] Statistics finish();

private:
    [[nodiscard]] FaultFilter inRange(FaultFilter filter) const {
        filter.dates = m_result.dates;
        return filter;
    }
    void finishYield();
    void finishVerdicts();
    void finishRepairTimes();

    const RepairLog& m_log;
    const LoggedJob& m_job;
    Statistics m_result;
    std::map<QDate, Yield> m_days;
    std::map<FaultKind, qint64> m_kinds;
    std::map<int, ImageCount> m_images;
    std::map<QString, qint64> m_outcomes;
    std::map<QString, qint64> m_causes;
    std::map<qint64, qint64> m_repairSeconds;
};

void Counter::countBoards(const SideCounts& read, DesignTally& tally) {
    for (const auto& [date, images] : read.days) {
        const bool hasPasses =
            std::ranges::any_of(images, [](const auto& image) { return image.second.passedFirst > 0; });
        Yield& ofDay = m_days[date];
        for (const auto& [image, yield] : images) {
            m_result.boards += yield.boards;
            m_result.failedBoards += yield.boards - yield.passedFirst;
            ofDay += hasPasses ? yield : Yield();
            if (image) {
                tally.images[*image].withPasses += hasPasses ? yield : Yield();
                tally.images[*image].failedOtherDays += hasPasses ? 0 : yield.boards;
            }
        }
    }
}

void Counter::countFaults(DesignTally& tally) {
    for (const SqlRow& row :
         m_log.database().rows("SELECT kind, image, COUNT(*) FROM faults WHERE job_id = ? "
                               "AND tested_at BETWEEN ? AND ? GROUP BY kind, image",
                               {tally.design.value, m_result.dates.firstMoment(), m_result.dates.lastMoment()})) {
        const FaultKind kind = faultKindOfKey(row[0].toString()).value_or(FaultKind::Other);
        const qint64 count = row[2].toLongLong();
        m_result.faults += count;
        m_kinds[kind] += count;
        tally.faultsByKind[kind] += count;
        (row[1].isNull() ? m_result.faultsWithoutImage : tally.images[row[1].toInt()].faults) += count;
    }
}

void Counter::countNets(const SideCounts& read, JobKey design) {
    const DesignNets nets(m_job, design);
    for (const SqlRow& row : read.nets) {
        const QString key = row[0].toString();
        const NetId net = nets.netOf(key);
        const QString name =
            net ? nets.board().nets[net].name
                : m_log.database()
                      .value("SELECT net FROM fault_nets WHERE job_id = ? AND net_key = ? LIMIT 1", {design.value, key})
                      .toString();
        m_result.byNet.push_back({name, net ? name : Tr::tr("%1 (not on the board)").arg(name), row[1].toLongLong(),
                                  inRange({.design = design, .netKey = key})});
    }
}

void Counter::countVerdicts(const SideCounts& read) {
    for (const SqlRow& row : read.verdicts) {
        const QString outcome = row[0].toString();
        const qint64 count = row[3].toLongLong();
        const bool repaired = outcome == keyOf(Outcome::Repaired);
        m_outcomes[outcome] += count;
        if (repaired || outcome == keyOf(Outcome::Scrap)) {
            m_causes[row[1].toString()] += count;
        }
        // A clock that was put back gives a negative time.
        if (repaired && !row[2].isNull() && row[4].toLongLong() >= 0) {
            m_repairSeconds[row[2].toLongLong()] += count;
        }
    }
}

void Counter::addImages(const DesignTally& tally) {
    for (const auto& [number, image] : tally.images) {
        ImageCount& count =
            m_images.try_emplace(number, ImageCount{.image = number, .filter = inRange({.image = number})})
                .first->second;
        count.faults += image.faults;
        count.boards += image.withPasses.boards + image.failedOtherDays;
        count.failedBoards += image.failed();
    }
}

void Counter::finishYield() {
    if (m_days.empty()) {
        return;
    }
    m_result.tested = {m_days.begin()->first, m_days.rbegin()->first};
    std::erase_if(m_days, [](const auto& day) { return day.second.boards == 0; });
    const qint64 span = m_days.empty() ? 0 : m_days.begin()->first.daysTo(m_days.rbegin()->first);
    m_result.period = span <= 45 ? Period::Day : span <= 280 ? Period::Week : Period::Month;
    Yield total;
    for (const auto& [day, yield] : m_days) {
        DateRange dates = periodOf(day, m_result.period);
        dates.from = m_result.dates.from.isValid() ? std::max(dates.from, m_result.dates.from) : dates.from;
        dates.to = m_result.dates.to.isValid() ? std::min(dates.to, m_result.dates.to) : dates.to;
        if (m_result.yieldOverTime.empty() || m_result.yieldOverTime.back().dates != dates) {
            m_result.yieldOverTime.push_back({.dates = dates});
        }
        m_result.yieldOverTime.back().yield += yield;
        m_result.yield = total += yield;
    }
}

void Counter::finishVerdicts() {
    qint64 decided = 0;
    for (const Outcome outcome : {Outcome::Repaired, Outcome::NoFaultFound, Outcome::Scrap}) {
        const qint64 count = m_outcomes[keyOf(outcome)];
        m_result.byVerdict.push_back({keyOf(outcome), titleOf(outcome), count, inRange({.outcomes = {outcome}})});
        decided += count;
    }
    m_result.byVerdict.push_back({"undecided", Tr::tr("Undecided"), std::max<qint64>(m_result.faults - decided, 0),
                                  inRange({.undecided = true})});
    if (decided > 0) {
        m_result.noFaultFoundRate = double(m_outcomes[keyOf(Outcome::NoFaultFound)]) / double(decided);
    }
    for (const auto& [cause, count] : m_causes) {
        m_result.byCause.push_back({cause, cause.isEmpty() ? Tr::tr("No cause given") : titleOfCause(cause), count,
                                    inRange({.outcomes = {Outcome::Repaired, Outcome::Scrap}, .cause = cause})});
    }
}

void Counter::finishRepairTimes() {
    qint64 total = 0;
    for (std::size_t bin = 0; bin + 1 < repairTimeEdges.size() && !m_repairSeconds.empty(); ++bin) {
        const qint64 from = repairTimeEdges.at(bin);
        const qint64 to = repairTimeEdges.at(bin + 1);
        FaultCount count{.key = QString::number(from),
                         .title = to == repairTimeEdges.back() ? Tr::tr("%1 min or more").arg(from / 60)
                                  : from == 0                  ? Tr::tr("Under %1 min").arg(to / 60)
                                                               : Tr::tr("%1–%2 min").arg(from / 60).arg(to / 60),
                         .filter = inRange({.outcomes = {Outcome::Repaired}, .repairSeconds = {{from, to}}})};
        for (auto each = m_repairSeconds.lower_bound(from); each != m_repairSeconds.lower_bound(to); ++each) {
            count.count += each->second;
        }
        total += count.count;
        m_result.byRepairTime.push_back(std::move(count));
    }
    std::optional<qint64> lower;
    qint64 seen = 0;
    for (const auto& [seconds, count] : m_repairSeconds) {
        seen += count;
        if (!lower && seen * 2 >= total) {
            lower = seconds;
        }
        if (lower && seen * 2 > total) {
            m_result.medianRepairSeconds = (*lower + seconds) / 2;
            break;
        }
    }
}

Statistics Counter::finish() {
    finishYield();
    finishVerdicts();
    finishRepairTimes();
    for (const auto& [kind, count] : m_kinds) {
        m_result.byKind.push_back({keyOf(kind), titleOf(kind), count, inRange({.kind = kind})});
    }
    for (const auto& [number, image] : m_images) {
        m_result.byImage.push_back(image);
    }
    sortCommonestFirst(m_result.byNet);
    sortCommonestFirst(m_result.byKind);
    sortCommonestFirst(m_result.byCause);
    return std::move(m_result);
}

} // namespace

Yield& Yield::operator+=(const Yield& other) {
    boards += other.boards;
    passedFirst += other.passedFirst;
    passedLast += other.passedLast;
    return *this;
}

Statistics statisticsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates, const Progress& progress) {
    Counter counter(log, job, dates);
    std::vector<Flag> flags;
    for (const JobKey design : job.keys()) {
        DesignTally tally{design};
        for (const Image& image : job.job->images) {
            const BoardFrame* frame = job.frameOf(image);
            if (image.number != 0 && job.job->imageCount() > 1 && frame != nullptr && frame->job() == design) {
                tally.images.try_emplace(image.number);
            }
        }
        auto reading = std::async(std::launch::async, readSideCounts, log.location(), design, dates,
                                  ScopedQueryTimeout::current());
        counter.countFaults(tally);
        progress.report(0.3);
        std::ranges::move(repeatFlagsOf(log, job, dates, tally, progress), std::back_inserter(flags));
        const SideCounts read = reading.get();
        counter.countBoards(read, tally);
        counter.countNets(read, design);
        counter.countVerdicts(read);
        counter.addImages(tally);
        std::ranges::move(imageFlagsOf(log, job, dates, tally), std::back_inserter(flags));
    }
    Statistics statistics = counter.finish();
    std::ranges::stable_sort(flags, {}, &Flag::chance);
    statistics.flags = std::move(flags);
    return statistics;
}

QString keyOf(FlagKind kind) {
    return flagKeys[kind];
}

QString keyOf(Period period) {
    return periodKeys[period];
}

QString percentText(double share) {
    const double shown = share > 0 && share < 1 ? std::clamp(share, 0.001, 0.999) : share;
    return Tr::tr("%1%").arg(shown * 100, 0, 'f', 1);
}

QString durationText(qint64 seconds) {
    if (seconds < 60) {
        return Tr::tr("%1 s").arg(seconds);
    }
    return seconds < 3600 ? Tr::tr("%1 min %2 s").arg(seconds / 60).arg(seconds % 60)
                          : Tr::tr("%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60);
}

} // namespace coppertrace
