#include "core/repair/records/serials.h"
#include "core/statistics/statistics.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

#include <random>
#include <set>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// The model knows what really happened to each board, and so needs none of the product's rules for telling that.
struct ModelFault {
    int id = 0; // written as its reading, to find it again
    QString kind;
    QStringList nets;
    std::optional<Outcome> verdict;
};

struct ModelTest {
    QDateTime time;
    std::vector<ModelFault> faults;
};

struct ModelBoard {
    QString serial;
    int image = 1;
    std::vector<ModelTest> tests;

    [[nodiscard]] int count(Outcome outcome) const {
        int total = 0;
        for (const ModelTest& test : tests) {
            total += static_cast<int>(std::ranges::count(test.faults, outcome, &ModelFault::verdict));
        }
        return total;
    }

    // Since the last pass, the latest report of each defect.
    [[nodiscard]] int openFaults() const {
        std::map<QString, bool> isOpen;
        for (const ModelTest& test : tests) {
            if (test.faults.empty()) {
                isOpen.clear();
            }
            for (const ModelFault& fault : test.faults) {
                isOpen[fault.nets.join(' ')] = !fault.verdict || fault.verdict == Outcome::Deferred;
            }
        }
        return static_cast<int>(std::ranges::count_if(isOpen, [](const auto& each) { return each.second; }));
    }

    [[nodiscard]] QString status() const {
        if (count(Outcome::Scrap) > 0) {
            return "scrapped";
        }
        if (tests.back().faults.empty()) {
            return count(Outcome::Repaired) > 0 ? "repaired" : "passed";
        }
        return openFaults() > 0 ? "failed" : "awaiting-retest";
    }
};

enum class FloorClock : std::uint8_t { FullTimes, DatesAlone, NoTimes };

using Figures = std::map<QString, qint64>;

QString figuresText(const Figures& figures) {
    QStringList lines;
    for (const auto& [name, count] : figures) {
        if (count != 0) {
            lines << name + '=' + QString::number(count);
        }
    }
    return lines.join("; ");
}

class RandomFloor {
public:
    // The rows of one session at the tester, which lies within one day.
    struct Session {
        QDateTime end;
        QByteArrayList rows;
    };

    RandomFloor(unsigned seed, FloorClock clock) : m_random(seed), m_clock(clock) {
        QDate day(2026, 5, 1);
        for (int days = 0; days < 5; ++days, day = day.addDays(1 + below(6))) {
            m_now = QDateTime(day, QTime(6, 0));
            for (int left = 1 + below(3); left > 0; --left) {
                sessions.emplace_back();
                testNewPanel();
                for (int retests = below(5); retests > 0; --retests) {
                    retest();
                }
                sessions.back().end = m_now;
                m_failedInSession.clear();
            }
        }
    }

    int below(qsizetype limit) { return static_cast<int>(m_random() % static_cast<std::size_t>(limit)); }

    void import(const QByteArrayList& rows, const QString& name, const QDateTime& modified) {
        const QByteArray text = "serial,panel,image,time,kind,net_a,net_b,value\n" + rows.join();
        importList(m_log, m_logged, readFaultList({{}, name, text, modified}));
    }

    // On faults that are in the log by now, whether or not their board's other tests are.
    void giveSomeVerdicts() {
        ModelBoard& board = m_boards[below(std::ssize(m_boards))];
        std::map<int, FaultKey> keys;
        for (const Attempt& attempt : attemptsOf(m_log, m_logged, board.serial)) {
            for (const StoredFault& fault : storedFaults(m_log, attempt.faults)) {
                keys[static_cast<int>(fault.report.value.value_or(0))] = fault.key;
            }
        }
        constexpr std::array outcomes{Outcome::Repaired,     Outcome::Repaired, Outcome::Repaired,
                                      Outcome::NoFaultFound, Outcome::Deferred, Outcome::Scrap};
        for (ModelTest& test : board.tests) {
            for (ModelFault& fault : test.faults) {
                if (keys.contains(fault.id) && !fault.verdict && below(5) > 0) {
                    fault.verdict = outcomes.at(below(outcomes.size()));
                    const VerdictKey verdict = recordVerdict(m_log, *m_logged.frameOf(m_job.primaryImage()),
                                                             keys[fault.id], {*fault.verdict}, {});
                    if (below(8) == 0) {
                        undoVerdict(m_log, verdict);
                        fault.verdict.reset();
                    }
                }
            }
        }
    }

