#include "core/repair/intake/list_history.h"

#include "core/base/enum_keys.h"
#include "core/base/tr.h"
#include "core/repair/intake/list_rows.h"
#include "core/repair/intake/repeated_lists.h"
#include "core/store/database.h"

namespace coppertrace {

namespace {

constexpr EnumKeys<ListReading, 2> readingKeys{{"retest", "edited"}};

qint64 latestImportOf(const RepairLog& log, const QString& firstDigest) {
    return log.database().value("SELECT MAX(id) FROM imports WHERE first_digest = ?", {firstDigest}).toLongLong();
}

bool isSameFile(const ListStage& stage, const FaultList& list) {
    return stage.name == list.name && (stage.time == list.modified || !list.modified.isValid());
}

// The imports that this list has grown from, the earliest first.
std::vector<ListStage> earlierStages(const RepairLog& log, const FaultList& list, const std::vector<ListRow>& rows) {
    std::map<qint64, ListStage> prefixes;
    ListStage best;
    for (const SqlRow& row : log.database().rows(
             "SELECT id, parent_id, row_count, file_time, name, list_id, reading, other_list_id, finished, revision, "
             "digest FROM imports WHERE first_digest = ? ORDER BY id",
             {rows.front().digest})) {
        const ListStage stage{
            row[0].toLongLong(), row[1].toLongLong(), row[2].value<std::size_t>(),         timeOfSql(row[3]),
            row[4].toString(),   row[5].toLongLong(), readingKeys.find(row[6].toString()), row[7].toLongLong(),
            row[8].toBool(),     row[9].toLongLong()};
        if (stage.end == 0 || stage.end > rows.size() || rows[stage.end - 1].digest != row[10].toString()) {
            continue;
        }
        prefixes[stage.id] = stage;
        // Another file that begins with one board's old faults, and goes on, is a retest and not the old list.
        const bool isSameList =
            stage.end == rows.size() || stage.name == list.name || rows[stage.end - 1].board != rows.front().board;
        if (isSameList &&
            std::pair(stage.end, isSameFile(stage, list)) >= std::pair(best.end, isSameFile(best, list))) {
            best = stage;
        }
    }
    std::vector<ListStage> stages;
    for (qint64 id = best.id; prefixes.contains(id); id = stages.back().parent) {
        stages.push_back(prefixes.extract(id).mapped());
    }
    std::ranges::reverse(stages);
    return stages;
}

class ImportPlanner {
public:
    ImportPlanner(const RepairLog& log, const LoggedJob& job, const FaultList& list, std::optional<ListReading> reading)
        : m_log(log), m_job(job), m_list(list), m_reading(reading), m_rows(rowsOf(list, job.key())) {}

    ListPlan plan() {
        if (m_rows.empty()) {
            return {};
        }
        m_plan.firstDigest = m_rows.front().digest;
        m_plan.digest = m_rows.back().digest;
        m_plan.latestImport = latestImportOf(m_log, m_plan.firstDigest);
        m_plan.stages = earlierStages(m_log, m_list, m_rows);
        if (m_plan.stages.empty()) {
            planNewList();
        } else if (const ListStage last = m_plan.stages.back(); last.end < m_rows.size()) {
            ListStage grown = newStage();
            grown.parent = last.id;
            grown.list = last.list;
            grown.time = std::max(grown.time, last.time);
            m_plan.stages.push_back(grown);
            takeNewTests();
        } else if (last.finished) {
            planKnownList(last);
        } else {
            takeNewTests();
        }
        return std::move(m_plan);
    }

private:
    [[nodiscard]] ListStage newStage() const {
        return {.end = m_rows.size(),
                .time = m_list.modified.isValid() ? m_list.modified.toUTC() : QDateTime::currentDateTimeUtc(),
                .name = m_list.name};
    }

    void startAgain(ListReading reading, qint64 list, qint64 otherList) {
        m_plan.stages = {newStage()};
        m_plan.stages.front().reading = reading;
        m_plan.stages.front().list = list;
        m_plan.stages.front().otherList = otherList;
    }

    void takeNewTests() {
        const auto unfinished = std::ranges::find(m_plan.stages, false, &ListStage::finished);
        std::size_t knownRows = unfinished == m_plan.stages.begin() ? 0 : std::prev(unfinished)->end;
        // A list's first pass shows that it reports passes, which the tests before it must be told.
        const auto firstPass = std::ranges::find(m_rows, nullptr, &ListRow::fault);
        if (firstPass != m_rows.end() && std::cmp_greater_equal(firstPass - m_rows.begin(), knownRows)) {
            knownRows = 0;
        }
        for (ListedTest& listed : testsOf(m_list, m_rows, m_plan.stages)) {
            if (listed.lastRow >= knownRows) {
                m_plan.tests.push_back(std::move(listed.test));
            } else {
                ++m_plan.knownTests;
            }
        }
    }

