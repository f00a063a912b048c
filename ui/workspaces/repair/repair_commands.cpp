#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/key_filter.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/repair/board_pane.h"
#include "ui/workspaces/repair/fault_intake.h"
#include "ui/workspaces/repair/repair_dialogs.h"
#include "ui/workspaces/repair/repair_menu.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"
#include "ui/workspaces/repair/repair_workspace.h"
#include "ui/workspaces/repair/verdict_box.h"

#include <QAction>
#include <QDockWidget>

namespace coppertrace {

// A command that works in every workspace switches to this one first.
void RepairWorkspace::addCommand(CommandSpec spec, const std::function<void()>& run) {
    spec.menu = Menu::Repair;
    QAction* action = m_bench.commands.add(spec, [this, run] {
        if (!m_active) {
            emit wantsToBeShown();
        }
        run();
    });
    // A key that is held down must not decide one fault after another.
    action->setAutoRepeat(false);
}

void RepairWorkspace::addRecordingCommand(const CommandSpec& spec, const std::function<void()>& run) {
    addCommand(spec, [this, run] {
        if (m_bench.keys.bounces().isBounce()) {
            m_session->showMessage(Severity::Note, Tr::tr("The second press came too soon, and was ignored."));
        } else {
            run();
        }
    });
}

void RepairWorkspace::addBoardCommands() {
    addCommand({.id = "enterSerial",
                .text = Tr::tr("Type a Seria&l"),
                .section = RepairMenu::Boards,
                .icon = "barcode",
                .key = Qt::Key_F4},
               [this] {
                   m_boardDock->show();
                   m_board->askForSerial();
               });
    addCommand({.id = "nextBoard",
                .text = Tr::tr("Next Waiting Board"),
                .section = RepairMenu::Boards,
                .key = Qt::Key_F9,
                .workspace = id()},
               [this] { nextBoard(); });
    addCommand({.id = "boardHistory",
                .text = Tr::tr("Histor&y of the Board…"),
                .section = RepairMenu::Boards,
                .icon = "history",
                .key = Qt::Key_H,
                .workspace = id()},
               [this] { m_session->run([this](Station&) { showHistory(*m_session); }); });
    for (const FaultKind kind : {FaultKind::Open, FaultKind::Short}) {
        const bool isOpen = kind == FaultKind::Open;
        // Not addCommand, since addByHand() must get the selection before the workspace changes.
        m_bench.commands.add({.id = keyOf(kind) + "To",
                              .text = isOpen ? Tr::tr("&Open to…") : Tr::tr("&Shorted to…"),
                              .menu = Menu::Repair,
                              .section = RepairMenu::ByHand,
                              .icon = "fault-" + keyOf(kind),
                              .key = isOpen ? Qt::Key_O : Qt::Key_S},
                             [this, kind] { addByHand(kind, BoardItem(*m_bench.selection.focus())); });
    }
}

void RepairWorkspace::addLoopCommands() {
    const auto addStep = [this](const char* name, const QString& text, Qt::Key key, const RepairSession::Step& step) {
        addCommand({.id = name, .text = text, .section = RepairMenu::Steps, .key = key, .workspace = id()},
                   [this, step] {
                       m_session->run([this, step](Station& station) {
                           step(station);
                           m_session->requestFocus();
                       });
                   });
    };
    addStep("nextFault", Tr::tr("Next Fault"), Qt::Key_Down, &Station::selectNext);
    addStep("previousFault", Tr::tr("Previous Fault"), Qt::Key_Up, &Station::selectPrevious);
    addStep("nextSuspect", Tr::tr("Next Place to Look"), Qt::Key_Right, [this](Station&) { m_session->stepFocus(1); });
    addStep("previousSuspect", Tr::tr("Previous Place to Look"), Qt::Key_Left,
            [this](Station&) { m_session->stepFocus(-1); });
    addRecordingCommand({.id = "continuity",
                         .text = Tr::tr("Yes: Continuity, or Found Here"),
                         .section = RepairMenu::Steps,
                         .icon = "continuity",
                         .key = Qt::Key_F2,
                         .workspace = id()},
                        [this] { m_session->answer(true); });
    addRecordingCommand({.id = "noContinuity",
                         .text = Tr::tr("No: No Continuity, or Not Here"),
                         .section = RepairMenu::Steps,
                         .icon = "fault-open",
                         .key = Qt::Key_F3,
                         .workspace = id()},
                        [this] { m_session->answer(false); });
}

void RepairWorkspace::addVerdictCommands() {
    const std::array texts{Tr::tr("&Repaired"), Tr::tr("No &Fault Found"), Tr::tr("Scrap"), Tr::tr("&Defer")};
    const std::array icons{"repaired", "no-fault", "scrap", "defer"};
    for (std::size_t index = 0; index < texts.size(); ++index) {
        const auto outcome = static_cast<Outcome>(index);
        addRecordingCommand({.id = keyOf(outcome),
                             .text = texts.at(index),
                             .section = RepairMenu::Verdicts,
                             .icon = icons.at(index),
                             .key = verdictKeyOf(outcome),
                             .workspace = id()},
                            [this, outcome] {
                                m_bench.canvas.setFocus(); // out of the note, so that letters are commands again
                                m_session->decide(outcome);
                            });
    }
    addCommand({.id = "undoRepair",
                .text = Tr::tr("&Undo"),
                .section = RepairMenu::Verdicts,
                .icon = "undo",
                .key = Qt::CTRL | Qt::Key_Z,
                .workspace = id()},
               [this] { m_session->undo(); });
    addCommand({.id = "undoVerdict",
                .text = Tr::tr("Take Back This Fault's &Verdict"),
                .section = RepairMenu::Verdicts,
                .key = Qt::CTRL | Qt::SHIFT | Qt::Key_Z,
                .workspace = id()},
               [this] { m_session->undoVerdict(); });
    addRecordingCommand({.id = "withdrawFault",
                         .text = Tr::tr("Withdraw This Hand Entry"),
                         .section = RepairMenu::ByHand,
                         .key = Qt::Key_Delete,
                         .workspace = id()},
                        [this] { m_session->askToWithdraw(); });

    const auto addDetail = [this](const char* name, const QString& text, Qt::Key key, void (VerdictBox::*edit)()) {
        addCommand({.id = name, .text = text, .section = RepairMenu::Details, .key = key, .workspace = id()},
                   [this, edit] { (m_verdict->*edit)(); });
    };
    addDetail("markPlace", Tr::tr("Click the Defect's Place"), Qt::Key_X, &VerdictBox::markPlace);
    addDetail("nextCause", Tr::tr("Next &Cause"), Qt::Key_C, &VerdictBox::nextCause);
    addDetail("editNote", Tr::tr("Write a &Note"), Qt::Key_N, &VerdictBox::editNote);
    addDetail("photo", Tr::tr("Attach a &Photo…"), Qt::Key_P, &VerdictBox::attachPhoto);
    addCommand({.id = "correctNames",
                .text = Tr::tr("Corr&ect a Name…"),
                .section = RepairMenu::Details,
                .key = Qt::Key_E,
                .workspace = id()},
               [this] { m_session->run([this](Station&) { askForNames(*m_session); }); });
}

void RepairWorkspace::addIntakeCommands() {
    const auto withLog = [this](const std::function<void(RepairSession&)>& ask) {
        return [this, ask] { m_session->run([this, ask](Station&) { ask(*m_session); }); };
    };
    addCommand({.id = "importFaults",
                .text = Tr::tr("&Import Faults…"),
                .section = RepairMenu::Intake,
                .icon = "import",
                .key = Qt::CTRL | Qt::Key_I},
               [this] { m_intake->askForLists(); });
    addCommand({.id = "mapColumns", .text = Tr::tr("Import with a Column &Mapping…"), .section = RepairMenu::Intake},
               [this] { m_intake->askForListToMap(); });
    addCommand({.id = "watchFolder", .text = Tr::tr("&Watch a Folder…"), .section = RepairMenu::Intake},
               withLog([this](RepairSession&) { m_intake->askForFolder(); }));
    addCommand({.id = "loadPinMap", .text = Tr::tr("Load a Pin Map…"), .section = RepairMenu::Intake},
               [this] { m_intake->askForPinMap(); });
    addCommand({.id = "removePinMap", .text = Tr::tr("Remove the Pin Map"), .section = RepairMenu::Intake},
               [this] { m_intake->removePinMap(); });
    addCommand({.id = "heldAside", .text = Tr::tr("Tests &Held Aside…"), .section = RepairMenu::Intake},
               withLog(askAboutHeldTests));

    addCommand({.id = "operator", .text = Tr::tr("Oper&ator…"), .section = RepairMenu::Setup, .icon = "operator"},
               [this] { askForOperator(*m_session); });
    addCommand({.id = "jobSettings", .text = Tr::tr("&Job Settings…"), .section = RepairMenu::Setup},
               withLog(askForJobSettings));
    addCommand({.id = "imageTable", .text = Tr::tr("&Tester's Board Numbers…"), .section = RepairMenu::Setup},
               withLog([](RepairSession& session) { askForImageTable(session, {}); }));
    m_bench.commands.add(
        {.id = "repairLog", .text = Tr::tr("Repair Lo&g…"), .menu = Menu::Repair, .section = RepairMenu::Setup},
        [this] { askForLog(*m_session); });
    addCommand({.id = "scanner",
                .text = Tr::tr("Barcode Scanner…"),
                .section = RepairMenu::Setup,
                .icon = "barcode",
                .needsJob = false},
               [this] { askForScanner(*m_session); });
    addCommand({.id = "backUp", .text = Tr::tr("&Back Up the Repair Log…"), .section = RepairMenu::Setup},
               withLog(askForBackup));
}

void RepairWorkspace::enableCommands() {
    CommandTable& commands = m_bench.commands;
    const Station* station = m_session->station();
    const WorkedFault* fault = m_session->fault();
    for (const char* name :
         {"nextFault", "previousFault", "nextSuspect", "previousSuspect", "continuity", "noContinuity", "repaired",
          "no-fault-found", "scrap", "deferred", "markPlace", "nextCause", "editNote", "photo"}) {
        commands.setAvailable(name, fault != nullptr);
    }
    commands.setAvailable("correctNames",
                          fault != nullptr && fault->image.shown != nullptr && !fault->placed.names.empty());
    commands.setAvailable("undoRepair", station != nullptr && station->canUndo());
    commands.setAvailable("undoVerdict", fault != nullptr && fault->verdict);
    commands.setAvailable("withdrawFault", station != nullptr && station->canWithdraw());
    commands.setAvailable("boardHistory", station != nullptr && !station->serial().isEmpty());
    commands.setAvailable("nextBoard", !m_session->overview().waiting.empty());
    commands.setAvailable("removePinMap", station != nullptr && !station->settings().pins.pins.empty());
    commands.setAvailable("heldAside", !m_session->overview().held.empty());

    const JobPtr& job = m_bench.document.job();
    const std::optional<BoardItem>& focus = m_bench.selection.focus();
    commands.setAvailable("imageTable", job && job->imageCount() > 1);
    for (const FaultKind kind : {FaultKind::Open, FaultKind::Short}) {
        commands.setAvailable(keyOf(kind) + "To", focus && canBeEndOf(kind, *job, *focus));
    }
}

} // namespace coppertrace
