#pragma once

#include "core/store/database.h"
#include "tests/support/cli_runner.h"
#include "tests/ui/workspaces/repair/repair_bench.h"
#include "ui/canvas/board_view.h"

namespace coppertrace::testing {

// LEFT (y = 10) and RIGHT (y = 10.4) are 0.2 mm tracks that run side by side for 100 mm, with a test pad beside each
// every 10 mm. SIG is a row of five pads. R1 joins IN and OUT.
inline QByteArray findingBoard() {
    BoardBuilder board;
    for (const auto& [net, y, padY] : {std::tuple("LEFT", 10.0, 8.0), std::tuple("RIGHT", 10.4, 12.4)}) {
        std::vector<Point> path;
        for (int step = 0; step <= 10; ++step) {
            path.push_back(at(10 * step, y));
            board.roundPad(net, QString("%1%2-1").arg(QChar(net[0] == 'L' ? u'P' : u'Q')).arg(step),
                           at(10 * step, padY), 1_mm);
            board.track(net, 1, {at(10 * step, y), at(10 * step, padY)});
        }
        board.track(net, 1, path);
    }
    for (int pad = 0; pad < 5; ++pad) {
        board.roundPad("SIG", QString("T%1-1").arg(pad + 1), at(10 + 20 * pad, 30), 1_mm);
    }
    board.track("SIG", 1, {at(10, 30), at(30, 30), at(50, 30), at(70, 30), at(90, 30)});
    board.roundPad("IN", "R1-1", at(40, 20), 1_mm);
    board.roundPad("OUT", "R1-2", at(42, 20), 1_mm);
    board.roundPad("NET{slash}A", "U1-1", at(60, 20), 0.6_mm);
    board.roundPad("NET{slash}B", "U1-2", at(60.8, 20), 0.6_mm);
    return convertJob(board.job(), {}).bytes;
}

// The files of one test, which outlive a restart of the window.
class FindingFiles {
public:
    explicit FindingFiles(const QByteArray& faultRows) {
        WindowDriver::forgetSettings();
        m_launch = {.files = {m_folder.write("board.ipc", findingBoard())},
                    .faults =
                        m_folder.write("faults.txt", faultRows.startsWith('{')
                                                         ? faultRows
                                                         : "serial,kind,net_a,point_a,net_b,point_b\n" + faultRows),
                    .store = m_folder.filePath("log.sqlite")};
    }

    [[nodiscard]] const Launch& launch() const { return m_launch; }
    [[nodiscard]] Launch restart() const { return {.store = m_launch.store}; }

private:
    ScratchFolder m_folder;
    Launch m_launch;
};

inline void settle(RepairBench& desk) {
    desk.waitForBoard(desk.text("serial"));
}

inline void clickButton(RepairBench& desk, const char* name) {
    auto& button = desk.find<QPushButton>(name);
    if (!QTest::qWaitFor([&button] { return button.isVisible(); }, timeout)) {
        qFatal("%s is not shown", name);
    }
    QTest::mouseClick(&button, Qt::LeftButton);
    settle(desk);
}

inline void pressAndSettle(RepairBench& desk, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
    desk.press(key, modifiers);
    settle(desk);
}

} // namespace coppertrace::testing
