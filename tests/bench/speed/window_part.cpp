#include "core/base/error.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/model/point_map.h"
#include "tests/bench/speed/parts.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/shell/main_window.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QTest>
#include <QWheelEvent>
#include <QWindow>

#include <algorithm>

namespace coppertrace::bench {
namespace {

constexpr QSize windowSize(1920, 1080);
constexpr double framePeriod = 1000.0 / 60;
constexpr double closestZoom = 60; // pixels for each millimetre: pads show their labels

void runUntil(const std::function<bool()>& done) {
    for (QCoreApplication::processEvents(); !done();) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

// A heartbeat: what the GUI thread does between two beats, it does without answering the user.
class StallWatch {
public:
    StallWatch() {
        m_beat.setTimerType(Qt::PreciseTimer);
        m_beat.callOnTimeout([this] { beat(); });
        m_beat.start(2);
    }

    // The longest since the last call.
    Lap take() {
        beat();
        return std::exchange(m_longest, {});
    }

private:
    void beat() {
        const Lap gap = std::exchange(m_sinceBeat, Stopwatch(Stopwatch::Counting::ThisThread)).elapsed();
        m_longest = {std::max(m_longest.wall, gap.wall), std::max(m_longest.processor, gap.processor)};
    }

    QTimer m_beat;
    Stopwatch m_sinceBeat{Stopwatch::Counting::ThisThread};
    Lap m_longest;
};

class ScriptedWindow : public QObject {
public:
    explicit ScriptedWindow(Launch launch = {}) : m_window(withOwnLog(std::move(launch))) {
        m_window.setWindowState(Qt::WindowNoState);
        m_window.setWindowFlag(Qt::FramelessWindowHint);
        m_window.setGeometry({{0, 0}, windowSize});
        m_window.show();
        m_window.activateWindow();
        view().viewport()->installEventFilter(this);
        runUntil([this] { return m_window.windowHandle()->isExposed(); });
        QCoreApplication::processEvents();
    }

    [[nodiscard]] const Workbench& bench() const { return m_window.bench(); }
    [[nodiscard]] BoardView& view() const { return bench().canvas.view(); }
    [[nodiscard]] const Image& image() const { return bench().document.job()->primaryImage(); }
    [[nodiscard]] const Board& board() const { return bench().document.job()->boardOf(image()); }
    [[nodiscard]] const std::vector<Viewpoint>& viewsVisited() const { return m_visited; }

    Lap open(const QString& file) {
        const Stopwatch watch;
        bench().document.open({file});
        runUntil([this] { return !bench().document.loading().isRunning(); });
        if (!bench().document.job()) {
            throw Error(file + " cannot be opened. coppertrace-cli info says why.");
        }
        untilSharp([this] { view().viewport()->update(); });
        return watch.elapsed();
    }

    // Zooms in two notches at a time, drags at each stop, and zooms out in one go.
    void panAndZoom(const QString& state) {
        std::vector<Lap> frames;
        std::vector<Lap> sharpenings;
        const auto stop = [&] {
            const Stopwatch watch;
            runUntil([this] { return view().isSharp(); });
            const Lap waited = watch.elapsed();
            sharpenings.push_back({waited.wall + m_sinceFrame.wall, waited.processor + m_sinceFrame.processor});
            m_visited.push_back(view().viewpoint());
        };
        m_visited = {view().viewpoint()};
        int notches = 0;
        do {
            for (int notch = 0; notch < 2; ++notch, ++notches) {
                frames.push_back(frameAfter([this] { wheel(1); }));
            }
            stop();
            drag(QPointF(14, 8) * (notches % 4 == 0 ? 1 : -1), frames);
            stop();
        } while (view().viewpoint().pixelsPerMillimetre < closestZoom);
        for (; notches > 0; --notches) {
            frames.push_back(frameAfter([this] { wheel(-1); }));
        }
        stop();
        printLaps("pan and zoom frame" + state, frames, Target{16});
        printLaps("sharp picture after the view stops" + state, sharpenings, Target{300});
        m_frame = std::max(m_frame, percentile(frames, 95).wall);
        untilSharp([this] { bench().canvas.fitBoard(); });
    }

    [[nodiscard]] double slowFrame() const { return m_frame; }

    void flip() {
        std::vector<Lap> laps(4);
        std::ranges::generate(laps, [this] { return untilSharp([this] { trigger("flip"); }); });
        printLaps("flip to sharp picture", laps, Target{300});
    }

    // It leaves the largest net lit.
    void click() {
        constexpr std::size_t clickCount = 40;
        std::vector<Lap> laps;
        for (std::size_t step = 0; step < clickCount && !board().points.empty(); ++step) {
            laps.push_back(clickOn(PointId(step * board().points.size() / clickCount)));
        }
        printLaps("click to lit net", laps, Target{50});

        laps.clear();
        const BoardItem ground{image().number, largestNets(board()).front()};
        const auto points = board().derived<PointMap>().ofNet(std::get<NetId>(ground.thing));
        for (std::size_t step = 0; step < clickCount && laps.size() < 9 && !points.empty(); ++step) {
            const Lap lap = clickOn(points[step * points.size() / clickCount]);
            if (const auto& lit = bench().selection.highlights(); !lit.empty() && lit.front().boardItem == ground) {
                laps.push_back(lap);
            }
        }
        printLaps("click to lit net, the largest", laps, Target{50, 50});
        untilSharp([&] { bench().selection.select(ground); });
    }

    void search() {
        auto* box = m_window.findChild<QLineEdit*>("searchBox");
        std::vector<Lap> laps;
        for (std::size_t step = 0; step < 8; ++step) {
            box->clear();
            box->setFocus();
            for (const QChar letter : board().nets[NetId(step * board().nets.size() / 8)].name.toLatin1()) {
                const Stopwatch watch;
                QTest::keyClicks(box, letter);
                QCoreApplication::processEvents();
                laps.push_back(watch.elapsed());
            }
        }
        if (QWidget* popup = QApplication::activePopupWidget()) {
            popup->hide();
        }
        printLaps("search keystroke", laps, Target{30});
    }

    void trigger(const QString& command) const { bench().commands.action(command)->trigger(); }

    // Until no thread is at work.
    static void rest() {
        constexpr double period = 250;
        Lap last;
        do {
            const Stopwatch watch;
            runUntil([&watch] { return watch.elapsed().wall > period; });
            last = watch.elapsed();
        } while (last.processor > period / 12);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        m_painted |= event->type() == QEvent::Paint;
        return false;
    }

private:
    static Launch withOwnLog(Launch launch) {
        launch.store = QDir::home().filePath(QStringLiteral("log%1.sqlite").arg(QCoreApplication::applicationPid()));
        return launch;
    }

    Lap untilSharp(const std::function<void()>& input) {
        const Stopwatch watch;
        m_painted = false;
        input();
        runUntil([this] { return m_painted && view().isSharp(); });
        return watch.elapsed();
    }

    // Input comes 60 times a second.
    Lap frameAfter(const std::function<void()>& input) {
        const Stopwatch watch(Stopwatch::Counting::ThisThread);
        m_painted = false;
        input();
        runUntil([this] { return m_painted; });
        const Lap lap = watch.elapsed();
        const Stopwatch idle;
        runUntil([&watch] { return watch.elapsed().wall >= framePeriod; });
        m_sinceFrame = idle.elapsed();
        return lap;
    }

    void wheel(int notches) const {
        const QPointF pixel = view().pixelOf(boundsOf(*bench().document.job(), image()).centre());
        QWheelEvent event(pixel, pixel, {}, {0, 120 * notches}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(view().viewport(), &event);
    }

    void drag(QPointF step, std::vector<Lap>& frames) {
        QPointF pixel = view().rect().center();
        const auto send = [&](QEvent::Type type, Qt::MouseButton button) {
            QMouseEvent event(type, pixel, pixel, button, Qt::LeftButton, {});
            QCoreApplication::sendEvent(view().viewport(), &event);
        };
        send(QEvent::MouseButtonPress, Qt::LeftButton);
        for (int move = 0; move < 16; ++move) {
            pixel += step;
            frames.push_back(frameAfter([&] { send(QEvent::MouseMove, Qt::NoButton); }));
        }
        send(QEvent::MouseButtonRelease, Qt::LeftButton);
    }

    Lap clickOn(PointId point) {
        untilSharp([this] { bench().selection.clear(); });
        const QPoint pixel = view().pixelOf(image().placement.apply(board().points[point].position)).toPoint();
        return untilSharp([&] { QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, pixel); });
    }

    MainWindow m_window;
    bool m_painted = false;
    double m_frame = 0;
    Lap m_sinceFrame;
    std::vector<Viewpoint> m_visited;
};

// A short to the largest net, an open in it, and a short of that net alone, which has the most suspects.
QString writeFaultList(const Board& board) {
    const std::vector<NetId> nets = largestNets(board);
    const auto cell = [&](NetId net) { return u'"' + QString(board.nets[net].name).replace("\"", "\"\"") + u'"'; };
    QFile list(QDir::home().filePath("faults.csv"));
    if (list.open(QIODevice::WriteOnly)) {
        list.write(QStringLiteral("serial,kind,net_a,net_b\nS1,short,%1,%2\nS1,open,%1,\nS1,short,%1,\n")
                       .arg(cell(nets[0]), cell(nets[1]))
                       .toUtf8());
    }
    return list.fileName();
}

void printStall(const QString& doing, StallWatch& stalls) {
    ScriptedWindow::rest();
    printLaps("longest stall: " + doing, {stalls.take()}, Target{100});
}

void measureWorkspaces(ScriptedWindow& window, const QString& file, StallWatch& stalls) {
    QStringList commands;
    for (const CommandTable::Entry& entry : window.bench().commands.entries()) {
        if (entry.spec.id.endsWith("Workspace")) {
            commands << entry.spec.id;
        }
    }
    for (const QString& command : commands + QStringList{"reviewWorkspace", "showCheck"}) {
        window.trigger(command);
        printStall(command, stalls);
    }
    window.trigger("inspectWorkspace");
    window.open(file);
    printStall("opening another file", stalls);

    ScriptedWindow station({.files = {file}, .faults = writeFaultList(window.board())});
    stalls.take(); // a window is built once, at the start
    printStall("import, short to largest net", stalls);
    for (const char* fault : {"an open in that net", "a short of that net alone"}) {
        station.trigger("nextFault");
        printStall(fault, stalls);
    }
}

} // namespace

void showEmptyWindow() {
    const ScriptedWindow window;
    std::_Exit(0);
}

void showFirstPicture(const QString& file) {
    const StallWatch wakesTheLoop;
    ScriptedWindow window;
    window.open(file);
    std::_Exit(0);
}

void measureWindow(const WindowRun& run) {
    ScriptedWindow window;
    StallWatch stalls;
    const Lap opening = window.open(run.file);
    const double peak = peakMegabytes();
    const bool is356 = window.bench().document.job()->sources.front().format != ipc2581Format;
    printLaps("open to first sharp picture", {opening}, is356 ? std::optional(Target{2000}) : std::nullopt);
    printFigure("peak memory by then", peak, "MB", is356 ? std::optional(300) : std::nullopt);
    printStall("opening", stalls);

    window.panAndZoom({});
    window.flip();
    window.click();
    window.panAndZoom(", net lit");
    window.search();
    printStall("all of the above", stalls);
    printFigure("peak memory by then", peakMegabytes(), "MB");
    printFigure("tiles held now", static_cast<double>(window.view().tileBytes()) / (1 << 20), "MB");
    if (run.workspaces) {
        measureWorkspaces(window, run.file, stalls);
    }
    if (run.plainScene) {
        // Every other stop: the rest are the same zooms, panned.
        std::vector<Viewpoint> views;
        for (std::size_t stop = 0; stop + 1 < window.viewsVisited().size(); stop += 2) {
            views.push_back(window.viewsVisited()[stop]);
        }
        const std::vector<Lap> frames = plainSceneFrames(window.board(), window.view().size(), views);
        printFigure("plain scene against ours, 95th percentile frame", percentile(frames, 95).wall / window.slowFrame(),
                    "times", window.board().features.size() >= 500'000 ? std::optional(50) : std::nullopt, true);
    }
}

} // namespace coppertrace::bench
