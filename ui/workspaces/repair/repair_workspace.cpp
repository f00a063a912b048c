#include "ui/workspaces/repair/repair_workspace.h"

#include "core/base/tr.h"
#include "core/repair/station/scan.h"
#include "ui/canvas/canvas.h"
#include "ui/render/reports/reports.h"
#include "ui/widgets/file_drop.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/settings.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/repair/board_pane.h"
#include "ui/workspaces/repair/fault_display.h"
#include "ui/workspaces/repair/fault_intake.h"
#include "ui/workspaces/repair/fault_pane.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/verdict_box.h"

#include <QDockWidget>
#include <QFileInfo>
#include <QMainWindow>
#include <QMenu>

namespace coppertrace {
namespace {

// Closing the window waits this long at most for a query to a silent server.
constexpr std::chrono::seconds lookUpTimeout{5};

ScanResult scanLogIfAny(const LogLocation& location, const QString& serial) {
    // Looking must not create a log for someone who only views boards.
    if (!location.mayExist()) {
        return {.message = Tr::tr("The repair log has no test of %1.").arg(serial)};
    }
    try {
        const ScopedQueryTimeout timeout(lookUpTimeout);
        return scanSerial(RepairLog(location), nullptr, serial);
    } catch (const Error& error) {
        return {.message = error.message()};
    }
}

} // namespace

RepairWorkspace::RepairWorkspace(const Workbench& bench, QString faultList, bool startsEmpty)
    : m_bench(bench),
      m_session(std::make_unique<RepairSession>(bench)),
      m_display(std::make_unique<FaultDisplay>(*m_session)),
      m_intake(std::make_unique<FaultIntake>(*m_session)),
      m_faultList(std::move(faultList)) {
    addBoardCommands();
    addLoopCommands();
    addVerdictCommands();
    addIntakeCommands();
    enableCommands();
    m_board = new BoardPane(*m_session, [this](const QString& serial) { scan({serial}); });
    takeDroppedFiles(*m_board, [this](const QStringList& paths) { m_intake->import(paths); });
    m_verdict = new VerdictBox(*m_session);
    m_boardDock = makeDock("boardDock", Tr::tr("Board"), m_board);
    m_faultDock = makeDock("faultDock", Tr::tr("Fault"), new FaultPane(*m_session, m_verdict));

    connect(&m_lookUp, &BackgroundTask::failed, this,
            [this](const QString& message) { m_session->showMessage(Severity::Error, message); });
    connect(&bench.keys.scans(), &ScanRouter::scanned, this, &RepairWorkspace::scan);
    connect(&bench.keys.scans(), &ScanRouter::postponed, this, [this](const QString& serial) {
        m_session->showMessage(Severity::Warning,
                               Tr::tr("%1 was scanned. It opens when you finish or cancel the dialog.").arg(serial));
    });
    connect(&bench.document, &Document::changed, this, &RepairWorkspace::onJobOpened);
    connect(&bench.document.loading(), &BackgroundTask::runningChanged, this, [this](bool running) {
        // Forgets a scan whose job failed to open. This waits a turn, since Document::changed comes after this signal.
        if (!running && !m_scanned.isEmpty()) {
            QTimer::singleShot(0, this,
                               [this] { m_scanned = m_bench.document.loading().isRunning() ? m_scanned : QString(); });
        }
    });
    connect(m_intake.get(), &FaultIntake::listsDropped, this, &RepairWorkspace::wantsToBeShown);
    connect(m_intake.get(), &FaultIntake::watching, m_board, &BoardPane::showWatchedFolder);
    connect(m_session.get(), &RepairSession::changed, this, [this] {
        enableCommands();
        showFault(false);
    });
    connect(m_session.get(), &RepairSession::focusChanged, this, [this] { showFault(!m_keepsView); });
    connect(&bench.selection, &Selection::changed, this, &RepairWorkspace::enableCommands);
    connect(&bench.canvas, &Canvas::menuAboutToShow, this, [this](QMenu* menu, const BoardItem& boardItem) {
        for (const FaultKind kind : {FaultKind::Open, FaultKind::Short}) {
            if (canBeEndOf(kind, *m_bench.document.job(), boardItem)) {
                menu->addAction(namedIcon("fault-" + keyOf(kind)),
                                kind == FaultKind::Open ? Tr::tr("&Open to…") : Tr::tr("&Shorted to…"), this,
                                [this, kind, boardItem] { addByHand(kind, boardItem); });
            }
        }
    });
    if (startsEmpty && m_faultList.isEmpty()) {
        resume();
    } else if (startsEmpty) {
        m_session->showMessage(Severity::Note,
                               Tr::tr("Open the board that %1 belongs to.").arg(QFileInfo(m_faultList).fileName()));
    }
}

RepairWorkspace::~RepairWorkspace() {
    m_bench.canvas.setClickHandler({});
}

QString RepairWorkspace::title() const {
    return Tr::tr("Repair", "the workspace");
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
    window.resizeDocks(docks(), {15 * em, 21 * em}, Qt::Horizontal);
}

void RepairWorkspace::setActive(bool active) {
    m_active = active;
    m_bench.keys.setCatchesScansEverywhere(active);
    if (!active) {
        m_verdict->stopMarking();
        m_display->clear();
        return;
    }
    // Saved now, since the program may be killed before the window closes.
    settings::setValue("workspace", id());
    m_session->takeBackMessage();
    m_bench.canvas.setFocus();
    // The view goes to the current fault, unless the user brings a selection along. The first step only opens the log.
    m_keepsView = !m_bench.selection.highlights().empty();
    m_session->run();
    m_session->run([this](Station&) {
        std::exchange(m_keepsView, false) ? m_session->cancelFocusRequest() : m_session->requestFocus();
    });
}

void RepairWorkspace::resume() {
    if (settings::value("workspace").toString() != id() || !m_bench.logs.own().mayExist()) {
        return;
    }
    m_lookUp.start(
        [location = m_bench.logs.own(), author = m_session->author()](const Progress&) {
            const ScopedQueryTimeout timeout(lookUpTimeout);
            const RepairLog log(location, author);
            const std::optional<Bookmark> bookmark = lastBookmark(log);
            return bookmark ? filesOf(log, bookmark->job) : JobFiles();
        },
        [this](const JobFiles& files) {
            if (!files.paths.isEmpty() && !m_bench.document.job() && !m_bench.document.loading().isRunning()) {
                m_bench.document.open(files.paths, files.options);
            }
        });
}

void RepairWorkspace::onJobOpened() {
    m_keepsView = false;
    const QString list = m_bench.logs.isSample() ? QString() : std::exchange(m_faultList, {});
    const QString serial = std::exchange(m_scanned, {});
    if (!list.isEmpty() || !serial.isEmpty()) {
        emit wantsToBeShown();
    }
    if (m_active) {
        m_session->run();
    } else if (m_bench.logs.isSample()) {
        m_session->showMessage(Severity::Note, Tr::tr("Some boards of this panel failed their test."),
                               Tr::tr("Repair them"), [this] { emit wantsToBeShown(); });
    }
    if (!list.isEmpty()) {
        m_intake->import({list});
    }
    if (!serial.isEmpty()) {
        m_session->scan({serial}, [this, serial](Station& station) {
            const ScanResult found = scanSerial(station.log(), &station.job(), serial);
            m_session->showMessage(
                Severity::Warning,
                found.finding == ScanFinding::OtherJob
                    ? Tr::tr("%1 was tested as another board than the one that these files now contain.").arg(serial)
                    : found.message);
        });
    }
}

void RepairWorkspace::scan(Scan scanned) {
    if (const QString typed = m_board->takeTypedSerial(); !typed.isEmpty()) {
        scanned.longerCodes.prepend(typed + scanned.code);
    }
    if (m_active || m_bench.logs.isSampleSerial(scanned.code)) {
        openSerial(scanned);
        return;
    }
    lookUp(scanned.code, [this, scanned](const ScanResult& found) {
        if (found.finding == ScanFinding::Unknown) {
            emit m_bench.keys.scans().unclaimed(scanned.code);
        } else {
            openSerial(scanned);
        }
    });
}

void RepairWorkspace::openSerial(const Scan& scanned) {
    if (!m_bench.document.job()) {
        lookElsewhere(scanned.code);
        return;
    }
    emit wantsToBeShown();
    m_bench.canvas.setFocus();
    m_session->scan(scanned, [this, serial = scanned.code](Station&) { lookElsewhere(serial); });
}

// Looks in the user's own log, even while the demo is open.
void RepairWorkspace::lookUp(const QString& serial, const std::function<void(const ScanResult&)>& done) {
    const LogLocation location = m_bench.logs.own();
    if (location.isServer()) {
        m_lookUp.start([location, serial](const Progress&) { return scanLogIfAny(location, serial); }, done);
    } else {
        done(scanLogIfAny(location, serial));
    }
}

void RepairWorkspace::lookElsewhere(const QString& serial) {
    const Station* station = m_session->station();
    const ScanResult found = station != nullptr ? scanSerial(station->log(), &station->job(), serial) : ScanResult();
    if (station == nullptr || (found.finding == ScanFinding::Unknown && m_bench.logs.isSample())) {
        lookUp(serial, [this, serial](const ScanResult& own) { follow(serial, own); });
    } else {
        follow(serial, found);
    }
}

void RepairWorkspace::follow(const QString& serial, const ScanResult& found) {
    if (found.finding == ScanFinding::OtherJob && !found.files.paths.isEmpty()) {
        m_bench.document.open(found.files.paths, found.files.options);
        m_scanned = serial;
    } else if (found.finding == ScanFinding::HeldAside && m_session->station() != nullptr) {
        m_session->showMessage(Severity::Warning, found.message, Tr::tr("Show held tests…"),
                               [this] { m_bench.commands.action("heldAside")->trigger(); });
    } else {
        m_session->showMessage(Severity::Warning, found.message);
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

void RepairWorkspace::addByHand(FaultKind kind, const BoardItem& boardItem) {
    emit wantsToBeShown();
    m_session->run([this, kind, boardItem](Station&) { askForOtherEnd(*m_session, kind, boardItem); });
}

void RepairWorkspace::presetReport(ReportRequest& request) const {
    request.meterMode = m_session->meterChoice().mode;
    request.meterResolution = m_session->meterChoice().resolution;
}

void RepairWorkspace::showFault(bool moveView) {
    if (m_active) {
        m_display->show(moveView);
    }
}

} // namespace coppertrace
