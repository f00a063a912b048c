#include "ui/repair/repair_workspace.h"

#include "core/base/tr.h"
#include "core/demo/failed_boards.h"
#include "core/repair/station/scan.h"
#include "ui/canvas/canvas.h"
#include "ui/paint/fault_view.h"
#include "ui/repair/board_pane.h"
#include "ui/repair/fault_intake.h"
#include "ui/repair/fault_pane.h"
#include "ui/repair/log_location.h"
#include "ui/repair/repair_dialogs.h"
#include "ui/repair/repair_session.h"
#include "ui/repair/verdict_box.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/icons.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/selection.h"
#include "ui/workbench/settings.h"
#include "ui/workbench/widgets.h"

#include <QDockWidget>
#include <QFileInfo>
#include <QMainWindow>
#include <QMenu>

namespace coppertrace {
namespace {

// Looking must not create a log for someone who only views boards.
ScanResult scanLogIfAny(const LogLocation& location, const QString& serial) {
    if (!QFileInfo::exists(location.store())) {
        return {.message = Tr::tr("The repair log has no test of %1.").arg(serial)};
    }
    return scanSerial(RepairLog(location), nullptr, serial);
}

} // namespace

RepairWorkspace::RepairWorkspace(const Workbench& bench, QString faultList, bool startsEmpty)
    : m_bench(bench),
      m_session(std::make_unique<RepairSession>(bench)),
      m_intake(std::make_unique<FaultIntake>(*m_session)),
      m_faultList(std::move(faultList)) {
    addBoardCommands();
    addLoopCommands();
    addVerdictCommands();
    addIntakeCommands();
    enableCommands();
    m_board = new BoardPane(*m_session, [this](const QString& serial) { scan(serial); });
    m_verdict = new VerdictBox(*m_session);
    m_boardDock = makeDock("boardDock", Tr::tr("Board"), m_board);
    m_faultDock = makeDock("faultDock", Tr::tr("Fault"), new FaultPane(*m_session, m_verdict));

    bench.keys.setScanHandler([this](const QString& serial) { return scan(serial); });
    connect(&bench.document, &Document::changed, this, &RepairWorkspace::onJobOpened);
    connect(&bench.document.loading(), &BackgroundTask::runningChanged, this, [this](bool running) {
        // Later, since a job that did open has yet to say so.
        if (!running && !m_scanned.isEmpty()) {
            QTimer::singleShot(0, this,
                               [this] { m_scanned = m_bench.document.loading().isRunning() ? m_scanned : QString(); });
        }
    });
    connect(m_intake.get(), &FaultIntake::watching, m_board, &BoardPane::showWatchedFolder);
    connect(m_session.get(), &RepairSession::changed, this, [this] {
        enableCommands();
        showFault(false);
    });
    connect(m_session.get(), &RepairSession::aimed, this, [this] { showFault(true); });
    connect(&bench.selection, &Selection::changed, this, &RepairWorkspace::enableCommands);
    connect(&bench.canvas, &Canvas::menuAboutToShow, this, [this](QMenu* menu, const Subject& subject) {
        for (const FaultKind kind : {FaultKind::Open, FaultKind::Short}) {
            if (canBeEndOf(kind, *m_bench.document.job(), subject)) {
                menu->addAction(namedIcon("fault-" + keyOf(kind)),
                                kind == FaultKind::Open ? Tr::tr("&Open to…") : Tr::tr("&Shorted to…"), this,
                                [this, kind, subject] { addByHand(kind, subject); });
            }
        }
    });
    if (startsEmpty && m_faultList.isEmpty()) {
        resume();
    } else if (startsEmpty) {
        m_session->tell(Severity::Note,
                        Tr::tr("Open the board that %1 belongs to.").arg(QFileInfo(m_faultList).fileName()));
    }
}

RepairWorkspace::~RepairWorkspace() {
    m_bench.keys.setScanHandler({});
    m_bench.canvas.setClickHandler({});
}

QString RepairWorkspace::title() const {
    return Tr::tr("Repair");
}

QList<QDockWidget*> RepairWorkspace::docks() const {
    return {m_boardDock, m_faultDock};
}

void RepairWorkspace::arrange(QMainWindow& window) {
    window.addDockWidget(Qt::LeftDockWidgetArea, m_boardDock);
    window.addDockWidget(Qt::RightDockWidgetArea, m_faultDock);
    m_boardDock->show();
    m_faultDock->show();
    const int em = window.fontMetrics().height();
    window.resizeDocks(docks(), {15 * em, 19 * em}, Qt::Horizontal);
}

void RepairWorkspace::setActive(bool active) {
    m_active = active;
    if (!active) {
        m_verdict->stopMarking();
        m_bench.canvas.setAnnotations(id(), {});
        return;
    }
    // Now, and not when the window closes, since it may be killed.
    settings::setValue("workspace", id());
    m_session->takeBackMessage();
    m_bench.canvas.setFocus();
    m_session->run([this](Station&) { m_session->aimAgain(); });
}

void RepairWorkspace::resume() {
    if (settings::value("workspace").toString() != id() || !QFileInfo::exists(m_bench.logs.own().store())) {
        return;
    }
    try {
        const RepairLog log(m_bench.logs.own(), m_session->author());
        if (const std::optional<Bookmark> bookmark = lastBookmark(log)) {
            const JobFiles files = filesOf(log, bookmark->job);
            m_bench.document.open(files.paths, files.options);
        }
    } catch (const Error& error) {
        m_session->tell(Severity::Error, error.message());
    }
}

void RepairWorkspace::onJobOpened() {
    const QString list = m_bench.document.isDemo() ? QString() : std::exchange(m_faultList, {});
    const QString serial = std::exchange(m_scanned, {});
    if (!list.isEmpty() || !serial.isEmpty()) {
        emit wantsToBeShown();
    }
    if (m_active) {
        m_session->run();
    } else if (m_bench.document.isDemo()) {
        m_session->tell(Severity::Note, Tr::tr("Some boards of this panel failed their test."), Tr::tr("Repair them"),
                        [this] { emit wantsToBeShown(); });
    }
    if (!list.isEmpty()) {
        m_intake->import({list});
    }
    if (!serial.isEmpty()) {
        m_session->run([this, serial](Station& station) {
            if (!station.openSerial(serial)) {
                station.closeSerial();
                const ScanResult found = scanSerial(station.log(), &station.job(), serial);
                m_session->tell(Severity::Warning,
                                found.finding == ScanFinding::OtherJob
                                    ? Tr::tr("These files no longer hold the board that %1 was tested as.").arg(serial)
                                    : found.message);
            }
        });
    }
}

bool RepairWorkspace::scan(const QString& serial) {
    try {
        const bool isDemos = m_bench.document.isDemo() && isDemoSerial(serial);
        if (!m_active && !isDemos && scanLogIfAny(m_bench.logs.own(), serial).finding == ScanFinding::Unknown) {
            return false;
        }
        if (!m_bench.document.job()) {
            lookElsewhere(serial);
            return true;
        }
    } catch (const Error& error) {
        m_session->tell(Severity::Error, error.message());
        return false;
    }
    emit wantsToBeShown();
    m_session->run([this, serial](Station& station) {
        m_session->takeBackMessage();
        m_session->aimAgain();
        station.refresh();
        if (!station.openSerial(serial)) {
            // Or the last board's faults would pass for this one's.
            station.closeSerial();
            lookElsewhere(serial);
        }
    });
    return true;
}

void RepairWorkspace::lookElsewhere(const QString& serial) {
    const Station* station = m_session->station();
    ScanResult found = station != nullptr ? scanSerial(station->log(), &station->job(), serial) : ScanResult();
    if (station == nullptr || (found.finding == ScanFinding::Unknown && m_bench.document.isDemo())) {
        found = scanLogIfAny(m_bench.logs.own(), serial);
    }
    if (found.finding == ScanFinding::OtherJob && !found.files.paths.isEmpty()) {
        m_bench.document.open(found.files.paths, found.files.options);
        m_scanned = serial;
    } else if (found.finding == ScanFinding::HeldAside && station != nullptr) {
        m_session->tell(Severity::Warning, found.message, Tr::tr("Settle it…"),
                        [this] { m_bench.commands.action("heldAside")->trigger(); });
    } else {
        m_session->tell(Severity::Warning, found.message);
    }
}

void RepairWorkspace::nextBoard() {
    m_session->run([this](Station& station) {
        const std::vector<WaitingBoard>& waiting = m_session->overview().waiting;
        if (!waiting.empty()) {
            const auto open = std::ranges::find(waiting, station.serial(), &WaitingBoard::serial);
            m_session->takeBackMessage();
            station.openSerial((waiting.end() - open > 1 ? *(open + 1) : waiting.front()).serial);
        }
    });
}

void RepairWorkspace::addByHand(FaultKind kind, const Subject& subject) {
    emit wantsToBeShown();
    m_session->run([this, kind, subject](Station&) { askForOtherEnd(*m_session, kind, subject); });
}

void RepairWorkspace::showFault(bool aim) {
    const WorkedFault* fault = m_session->fault();
    if (!m_active) {
        return;
    }
    Canvas& canvas = m_bench.canvas;
    if (fault == nullptr) {
        canvas.setAnnotations(id(), {});
        if (aim && std::exchange(m_showsFault, false)) {
            m_bench.selection.clear();
            canvas.fitBoard();
        }
        return;
    }
    const bool marked = m_session->draft().placeChoice == PlaceChoice::Marked;
    FaultView view =
        FaultPresenter(*m_bench.document.job(), *fault, m_session->diagnosis(), m_bench.display.unit())
            .view(m_session->suspect(), !m_session->isMeasuring(), marked ? m_session->draftPlace() : std::nullopt);
    canvas.setAnnotations(id(), std::move(view.annotations));
    if (aim) {
        m_showsFault = true;
        m_bench.selection.light(view.lit);
        if (view.side && !canvas.isSideBySide()) {
            canvas.setSide(*view.side);
        }
        canvas.showArea(view.area.grown(2_mm), 16_mm);
    }
}

} // namespace coppertrace
