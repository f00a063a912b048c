#include "core/repair/intake/repeated_lists.h"

#include "core/base/tr.h"
#include "core/store/board_summaries.h"
#include "core/store/database.h"

#include <QSet>

namespace coppertrace {

namespace {

// A new list's tests, for looking up those that an earlier list has too.
class TestsByIdentity {
public:
    explicit TestsByIdentity(const std::vector<IncomingTest>& tests) {
        for (const IncomingTest& test : tests) {
            const QString serial = serialKey(test.board.serial);
            m_tests[{serial, test.identity()}] = &test;
            m_serials << serial;
            if (!test.timeFromFile) {
                m_first = std::min(m_first, test.board.time.toMSecsSinceEpoch());
                m_last = std::max(m_last, test.board.time.toMSecsSinceEpoch());
            }
        }
    }

    [[nodiscard]] const QStringList& serials() const { return m_serials; }

    [[nodiscard]] const IncomingTest* find(const QString& serial, const TestResult& result) const {
        const auto found = m_tests.find({serial, result.identity});
        return found == m_tests.end() ? nullptr : found->second;
    }

    // The serial of each result of an earlier list that lies within the times of the new one.
    [[nodiscard]] QStringList serialsCovered(const RepairLog& log, qint64 list) const {
        QStringList serials;
        for (const SqlRow& row : log.database().rows(
                 "SELECT serial_key FROM results r WHERE list_id = ? AND (time_kind = 'file' OR tested_at BETWEEN ? "
                 "AND ?) AND NOT EXISTS (SELECT 1 FROM withdrawals WHERE result_id = r.id)",
                 {list, m_first, m_last})) {
            serials << row[0].toString();
        }
        return serials;
    }

