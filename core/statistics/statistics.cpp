#include "core/statistics/statistics.h"

#include "core/base/enum_keys.h"
#include "core/base/tr.h"
#include "core/repair/station/defect_causes.h"
#include "core/statistics/flags.h"
#include "core/store/database.h"
#include "core/store/tallies.h"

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

Yield yieldOfClass(const QString& key, qint64 count) {
    const BoardClass boards = BoardClass::ofKey(key);
    return {count, boards.passedFirst ? count : 0, boards.passedLast ? count : 0, boards.inRepair ? count : 0};
}

// Adds up the log's tallies, one design after another.
class Counter {
public:
    Counter(const RepairLog& log, const LoggedJob& job, const DateRange& dates) : m_log(log), m_job(job) {
        m_result.dates = dates;
    }

    void countBoards(DesignTally& tally);
    void countFaults(DesignTally& tally);
    void countNets(JobKey design);
    void countVerdicts(JobKey design);
    void addImages(const DesignTally& tally);
    [[nodiscard]] Statistics finish();

private:
    [[nodiscard]] FaultFilter inRange(FaultFilter filter) const {
        filter.dates = m_result.dates;
        return filter;
    }
    [[nodiscard]] TallyCounts read(Tally tally, JobKey design, const DateRange& dates) const {
        return readTally(m_log.database(), tally, design, dates.firstMoment(), dates.lastMoment());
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

void Counter::countBoards(DesignTally& tally) {
    std::vector<DateRange> withoutPasses;
    bool previousHadPasses = true;
    for (const auto& [date, classes] :
         readBoardsByDay(m_log.database(), tally.design, m_result.dates.firstMoment(), m_result.dates.lastMoment())) {
        Yield ofDay;
        bool hasPasses = false;
        for (const auto& [key, count] : classes) {
            ofDay += yieldOfClass(key, count);
            hasPasses = hasPasses || BoardClass::ofKey(key).listHasPasses || BoardClass::ofKey(key).passedFirst;
        }
        m_result.boards += ofDay.boards;
        m_result.failedBoards += ofDay.boards - ofDay.passedFirst;
        m_result.boardsInRepair += ofDay.inRepair;
        m_days[date] += hasPasses ? ofDay : Yield();
        if (!hasPasses && previousHadPasses) {
            withoutPasses.push_back({date, date});
        } else if (!hasPasses) {
            withoutPasses.back().to = date;
        }
        previousHadPasses = hasPasses;
    }
    for (const auto& [keys, count] : read(Tally::BoardsByImage, tally.design, m_result.dates)) {
        if (!keys.first.isEmpty()) {
            tally.images[keys.first.toInt()].withPasses += yieldOfClass(keys.second, count);
        }
    }
    for (const DateRange& dates : withoutPasses) {
        for (const auto& [keys, count] : read(Tally::BoardsByImage, tally.design, dates)) {
            if (!keys.first.isEmpty()) {
                tally.images[keys.first.toInt()].withPasses -= yieldOfClass(keys.second, count);
                tally.images[keys.first.toInt()].failedOtherDays += count;
            }
        }
    }
}

void Counter::countFaults(DesignTally& tally) {
    for (const auto& [keys, count] : read(Tally::FaultsByKind, tally.design, m_result.dates)) {
        const FaultKind kind = faultKindOfKey(keys.first).value_or(FaultKind::Other);
        m_result.faults += count;
        m_kinds[kind] += count;
        tally.faultsByKind[kind] += count;
        (keys.second.isEmpty() ? m_result.faultsWithoutImage : tally.images[keys.second.toInt()].faults) += count;
    }
}

void Counter::countNets(JobKey design) {
    const DesignNets nets(m_job, design);
    for (const auto& [keys, count] : read(Tally::FaultsByNet, design, m_result.dates)) {
        const QString& key = keys.first;
        const NetId net = nets.netOf(key);
        const QString name =
            net ? nets.board().nets[net].name
                : m_log.database()
                      .value("SELECT net FROM fault_nets WHERE job_id = ? AND net_key = ? ORDER BY tested_at LIMIT 1",
                             {design.value, key})
                      .toString();
        m_result.byNet.push_back({name, net ? name : Tr::tr("%1 (not on the board)").arg(name), count,
                                  inRange({.design = design, .netKey = key})});
    }
}

void Counter::countVerdicts(JobKey design) {
    for (const auto& [keys, count] : read(Tally::Verdicts, design, m_result.dates)) {
        const auto& [outcome, cause] = keys;
        m_outcomes[outcome] += count;
        if (outcome == keyOf(Outcome::Repaired) || outcome == keyOf(Outcome::Scrap)) {
            m_causes[cause] += count;
        }
    }
    for (const auto& [keys, count] : read(Tally::RepairSeconds, design, m_result.dates)) {
        m_repairSeconds[keys.first.toLongLong()] += count;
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
    inRepair += other.inRepair;
    return *this;
}

Yield& Yield::operator-=(const Yield& other) {
    return *this += {-other.boards, -other.passedFirst, -other.passedLast, -other.inRepair};
}

Statistics statisticsOf(const RepairLog& log, const LoggedJob& job, const DateRange& dates, const Progress& progress) {
    const ReadSnapshot snapshot(log.database());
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
        counter.countFaults(tally);
        counter.countBoards(tally);
        progress.report(0.3);
        counter.countNets(design);
        counter.countVerdicts(design);
        std::ranges::move(repeatFlagsOf(log, job, dates, tally, progress), std::back_inserter(flags));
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
