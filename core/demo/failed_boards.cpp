#include "core/demo/failed_boards.h"

#include "core/demo/demo_meter.h"
#include "core/repair/intake/import.h"
#include "core/repair/station/diagnosis.h"
#include "core/repair/station/station.h"

#include <mutex>

namespace coppertrace {
namespace {

constexpr int repairedPanel = 1;
constexpr int waitingPanel = 2;
constexpr int boardsOnPanel = 6;

QString demoPanelSerial(int panel) {
    return QStringLiteral("DL-%1").arg(panel);
}

QString demoSerial(int panel, int image) {
    return demoPanelSerial(panel) + QStringLiteral("0%1").arg(image);
}

ReportedFault reportedShort(const char* one, const char* other, double ohms, FaultKind kind = FaultKind::Short) {
    return {.kind = kind, .ends = {{.net = one}, {.net = other}}, .value = ohms, .unit = "ohm"};
}

ReportedFault reportedOpen(const char* from, const char* to) {
    return {.kind = FaultKind::Open, .ends = {{.point = from}, {.point = to}}};
}

FaultList demoPanelTest(int panel, const QDateTime& time, std::map<int, std::vector<ReportedFault>> faults) {
    FaultList list{.name = demoPanelSerial(panel) + ".csv", .modified = time};
    int line = 0;
    for (int image = 1; image <= boardsOnPanel; ++image) {
        TestedBoard board{.serial = demoSerial(panel, image),
                          .panelSerial = demoPanelSerial(panel),
                          .image = image,
                          .time = time.addSecs(-image),
                          .faults = std::move(faults[image]),
                          .line = ++line};
        for (ReportedFault& fault : board.faults) {
            fault.line = ++line;
        }
        list.boards.push_back(std::move(board));
    }
    return list;
}

// At a place that the copper alone does not rank first, so that the history is seen to change the ranking.
void repairEarlierBoards(RepairLog& log, const LoggedJob& demo, const std::vector<int>& images) {
    Station station(log, demo);
    std::optional<ConfirmedPlace> place;
    for (const int image : images) {
        station.openSerial(demoSerial(repairedPanel, image));
        if (!place) {
            const Diagnosis diagnosis = diagnose(*demo.job, *station.current(), {});
            place = demoDefect(demo.job->boardOf(*demo.job->image(image)), diagnosis.nets, BoardState::Bare);
        }
        station.decide({.outcome = Outcome::Repaired, .place = place, .cause = "artwork"});
    }
    station.closeSerial();
}

} // namespace

void addDemoTests(RepairLog& log, const LoggedJob& demo) {
    // Two workspaces may ask at once.
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    if (!attemptsOf(log, demo, firstDemoSerial()).empty()) {
        return;
    }
    const Author author = log.author();
    log.setAuthor({QStringLiteral("Demo"), QStringLiteral("demo")});
    const QDateTime now = QDateTime::currentDateTimeUtc();
    setBoardState(log, demo, BoardState::Bare);
    setRepairLimits(log, demo, {.maxRepairs = 3, .innerLayerMeansScrap = true});

    const ReportedFault recurring = reportedShort("CLK", "MOSI", 0.4);
    importList(
        log, demo,
        demoPanelTest(repairedPanel, now.addSecs(-3600), {{1, {recurring}}, {3, {recurring}}, {4, {recurring}}}));
    repairEarlierBoards(log, demo, {1, 3, 4});

    importList(
        log, demo,
        demoPanelTest(
            waitingPanel, now.addSecs(-600),
            {{2, {recurring, reportedOpen("U1-25", "TP1-1"), reportedShort("CAN_H", "CAN_L", 2.2e6, FaultKind::Leak)}},
             {4, {reportedShort("D12", "D13", 0.2), reportedShort("FLASH_SC", "MISO", 1.1)}},
             {5, {reportedShort("3V3", "GND", 0.1)}},
             {6, {reportedOpen("U1-24", "U7-14"), reportedShort("A10", "A11", 0.3)}}}));
    log.setAuthor(author);
}

QString firstDemoSerial() {
    return demoSerial(waitingPanel, 2);
}

bool isDemoSerial(const QString& serial) {
    return serialKey(serial).startsWith(serialKey(QStringLiteral("DL-")));
}

} // namespace coppertrace