    void compareWithModel() {
        Figures waiting;
        for (const ModelBoard& model : m_boards) {
            const std::vector<BoardRecord> boards =
                boardRecords(m_log, m_logged, attemptsOf(m_log, m_logged, model.serial), {});
            const auto board =
                std::ranges::find(boards, model.image, [](const BoardRecord& each) { return each.image.number; });
            QVERIFY2(board != boards.end(), qPrintable(model.serial));
            QCOMPARE(model.serial + keyOf(board->status), model.serial + model.status());
            QCOMPARE(board->repairs, model.count(Outcome::Repaired));
            QCOMPARE(board->attempts.size(), model.tests.size());
            for (std::size_t index = 0; index < model.tests.size(); ++index) {
                QCOMPARE(board->attempts[index].faults.size(), model.tests[index].faults.size());
            }
            waiting[model.serial] += model.status() == "failed" ? model.openFaults() : 0;
        }
        Figures found;
        for (const WaitingBoard& board : waitingBoards(m_log, m_logged)) {
            found[board.serial] = board.openFaults;
        }
        QCOMPARE(figuresText(found), figuresText(waiting));
        const QDate from = QDate(2026, 5, 1).addDays(below(8));
        for (const DateRange& dates : {DateRange(), DateRange{from, from.addDays(below(20))}}) {
            QCOMPARE(figuresText(loggedFigures(dates)), figuresText(modelFigures(dates)));
        }
    }

    std::vector<Session> sessions;

private:
    void writeRow(const QString& serial, const QString& panel, const QString& image, const QString& rest,
                  int second = 0) {
        const std::array<QString, 3> times{
            m_now.addSecs(second).toString("yyyy-MM-dd hh:mm:ss"), m_now.toString("yyyy-MM-dd"), {}};
        sessions.back().rows
            << QStringList{serial, panel, image, times.at(static_cast<std::size_t>(m_clock)), rest}.join(',').toUtf8() +
                   '\n';
    }

    void test(std::size_t index, const QString& panel, int nest, bool fails) {
        ModelBoard& board = m_boards[index];
        ModelTest& test = board.tests.emplace_back(ModelTest{m_now});
        // Without times, nothing in a list parts two failures of one board.
        fails = fails && (m_clock == FloorClock::FullTimes || m_failedInSession.insert(index).second);
        const QList<QStringList> defects{{"CLK", "GND"}, {"DATA"}, {"DATA", "GND"}, {"CLK"}, {"CLK_OUT", "DATA"}};
        const int secondsPerRow = below(2) * 7;
        for (int left = fails ? 1 + below(3) : 0, first = below(defects.size()); left > 0; --left) {
            const QStringList& nets = defects[(first + left) % defects.size()];
            const ModelFault& fault =
                test.faults.emplace_back(ModelFault{++m_faults, nets.size() > 1 ? "short" : "open", nets});
            writeRow(board.serial, panel, QString::number(nest),
                     QStringList{fault.kind, nets[0], nets.value(1), QString::number(fault.id)}.join(','),
                     left * secondsPerRow);
        }
        if (!fails) {
            writeRow(board.serial, panel, QString::number(nest), "pass");
        }
    }

    // Either each board has a serial, or the panel has one for all three. One board passes, so every day has a yield.
    void testNewPanel() {
        m_now = m_now.addSecs(600);
        const QString panel = "P" + QString::number(m_boards.size());
        const bool ownSerials = below(2) == 0;
        const int good = 1 + below(3);
        for (int image = 1; image <= 3; ++image) {
            m_boards.push_back({ownSerials ? panel + '-' + QString::number(image) : panel, image});
            test(m_boards.size() - 1, ownSerials ? panel : QString(), image, image != good && below(4) > 0);
        }
    }

    void retest() {
        m_now = m_now.addSecs(600);
        const auto index = static_cast<std::size_t>(below(std::ssize(m_boards)));
        const ModelBoard& board = m_boards[index];
        if (board.serial.contains('-')) {
            test(index, "R" + QString::number(++m_fixtureLoads), 1 + below(3), below(2) == 0);
        } else if (below(3) > 0) {
            test(index, {}, board.image, below(2) == 0);
        } else {
            writeRow(board.serial, {}, {}, "pass");
            for (std::size_t other = index - index % 3; other < index - index % 3 + 3; ++other) {
                m_boards[other].tests.push_back({m_now});
            }
        }
    }

    [[nodiscard]] Figures modelFigures(const DateRange& dates) const {
        const auto isInRange = [&dates](const ModelTest& test) {
            return !dates.from.isValid() || (test.time.date() >= dates.from && test.time.date() <= dates.to);
        };
        Figures figures;
        for (const ModelBoard& board : m_boards) {
            const QString image = "image " + QString::number(board.image);
            if (isInRange(board.tests.front())) {
                const QString day = board.tests.front().time.date().toString(Qt::ISODate);
                const bool passedFirst = board.tests.front().faults.empty();
                const bool passedLast = board.tests.back().faults.empty();
                for (const QString& group : {QString("all"), image}) {
                    ++figures[group + " boards"];
                    figures[group + " failed"] += passedFirst ? 0 : 1;
                }
                for (const QString& group : {QString("yield"), day}) {
                    ++figures[group + " boards"];
                    figures[group + " first"] += passedFirst ? 1 : 0;
                    figures[group + " last"] += passedLast ? 1 : 0;
                    figures[group + " in repair"] += !passedLast && board.status() != "scrapped" ? 1 : 0;
                }
            }
            for (const ModelTest& test : board.tests) {
                for (const ModelFault& fault : isInRange(test) ? test.faults : std::vector<ModelFault>()) {
                    const Outcome verdict = fault.verdict.value_or(Outcome::Deferred);
                    const QString verdictKey = verdict == Outcome::Deferred ? "undecided" : keyOf(verdict);
                    for (const QString& name :
                         fault.nets + QStringList{"all faults", image + " faults", fault.kind, verdictKey}) {
                        ++figures[name];
                    }
                }
            }
        }
        return figures;
    }

