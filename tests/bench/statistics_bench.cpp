#include "core/demo/demo_job.h"
#include "core/model/point_map.h"
#include "core/repair/intake/import.h"
#include "core/repair/station/scan.h"
#include "core/repair/station/station.h"
#include "core/statistics/heat_map.h"
#include "core/statistics/statistics.h"
#include "core/store/board_summaries.h"
#include "core/store/database.h"
#include "tests/support/private_server.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>
#include <ctime>
#include <random>

namespace coppertrace::testing {
namespace {

constexpr int boardsInLot = 10'000;

// The year has 100 lots, unless COPPERTRACE_BENCH_LOTS asks for a smaller trial.
int lotCount() {
    const int asked = qEnvironmentVariableIntValue("COPPERTRACE_BENCH_LOTS");
    return asked > 0 ? asked : 100;
}

qint64 lotMilliseconds() {
    return 365 * 86'400'000LL / lotCount();
}

constexpr QDate firstBenchDay() {
    return QDate::fromJulianDay(2'460'677); // 1 January 2025
}

// Every other board fails, with two faults on average, and four in five of those pass a retest.
FaultList benchLot(const Job& job) {
    const Board& board = job.boardOf(job.primaryImage());
    QStringList nets;
    for (const NetId net : board.nets.ids()) {
        if (board.derived<PointMap>().ofNet(net).size() > 1) {
            nets << board.nets[net].name;
        }
    }
    std::mt19937 random(1);
    FaultList list{.name = "lot.csv", .modified = firstBenchDay().startOfDay()};
    for (int index = 0; index < boardsInLot; ++index) {
        TestedBoard test{.serial = QString("sn%1-0").arg(index),
                         .image = 1 + int(random() % 6),
                         .time = list.modified.addMSecs(lotMilliseconds() * index / boardsInLot),
                         .line = index + 1};
        const int faults = index % 2 == 0 ? 0 : 1 + index / 2 % 2 * 2;
        for (int fault = 0; fault < faults; ++fault) {
            const auto net = qsizetype(random() % nets.size());
            const qsizetype other = (net + 1 + qsizetype(random() % 8)) % nets.size();
            test.faults.push_back(random() % 10 < 6 ? ReportedFault{FaultKind::Short, {{nets[net]}, {nets[other]}}}
                                                    : ReportedFault{FaultKind::Open, {{nets[net]}}});
        }
        list.boards.push_back(test);
        if (faults > 0 && index % 10 != 1) {
            test.faults.clear();
            test.time = test.time.addSecs(3600);
            list.boards.push_back(test);
        }
    }
    return list;
}

// The processor time is this program's, and tells a slow step from a busy machine.
void timeStep(const char* step, int runs, const std::function<QString(int)>& work) {
    std::vector<double> times;
    QString result;
    const std::clock_t start = std::clock();
    for (int run = 0; run < runs; ++run) {
        QElapsedTimer timer;
        timer.start();
        result = work(run);
        times.push_back(double(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    std::printf("%-20s median %7.1f ms  worst %7.1f ms  processor %7.1f ms  %s\n", step, times[times.size() / 2],
                times.back(), double(std::clock() - start) * 1000 / CLOCKS_PER_SEC / runs, qPrintable(result));
    std::fflush(stdout);
}

// One lot goes through the importer. SQL copies it and gives the verdicts, which one by one would take hours.
void fillBenchLog(RepairLog& log, const Job& job) {
    timeStep("import a lot", 1, [&](int) {
        return QString("%1 tests").arg(importList(log, recogniseJob(log, job), benchLot(job)).newTests);
    });
    Database& database = log.database();
    Change change(log);
    for (int lot = 1; lot < lotCount(); ++lot) {
        for (QString sql :
             {"INSERT INTO results SELECT id + {ids}, job_id, REPLACE(serial, '-0', '-{lot}'), "
              "REPLACE(serial_key, '-0', '-{lot}'), serial_kind, panel_key, result_key, list_id, source, "
              "tested_at + {time}, time_kind, passed, whole_test, list_has_passes, layout, listed_image, tester_board, "
              "image, image_assumed, product, product_revision, operator_name, station, recorded_at, revision "
              "FROM results WHERE id < 20000",
              "INSERT INTO faults SELECT id + {ids}, result_id + {ids}, fingerprint, report, anchors, job_id, "
              "tested_at + {time}, image, kind, subject, placed, by_hand, board_id + {ids}, subject_key, own_image "
              "FROM faults WHERE id < 20000",
              "INSERT INTO fault_nets SELECT fault_id + {ids}, net_key, net, job_id, tested_at + {time} "
              "FROM fault_nets WHERE fault_id < 20000"}) {
            database.run(sql.replace("{ids}", QString::number(lot * 20'000))
                             .replace("{lot}", QString::number(lot))
                             .replace("{time}", QString::number(lot * lotMilliseconds())));
        }
    }
    database.run("INSERT INTO verdicts SELECT id, id, CASE id % 10 WHEN 1 THEN 'scrap' WHEN 2 THEN 'no-fault-found' "
                 "ELSE 'repaired' END, CASE id % 3 WHEN 0 THEN 'artwork' WHEN 1 THEN 'test-contact' ELSE '' END, '', "
                 "id * 7919 % 40009 * 1000, id * 104729 % 30011 * 1000, 1, 4, 0, tested_at, 'bench', 'bench', "
                 "tested_at + id * 7919 % 900001, 1, 1 FROM faults WHERE id % 10 <> 0");
    database.run("INSERT INTO standing_verdicts SELECT f.id, v.id, f.job_id, f.tested_at, v.outcome, v.cause, "
                 "v.started_at, v.recorded_at FROM verdicts v JOIN faults f ON f.id = v.fault_id");
    rebuildSummaries(database);
    change.commit();
    if (database.isServer()) {
        database.run("VACUUM ANALYZE"); // as the server would have over the year
    }
}

// A log that has tests already is taken to be filled by an earlier run.
void measureStatistics(const LogLocation& location) {
    const Job job = makeDemoJob();
    RepairLog log(location);
    if (log.database().value("SELECT MAX(id) FROM results").isNull()) {
        fillBenchLog(log, job);
    }
    const std::optional<LoggedJob> logged = findJob(log, job);
    if (!logged) {
        throw Error("This log holds other work. Name a new one.");
    }
    Station station(log, *logged);
    timeStep("find a serial", lotCount(), [&](int lot) {
        const QString serial = QString("SN%1-%2").arg(lot * 96 + 3).arg(lot);
        if (scanSerial(log, &*logged, serial).finding != ScanFinding::ThisJob || !station.openSerial(serial)) {
            throw Error(serial + " was not found.");
        }
        return QString("%1 tests").arg(attemptsOf(log, *logged, serial).size());
    });
    station.openSerial("SN1-0"); // it has had no retest
    timeStep("verdict and undo", 9, [&](int) {
        station.decide({});
        station.undo();
        return QString();
    });
    Statistics statistics;
    for (const DateRange& dates : {DateRange{firstBenchDay().addDays(335), {}}, DateRange()}) {
        timeStep(dates.from.isValid() ? "statistics, 30 days" : "statistics, all", 3, [&](int) {
            statistics = statisticsOf(RepairLog(location), *logged, dates);
            return QString("%1 faults, %2 boards, %3 flags")
                .arg(statistics.faults)
                .arg(statistics.boards)
                .arg(statistics.flags.size());
        });
    }
    std::vector<ListedFault> faults;
    for (const auto& [step, chosen] :
         {std::pair("list a net", statistics.byNet.at(0).filter),
          std::pair("list a kind", statistics.byKind.at(0).filter),
          std::pair("list a cause", statistics.byCause.at(0).filter),
          std::pair("list the undecided", statistics.byVerdict.back().filter),
          std::pair("list an image", statistics.byImage.at(0).filter), std::pair("list all", FaultFilter())}) {
        timeStep(step, 1, [&, filter = chosen](int) {
            faults = listFaults(RepairLog(location), *logged, filter);
            return QString("%1 faults").arg(faults.size());
        });
    }
    timeStep("heat map", 1, [&](int) { return QString("%1 spots").arg(heatMapOf(log, *logged, faults).panel.size()); });
}

} // namespace
} // namespace coppertrace::testing

// statistics-bench [STORE]: with no store, a log that goes when the program ends.
int main(int argc, char** argv) {
    using namespace coppertrace;
    const QCoreApplication application(argc, argv);
    try {
        const ScopedQueryTimeout timeout(std::chrono::minutes(10));
        testing::measureStatistics(argc > 1 ? LogLocation(QCoreApplication::arguments().at(1)) : testing::newLog());
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
    return 0;
}
