#include "core/demo/lot_history.h"

#include "core/analysis/shorts/neighbours.h"
#include "core/demo/failed_boards.h"
#include "core/model/lookup.h"
#include "core/model/point_map.h"
#include "core/repair/records/recording.h"
#include "core/repair/station/defect_causes.h"
#include "core/repair/station/diagnosis.h"
#include "core/store/database.h"

#include <mutex>
#include <random>

namespace coppertrace {
namespace {

constexpr int historyDays = 21;
constexpr int panelsADay = 4;
constexpr int firstHistoryPanel = 11;
constexpr int phototoolImage = 3;
constexpr int weakImage = 5;

QString historySerial(int panel, int image) {
    return QStringLiteral("DL-%1-%2").arg(panel).arg(image);
}

class LotHistory {
public:
    LotHistory(RepairLog& log, const LoggedJob& demo)
        : m_log(log), m_demo(demo), m_board(demo.job->boardOf(demo.job->primaryImage())) {
        for (const NetId net : m_board.nets.ids()) {
            const std::size_t points = m_board.derived<PointMap>().ofNet(net).size();
            if (points >= 2 && points <= 8 && !QStringList{"CLK", "MOSI"}.contains(m_board.nets[net].name)) {
                m_nets.push_back(net);
            }
        }
        m_phototool = shortOf(resolveNet(m_board, "D5"));
    }

    void testPanels();
    void repairAndRetest();

private:
    // Not a standard distribution, whose results differ between platforms.
    int below(qsizetype limit) { return static_cast<int>(m_random() % static_cast<std::size_t>(limit)); }
    [[nodiscard]] ReportedFault shortOf(NetId net) const;
    ReportedFault randomFault();
    Decision decisionOn(const WorkedFault& fault);
    void record(const std::vector<TestedBoard>& boards);

    RepairLog& m_log;
    const LoggedJob& m_demo;
    const Board& m_board;
    std::mt19937 m_random{7};
    std::vector<NetId> m_nets;
    ReportedFault m_phototool;
    std::vector<TestedBoard> m_failed;
};

ReportedFault LotHistory::shortOf(NetId net) const {
    ReportedFault fault{
        .kind = FaultKind::Short, .ends = {{.net = m_board.nets[net].name}}, .value = 0.3, .unit = "ohm"};
    for (const Neighbour& neighbour : neighboursOf(m_board, NetOrPad::of(net))) {
        if (std::ranges::count(m_nets, neighbour.netOrPad.net) > 0) {
            fault.ends.push_back({.net = m_board.nets[neighbour.netOrPad.net].name});
            break;
        }
    }
    return fault;
}

ReportedFault LotHistory::randomFault() {
    const NetId net = m_nets[below(std::ssize(m_nets))];
    const int roll = below(10);
    ReportedFault fault = roll < 6 ? shortOf(net) : ReportedFault();
    if (fault.ends.size() < 2) {
        return {.kind = FaultKind::Open, .ends = {{.net = m_board.nets[net].name}}};
    }
    if (roll == 0) {
        fault.kind = FaultKind::Leak;
        fault.value = 1.5e6;
    }
    return fault;
}

void LotHistory::record(const std::vector<TestedBoard>& boards) {
    std::vector<PlacedTest> tests;
    for (const TestedBoard& board : boards) {
        const ImageChoice image = chooseImage(*m_demo.job, board, {});
        tests.push_back({{.board = board, .source = board.panelSerial + ".csv", .listHasPasses = true},
                         image,
                         placeFaults(*m_demo.job, board, image)});
    }
    Change change(m_log);
    recordTests(change, m_log, m_demo, tests);
    change.commit();
}

void LotHistory::testPanels() {
    const QDateTime start(QDate::currentDate().addDays(-historyDays), QTime(8, 0));
    std::vector<TestedBoard> boards;
    for (int index = 0; index < historyDays * panelsADay; ++index) {
        const int day = index / panelsADay;
        for (int image = 1; image <= m_demo.job->imageCount(); ++image) {
            TestedBoard board{.serial = historySerial(firstHistoryPanel + index, image),
                              .panelSerial = QStringLiteral("DL-%1").arg(firstHistoryPanel + index),
                              .image = image,
                              .time = start.addDays(day).addSecs(qint64(index % panelsADay) * 7200)};
            if (image == phototoolImage && day >= 11 && day < 14) {
                board.faults.push_back(m_phototool);
            }
            while (below(100) < (image == weakImage && board.faults.empty() ? 33 : 8)) {
                board.faults.push_back(randomFault());
            }
            boards.push_back(board);
            if (!board.passed()) {
                m_failed.push_back(std::move(board));
            }
        }
    }
    record(boards);
}

Decision LotHistory::decisionOn(const WorkedFault& fault) {
    const int seconds = 35 + below(100) + below(25) * below(20) + (below(12) == 0 ? below(2400) : 0);
    Decision decision{.startedAt = QDateTime::currentDateTimeUtc().addSecs(-seconds)};
    const bool isPhototool = fault.report.ends == m_phototool.ends && fault.image.number == phototoolImage;
    const int roll = isPhototool ? 99 : below(100);
    if (roll < 12) {
        decision.outcome = Outcome::NoFaultFound;
        decision.cause = "test-contact";
        return decision;
    }
    decision.outcome = roll < 26 ? Outcome::Scrap : Outcome::Repaired;
    const int cause = below(2) * below(4);
    decision.cause = isPhototool ? "artwork" : defectCauses(fault.report.kind, BoardState::Bare).at(cause);
    // Now and then nobody marks the place.
    if (roll % 8 != 0) {
        const Diagnosis diagnosis = diagnose(*m_demo.job, fault, {});
        decision.place = diagnosis.placeOf(!isPhototool && diagnosis.suspectCount() > 1 ? below(2) : 0);
        if (decision.place) {
            decision.place->within = {}; // these technicians point at the spot
        }
    }
    return decision;
}

void LotHistory::repairAndRetest() {
    std::vector<TestedBoard> retests;
    Change change(m_log);
    for (TestedBoard board : m_failed) {
        bool scrapped = false;
        for (const WorkedFault& fault :
             workedFaults(m_log, m_demo, attemptsOf(m_log, m_demo, board.serial).at(0), {})) {
            const Decision decision = decisionOn(fault);
            recordVerdict(change, m_log, *m_demo.frameOf(*fault.image.shown), fault.key, decision, {});
            scrapped = scrapped || decision.outcome == Outcome::Scrap;
        }
        if (!scrapped) {
            board.faults.clear();
            board.time = board.time.addSecs(5400);
            retests.push_back(std::move(board));
        }
    }
    change.commit();
    record(retests);
}

} // namespace

void addDemoHistory(RepairLog& log, const LoggedJob& demo) {
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    addDemoTests(log, demo);
    if (attemptsOf(log, demo, historySerial(firstHistoryPanel, 1)).empty()) {
        RepairLog own(log.location(), {QStringLiteral("Demo"), QStringLiteral("demo")});
        LotHistory history(own, demo);
        history.testPanels();
        history.repairAndRetest();
    }
}

} // namespace coppertrace