    [[nodiscard]] Figures loggedFigures(const DateRange& dates) const {
        const Statistics lot = statisticsOf(m_log, m_logged, dates);
        Figures figures{{"all boards", lot.boards}, {"all failed", lot.failedBoards}, {"all faults", lot.faults}};
        const auto addYield = [&figures](const QString& group, const Yield& yield) {
            figures.insert({{group + " boards", yield.boards},
                            {group + " first", yield.passedFirst},
                            {group + " last", yield.passedLast},
                            {group + " in repair", yield.inRepair}});
        };
        addYield("yield", lot.yield.value_or(Yield()));
        for (const PeriodYield& period : lot.yieldOverTime) {
            addYield(period.dates.from.toString(Qt::ISODate), period.yield);
        }
        for (const ImageCount& count : lot.byImage) {
            const QString image = "image " + QString::number(count.image);
            figures.insert({{image + " boards", count.boards},
                            {image + " failed", count.failedBoards},
                            {image + " faults", count.faults}});
        }
        for (const auto* counts : {&lot.byNet, &lot.byKind, &lot.byVerdict}) {
            for (const FaultCount& count : *counts) {
                figures[count.key] = count.count;
            }
        }
        return figures;
    }

    std::mt19937 m_random;
    FloorClock m_clock;
    Job m_job = samplePanel();
    RepairLog m_log{newLog()};
    LoggedJob m_logged = recogniseJob(m_log, m_job);
    std::vector<ModelBoard> m_boards; // three for each panel
    std::set<std::size_t> m_failedInSession;
    QDateTime m_now;
    int m_faults = 0;
    int m_fixtureLoads = 0;
};

} // namespace

class RandomFloorTest : public QObject {
    Q_OBJECT

    static void addSeeds() {
        QTest::addColumn<unsigned>("seed");
        const int wanted = qEnvironmentVariableIntValue("COPPERTRACE_TEST_FLOORS");
        for (int seed = 1; seed <= (wanted > 0 ? wanted : 8); ++seed) {
            QTest::addRow("%d", seed) << static_cast<unsigned>(seed);
        }
    }

private slots:
    static void withFullTimesNeitherSplittingNorOrderMatters_data() { addSeeds(); }

    void withFullTimesNeitherSplittingNorOrderMatters() {
        QFETCH(unsigned, seed);
        RandomFloor floor(seed, FloorClock::FullTimes);
        // Each row goes to a random place in one or two random lists.
        std::vector<QByteArrayList> lists(static_cast<std::size_t>(1 + floor.below(14)));
        for (const RandomFloor::Session& session : floor.sessions) {
            for (const QByteArray& row : session.rows) {
                for (const int index : std::set{floor.below(std::ssize(lists)), floor.below(std::ssize(lists))}) {
                    lists[index].insert(floor.below(lists[index].size() + 1), row);
                }
            }
        }
        for (int index = 0; index < std::ssize(lists); ++index) {
            for (const int chosen : {index, floor.below(index + 1)}) {
                floor.import(lists[chosen], QString("%1.csv").arg(floor.below(4)),
                             floor.sessions.back().end.addDays(floor.below(9)));
            }
            floor.giveSomeVerdicts();
        }
        for (int round = 0; round < 12; ++round) {
            floor.giveSomeVerdicts();
        }
        floor.compareWithModel();
    }

    static void withDatesAloneOrNoTimesTheOrderOfImportHolds_data() { addSeeds(); }

    void withDatesAloneOrNoTimesTheOrderOfImportHolds() {
        QFETCH(unsigned, seed);
        RandomFloor floor(seed, seed % 2 == 0 ? FloorClock::DatesAlone : FloorClock::NoTimes);
        for (int index = 0; index < std::ssize(floor.sessions); ++index) {
            const auto& [end, rows] = floor.sessions[index];
            // The file is caught while it grows, and later an old one is imported again as a copy.
            const QString name = QString("%1.csv").arg(index);
            floor.import(rows.first(1 + floor.below(rows.size())), name, end.addSecs(-floor.below(2)));
            floor.import(rows, name, end);
            floor.import(floor.sessions[floor.below(index + 1)].rows, "copy.csv", end.addDays(1));
            floor.giveSomeVerdicts();
            floor.giveSomeVerdicts();
        }
        floor.compareWithModel();
    }
};

COPPERTRACE_TEST(RandomFloorTest)
#include "random_floor_test.moc"