    void planNewList() {
        m_plan.stages = {newStage()};
        takeNewTests();
        const std::optional<SimilarList> similar = findSimilarList(m_log, m_job, m_list.name, m_plan.tests);
        if (!similar) {
            return;
        }
        m_plan.question = similar->question;
        if (m_reading.value_or(similar->question.assumed) == ListReading::Edited) {
            startAgain(ListReading::Edited, similar->list, 0);
        } else {
            startAgain(ListReading::Retest, 0, similar->list);
        }
    }

    // Every row is known. The file may be a copy, or a retest with the very same results, or the user may be
    // correcting how it was read the first time.
    void planKnownList(const ListStage& last) {
        const bool lacksTimes = std::ranges::any_of(
            m_list.boards, [](const TestedBoard& board) { return !board.time.isValid() || board.dateOnly; });
        const bool mayBeRetest = lacksTimes && !isSameFile(last, m_list);
        if (mayBeRetest && wasWorkedOnSince(m_log, last.list)) {
            m_plan.question = {
                last.name, ListReading::Edited,
                Tr::tr("%1 has exactly the rows of %2, which is already in the log, and no times of day. "
                       "It may be a copy, or a retest with the same results.")
                    .arg(m_list.name, last.name)};
        }
        const bool takesBackRetest = m_reading == ListReading::Edited && last.reading == ListReading::Retest;
        const bool takesBackEdit = m_reading == ListReading::Retest && last.reading == ListReading::Edited;
        if (takesBackRetest) {
            startAgain(ListReading::Edited, last.otherList, last.list);
        } else if (takesBackEdit || (mayBeRetest && m_reading == ListReading::Retest)) {
            startAgain(ListReading::Retest, 0, last.list);
        }
        takeNewTests();
        if (takesBackEdit && !mayBeRetest) {
            m_plan.knownTests += dropTestsRecordedSince(m_log, last.list, last.revision, m_plan.tests);
        }
    }

    const RepairLog& m_log;
    const LoggedJob& m_job;
    const FaultList& m_list;
    std::optional<ListReading> m_reading;
    std::vector<ListRow> m_rows;
    ListPlan m_plan;
};

} // namespace

bool ListPlan::hasWork() const {
    return !std::ranges::all_of(stages, &ListStage::finished);
}

const ListStage* ListPlan::unfinishedEdit() const {
    return !stages.empty() && !stages.front().finished && stages.front().reading == ListReading::Edited
               ? &stages.front()
               : nullptr;
}

ListPlan planImport(const RepairLog& log, const LoggedJob& job, const FaultList& list,
                    std::optional<ListReading> reading) {
    return ImportPlanner(log, job, list, reading).plan();
}

bool beginImport(Change& change, const RepairLog& log, const FaultList& list, ListPlan& plan) {
    if (latestImportOf(log, plan.firstDigest) != plan.latestImport) {
        return false;
    }
    ListStage& stage = plan.stages.back();
    if (stage.id == 0) {
        stage.id =
            change.appendStamped("imports", {{"parent_id", stage.parent != 0 ? stage.parent : QVariant()},
                                             {"first_digest", plan.firstDigest},
                                             {"digest", plan.digest},
                                             {"row_count", qint64(stage.end)},
                                             {"name", list.name},
                                             {"path", list.path},
                                             {"file_time", sqlTime(stage.time)},
                                             {"reading", stage.reading ? readingKeys[*stage.reading] : QString()},
                                             {"other_list_id", stage.otherList},
                                             {"finished", false}});
        stage.list = stage.list != 0 ? stage.list : stage.id;
        log.database().run("UPDATE imports SET list_id = ? WHERE id = ?", {stage.list, stage.id});
    }
    for (IncomingTest& test : plan.tests) {
        test.list = stage.list;
    }
    return true;
}

void finishImport(const RepairLog& log, const ListPlan& plan) {
    for (const ListStage& stage : plan.stages) {
        if (!stage.finished) {
            log.database().run("UPDATE imports SET finished = 1 WHERE id = ?", {stage.id});
        }
    }
}

} // namespace coppertrace