    [[nodiscard]] bool covers(const TestResult& result) const {
        return result.timeKind == TimeKind::FileTime || (result.testedAt >= m_first && result.testedAt <= m_last);
    }

private:
    std::map<std::pair<QString, QString>, const IncomingTest*> m_tests;
    QStringList m_serials;
    qint64 m_first = qint64(1) << 60;
    qint64 m_last = -m_first;
};

// What a new list has in common with one earlier list.
struct Likeness {
    QString name;
    bool sameName = false;
    int repeated = 0;        // results that the new list has too, with all their faults
    int repeatedInexact = 0; // of those, the ones that could as well be retests
    int changedExact = 0;    // results that it has at the same exact time, but without one of their faults
    bool repeatsPass = false;
    QSet<QString> serials; // of those repeated
};

bool hasAllFaultsOf(const IncomingTest& test, const TestResult& result) {
    const QStringList listed = test.fingerprints();
    const QSet<QString> fingerprints(listed.begin(), listed.end());
    return std::ranges::all_of(result.faults, [&](const ResultFault& fault) {
        return fault.byHand || fingerprints.contains(fault.fingerprint);
    });
}

std::map<qint64, Likeness> likenessesOf(const RepairLog& log, const LoggedJob& job, const QString& name,
                                        const TestsByIdentity& tests) {
    const std::vector<JobKey> designs = job.keys();
    std::map<qint64, Likeness> lists;
    for (const auto& [serial, results] : resultsOf(log.database(), tests.serials())) {
        for (const TestResult& result : results) {
            const IncomingTest* test = tests.find(serial, result);
            if (test == nullptr || result.list == 0 || std::ranges::count(designs, result.job) == 0) {
                continue;
            }
            Likeness& likeness = lists[result.list];
            likeness.name = likeness.sameName ? name : result.source;
            likeness.sameName = likeness.name == name;
            const bool isExact = test->timeKind() == TimeKind::Exact;
            if (hasAllFaultsOf(*test, result)) {
                ++likeness.repeated;
                likeness.repeatedInexact += isExact ? 0 : 1;
                likeness.repeatsPass = likeness.repeatsPass || result.passed;
                likeness.serials.insert(serial);
            } else {
                likeness.changedExact += isExact ? 1 : 0;
            }
        }
    }
    return lists;
}

std::optional<ListQuestion> questionOf(const QString& name, const Likeness& likeness, qsizetype covered) {
    if (qsizetype(likeness.repeated + likeness.changedExact) * 2 < covered) {
        return std::nullopt;
    }
    if (likeness.repeatedInexact == 0) {
        if (likeness.repeated >= covered) {
            return std::nullopt;
        }
        return ListQuestion{likeness.name, ListReading::Retest,
                            Tr::tr("%1 was imported before, and %n test(s) of it are now missing or different. The new "
                                   "file may correct them, or only add to them.",
                                   nullptr, covered - likeness.repeated)
                                .arg(name)};
    }
    // Boards that passed are seldom tested again, and hardly ever do several all give their old results.
    const bool holdsAll = likeness.repeated >= covered && likeness.serials.size() > 1 && likeness.repeatsPass;
    return ListQuestion{likeness.name, holdsAll ? ListReading::Edited : ListReading::Retest,
                        Tr::tr("%1 repeats %2 of the %n test(s) of the earlier list %3, and has no times of day. It "
                               "may be an edited copy of that list, or a retest of its boards.",
                               nullptr, covered)
                            .arg(name, QString::number(likeness.repeated), likeness.name)};
}

// Inside changeSerials. `test` is the edited list's record of the result, if it has one.
void withdrawUnlisted(Change& change, const RepairLog& log, const TestResult& result, const IncomingTest* test) {
    const auto stays = [](const ResultFault& fault) { return fault.byHand || fault.outcome.has_value(); };
    if (test == nullptr && std::ranges::none_of(result.faults, stays)) {
        noteWithdrawn(change, log, result);
        return;
    }
    const QStringList listed = test != nullptr ? test->fingerprints() : QStringList();
    for (const ResultFault& fault : result.faults) {
        if (!stays(fault) && !listed.contains(fault.fingerprint)) {
            noteWithdrawn(change, log, fault.key);
        }
    }
}

// A test with no time is known by its place in its list, whichever list that turns out to be.
std::vector<IncomingTest> inSomeList(std::vector<IncomingTest> tests) {
    for (IncomingTest& test : tests) {
        test.list = -1;
    }
    return tests;
}

} // namespace

std::optional<SimilarList> findSimilarList(const RepairLog& log, const LoggedJob& job, const QString& name,
                                           const std::vector<IncomingTest>& tests) {
    const std::vector<IncomingTest> listed = inSomeList(tests);
    const TestsByIdentity byIdentity(listed);
    std::optional<SimilarList> best;
    int maxInCommon = 0;
    for (const auto& [list, likeness] : likenessesOf(log, job, name, byIdentity)) {
        const int inCommon = likeness.repeated + likeness.changedExact;
        // Under another name, one board or panel with its old results is an ordinary retest.
        const bool mayBeEdit = likeness.sameName || (likeness.repeatedInexact > 0 && likeness.serials.size() > 1);
        if (!mayBeEdit || inCommon == 0 || inCommon < maxInCommon) {
            continue;
        }
        if (const auto question = questionOf(name, likeness, byIdentity.serialsCovered(log, list).size())) {
            best = {list, *question};
            maxInCommon = inCommon;
        }
    }
    return best;
}

bool wasWorkedOnSince(const RepairLog& log, qint64 list) {
    return !log.database()
                .value("SELECT r.id FROM results r WHERE r.list_id = ? AND (EXISTS (SELECT 1 FROM results l "
                       "WHERE l.serial_key = r.serial_key AND l.id > r.id AND l.list_id <> r.list_id) OR EXISTS "
                       "(SELECT 1 FROM faults f JOIN standing_verdicts s ON s.fault_id = f.id "
                       "WHERE f.result_id = r.id)) LIMIT 1",
                       {list})
                .isNull();
}

int dropTestsRecordedSince(const RepairLog& log, qint64 list, qint64 revision, std::vector<IncomingTest>& tests) {
    QSet<QString> recorded;
    for (const SqlRow& row : log.database().rows(
             "SELECT serial_key, result_key FROM results WHERE list_id = ? AND revision >= ?", {list, revision})) {
        recorded.insert(row[0].toString() + '\n' + row[1].toString());
    }
    tests = inSomeList(std::move(tests));
    return static_cast<int>(std::erase_if(tests, [&recorded](const IncomingTest& test) {
        return recorded.contains(serialKey(test.board.serial) + '\n' + test.identity());
    }));
}

void withdrawMissing(RepairLog& log, const ListStage& edit, const std::vector<IncomingTest>& tests) {
    constexpr qsizetype serialsAtOnce = 256;
    Database& database = log.database();
    const TestsByIdentity byIdentity(tests);
    QStringList serials = byIdentity.serialsCovered(log, edit.list) + byIdentity.serials();
    serials.removeDuplicates();
    TurnTaking turns(database);
    for (qsizetype first = 0; first < serials.size(); first += serialsAtOnce, turns.letOthersWrite()) {
        const QStringList batch = serials.mid(first, serialsAtOnce);
        Change change(log);
        changeSerials(database, batch, [&] {
            for (const auto& [serial, results] : resultsOf(database, batch)) {
                for (const TestResult& result : results) {
                    if (result.list == edit.list && byIdentity.covers(result)) {
                        withdrawUnlisted(change, log, result, byIdentity.find(serial, result));
                    } else if (edit.otherList != 0 && result.list == edit.otherList &&
                               result.timeKind != TimeKind::Exact) {
                        withdrawUnlisted(change, log, result, nullptr);
                    }
                }
            }
        });
        change.commit();
    }
}

} // namespace coppertrace
