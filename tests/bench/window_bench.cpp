// Times the real window, from the input event to the finished paint: window-bench FILE [COMPANION...]

#include "core/model/point_map.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/main_window.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"
#include "ui/workbench/theme.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTextStream>
#include <QWindow>

#include <algorithm>

namespace {

using namespace coppertrace;

constexpr std::size_t clickCount = 100;

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void paintUntilSharp(BoardView& view) {
    QCoreApplication::processEvents();
    view.viewport()->repaint();
    while (!view.isSharp()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void printSpread(const char* name, std::vector<double> times) {
    std::ranges::sort(times);
    QTextStream(stdout) << QString::asprintf("%-28s median %.1f ms, 95th percentile %.1f ms, worst %.1f ms\n", name,
                                             times[times.size() / 2], times[times.size() * 95 / 100], times.back());
}

// Points spread through the file, and one of the largest net.
std::vector<PointId> pointsToClick(const Board& board) {
    std::vector<PointId> points;
    points.reserve(clickCount + 1);
    for (std::size_t click = 0; click < clickCount; ++click) {
        points.emplace_back(click * board.points.size() / clickCount);
    }
    std::span<const PointId> largest;
    for (const NetId net : board.nets.ids()) {
        const std::span<const PointId> own = board.derived<PointMap>().ofNet(net);
        largest = own.size() > largest.size() ? own : largest;
    }
    if (!largest.empty()) {
        points.push_back(largest.front());
    }
    return points;
}

void timeClicks(const Workbench& bench) {
    BoardView& view = bench.canvas.view();
    const Image& image = bench.document.job()->primaryImage();
    const Board& board = bench.document.job()->boardOf(image);
    std::vector<double> times;
    for (const PointId point : pointsToClick(board)) {
        bench.selection.clear();
        paintUntilSharp(view);
        QElapsedTimer timer;
        timer.start();
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          view.pixelOf(image.placement.apply(board.points[point].position)).toPoint());
        while (QCoreApplication::processEvents(), !view.isSharp()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        times.push_back(millisecondsOf(timer));
    }
    printSpread("click to lit net", times);
}

} // namespace

int main(int argc, char** argv) {
    QElapsedTimer sinceStart;
    sinceStart.start();
    const QTemporaryDir home;
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    const QApplication application(argc, argv);
    applyTheme(Theme::Dark);
    MainWindow window({.files = QCoreApplication::arguments().mid(1), .store = home.filePath("log.sqlite")});
    window.show();

    const Workbench& bench = window.bench();
    while (bench.document.loading().isRunning() || !window.windowHandle()->isExposed()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    if (!bench.document.job() || bench.document.job()->boardOf(bench.selection.image()).points.empty()) {
        QTextStream(stderr) << "usage: window-bench FILE [COMPANION...], of a board that has points\n";
        return 2;
    }
    paintUntilSharp(bench.canvas.view());
    QTextStream(stdout) << QString::asprintf("%-28s %.0f ms, in a window of %dx%d\n", "start to sharp picture",
                                             millisecondsOf(sinceStart), window.width(), window.height());
    timeClicks(bench);
    return 0;
}
