#pragma once

#include "core/conversion/conversion.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/command_table.h"
#include "ui/workspaces/repair/repair_session.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeView>

namespace coppertrace::testing {

inline constexpr int timeout = 60'000;

#define SOON_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, timeout)
#define SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, timeout)

// CLK and DATA run 0.2 mm apart on top from x = 8 to 22, and pass each other once more below. SIG is a row of four
// pads. Image 2 is the board turned over, at x = 70 - x.
inline QByteArray benchPanel(double sigY = 15) {
    BoardBuilder board;
    board.hole("CLK", "U1-1", at(4, 3), 1_mm, 0.4_mm);
    board.roundPad("CLK", "J1-1", at(26, 3), 1_mm);
    board.track("CLK", 1, {at(4, 3), at(8, 5), at(22, 5), at(26, 3)});
    board.track("CLK", 2, {at(4, 3), at(2, 5)});
    board.hole("DATA", "U1-2", at(4, 7.4), 1_mm, 0.4_mm);
    board.roundPad("DATA", "J1-2", at(26, 7.4), 1_mm);
    board.track("DATA", 1, {at(4, 7.4), at(8, 5.4), at(22, 5.4), at(26, 7.4)});
    board.track("DATA", 2, {at(4, 7.4), at(2, 5.6)});
    for (int pad = 0; pad < 4; ++pad) {
        board.roundPad("SIG", QString("TP%1-1").arg(pad + 1), at(5 + 7 * pad, sigY), 1_mm);
    }
    board.track("SIG", 1, {at(5, sigY), at(12, sigY), at(19, sigY), at(26, sigY)});
    return convertJob(board.job({{true, {}, at(70, 0)}}), {}).bytes;
}

inline const QByteArray benchFaults = "serial,image,kind,net_a,point_a,net_b,point_b\n"
                                      "SN1,1,short,CLK,,DATA,\n"
                                      "SN2,2,short,CLK,,DATA,\n"
                                      "SN2,2,open,,TP1-1,,TP4-1\n"
                                      "SN2,2,short,SIG,,DAAT,\n";

class RepairBench : public WindowDriver {
public:
    using WindowDriver::WindowDriver;

    [[nodiscard]] QString text(const char* label) const {
        return find<QLabel>(label).isVisible() ? find<QLabel>(label).text() : QString();
    }
    [[nodiscard]] int rows(const char* list) const { return find<QTreeView>(list).model()->rowCount(); }
    [[nodiscard]] QString cell(const char* list, int row, int column) const {
        return find<QTreeView>(list).model()->index(row, column).data().toString();
    }
    [[nodiscard]] QString message() const { return bench().banner.text(); }
    [[nodiscard]] bool asksMeter() const { return find<QPushButton>("continuityButton").isVisible(); }

    // The place of the mark whose label starts so.
    [[nodiscard]] std::optional<Point> mark(const QString& label) const {
        for (const Annotation& each : bench().canvas.annotations()) {
            if (each.text.startsWith(label)) {
                return each.places.front();
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] RepairSession& session() { return *window().findChild<RepairSession*>(); }
    // Until it is open, and its fault has been searched for.
    void waitForBoard(const QString& serial) {
        if (!QTest::qWaitFor([&] { return text("serial") == serial && !session().isBusy(); }, timeout)) {
            qFatal("%s did not open: %s", qPrintable(serial), qPrintable(message()));
        }
    }
    void showFault(int row) {
        clickCell(find<QTreeView>("faults"), row);
        waitForBoard(text("serial"));
    }
    void command(const char* id) const { bench().commands.action(id)->trigger(); }

    QWidget& dialog() {
        if (!QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }, timeout)) {
            qFatal("No dialog came");
        }
        QWidget& shown = *QApplication::activeModalWidget();
        activate(shown);
        return shown;
    }
    // With no window manager, nothing hands the focus back.
    void leaveDialog(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        const QPointer<QWidget> shown = QApplication::activeModalWidget();
        press(key, modifiers);
        if (!QTest::qWaitFor([&shown] { return !shown || !shown->isVisible(); }, timeout)) {
            qFatal("The dialog stayed");
        }
        activate(window());
    }
    void chooseFile(const QString& path) {
        dialog().findChild<QLineEdit*>("fileNameEdit")->setText(path);
        leaveDialog(Qt::Key_Return);
    }
    static void activate(QWidget& widget) {
        widget.activateWindow();
        std::ignore = QTest::qWaitFor([&widget] { return widget.isActiveWindow(); }, 1000);
    }
};

} // namespace coppertrace::testing
