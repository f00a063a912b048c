#include "ui/workspaces/repair/repair_session.h"

#include "core/base/tr.h"
#include "core/demo/failed_boards.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_choice.h"

#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>

namespace coppertrace {
namespace {

// A quicker search shows nothing until it is done, so that the panes do not flicker.
constexpr int slowSearchMilliseconds = 200;

// Not the places confirmed elsewhere: another bench's verdict must not reorder the suspects under the user's hand.
QByteArray searchKeyOf(const Station& station) {
    const WorkedFault* fault = station.current();
    if (fault == nullptr) {
        return {};
    }
    QByteArray key = fingerprintOf(fault->report);
    for (const qint64 number :
         {fault->key.value, static_cast<qint64>(fault->placed.image), static_cast<qint64>(station.settings().state),
          fault->answers.empty() ? qint64() : fault->answers.back().key.value}) {
        key += ' ' + QByteArray::number(number);
    }
    return key;
}

// So that a second verdict, or one after an undo, need not be typed again.
VerdictDraft draftFrom(const RepairLog& log, const WorkedFault& fault) {
    if (fault.history.empty()) {
        return {};
    }
    const Verdict& last = fault.verdict ? *fault.verdict : fault.history.back();
    VerdictDraft draft{last.decision.cause, last.decision.note, last.hasPhoto ? photoOf(log, last.key) : QByteArray()};
    if (fault.verdict && last.decision.place) {
        draft.placeChoice = PlaceChoice::Marked;
        draft.marked = *last.decision.place;
    }
    return draft;
}

LoggedJob enterInLog(RepairLog& log, const Job& job, const OpenOptions& options, bool isDemo) {
    LoggedJob logged = recogniseJob(log, job);
    if (isDemo) {
        addDemoTests(log, logged);
    }
    try {
        rememberFiles(log, logged, options);
    } catch (const LogError&) {
        return logged; // a log that cannot be written can still be looked through
    }
    return logged;
}

} // namespace

RepairSession::RepairSession(const Workbench& bench)
    : m_bench(bench), m_stationName(settings::value(stationSetting).toString()) {
    connect(&bench.document, &Document::aboutToChange, this, &RepairSession::stop);
    m_slowCheck.setSingleShot(true);
    connect(&m_slowCheck, &QTimer::timeout, this, &RepairSession::changed);
    m_slowSearch.setSingleShot(true);
    connect(&m_slowSearch, &QTimer::timeout, this, [this] {
        emit changed();
        emit focusChanged();
    });
    connect(&m_task, &BackgroundTask::failed, this, &RepairSession::fail);
}

RepairSession::~RepairSession() = default;

void RepairSession::start() {
    const Document& document = m_bench.document;
    const LogLocation location = m_bench.logs.location(document.isDemo());
    m_problem.clear();
    if (location.isServer()) {
        watch(location);
    }
    m_task.start(
        [location, author = author(), job = document.job(), options = document.request().options,
         isDemo = document.isDemo()](const Progress&) {
            RepairLog log(location, author);
            return enterInLog(log, *job, options, isDemo);
        },
        [this, location](LoggedJob logged) {
            try {
                m_log = std::make_unique<RepairLog>(location, author());
                m_station = std::make_unique<Station>(*m_log, std::move(logged));
                if (!m_station->resume() && m_bench.document.isDemo()) {
                    m_station->openSerial(firstDemoSerial());
                }
            } catch (const Error& error) {
                m_station.reset();
                fail(error.message());
                return;
            }
            watch(location);
            emit started();
            run();
        });
    emit changed();
}

void RepairSession::stop() {
    emit aboutToStop();
    m_task.cancel();
    m_monitor.reset();
    m_pulse = {};
    m_onServer = m_checking = m_lastWasRefused = false;
    m_unconfirmed.reset();
    m_steps.clear();
    m_station.reset();
    m_log.reset();
    m_overview = {};
    m_overviewRevision = -1;
    m_diagnosis = {};
    m_searched.clear();
    m_drafts.clear();
    for (QString* text : {&m_serial, &m_problem, &m_receipt}) {
        text->clear();
    }
    m_wantsAim = false;
    publish();
}

void RepairSession::fail(const QString& message) {
    m_steps.clear();
    (m_station ? m_diagnosis.notes.emplace_back() : m_problem) = message;
    showMessage(Severity::Error, message);
    publish();
}

void RepairSession::run(Step step) {
    enqueue({std::move(step)});
}

void RepairSession::enqueue(QueuedStep step) {
    if (!m_bench.document.job()) {
        return;
    }
    m_steps.push_back(std::move(step));
    if (m_station) {
        runSteps();
    } else if (!m_task.isRunning()) {
        try {
            start();
        } catch (const Error& error) {
            fail(error.message());
        }
    }
}

void RepairSession::record(Step step) {
    // A key pressed again while nothing seems to happen must not decide the next fault.
    if (m_unconfirmed || (connection() == Connection::Waiting && std::ranges::any_of(m_steps, &QueuedStep::writes))) {
        showMessage(Severity::Warning,
                    Tr::tr("The server has yet to confirm your last step, so this one was not taken."));
        return;
    }
    const auto write = [this, step = std::move(step)](Station& station) {
        m_receipt.clear();
        m_lastWasRefused = false;
        takeBackMessage();
        try {
            step(station);
        } catch (const UnconfirmedChange& error) {
            m_unconfirmed = error.commit();
            throw;
        } catch (const Error& error) {
            m_lastWasRefused = dynamic_cast<const ConnectionLost*>(&error) != nullptr;
            throw Error(Tr::tr("Not saved. %1").arg(error.message()));
        }
    };
    enqueue({write, true});
}

void RepairSession::runSteps() {
    if (m_checking || std::exchange(m_stepping, true)) {
        return;
    }
    const bool isLost = connection() == Connection::Lost;
    // What is on the screen can still be looked through, but nothing waits for the server.
    const ScopedQueryTimeout timeout(isLost ? std::chrono::milliseconds(0) : ScopedQueryTimeout::current());
    while (!m_steps.empty() && !m_task.isRunning()) {
        if (isLost && m_steps.front().writes) {
            m_steps.clear();
            refuse(m_pulse.trouble);
            break;
        }
        if (m_onServer && !isLost && !m_steps.front().cleared) {
            check();
            break;
        }
        const Step step = std::move(m_steps.front().run);
        m_steps.pop_front();
        QString trouble;
        for (const Step& part : {step, Step([this](Station&) { catchUp(); })}) {
            try {
                if (part) {
                    part(*m_station);
                }
            } catch (const Error& error) {
                trouble = trouble.isEmpty() ? error.message() : trouble;
            }
        }
        if (!trouble.isEmpty()) {
            m_steps.clear(); // they were meant for what this one would have led to
            showMessage(Severity::Error, trouble);
        }
    }
    m_stepping = false;
    if (!m_task.isRunning()) {
        publish();
    }
}

void RepairSession::catchUp() {
    // Whatever the log does next, the diagnosis must be that of the fault in hand.
    const auto searchAtTheEnd = qScopeGuard([this] { search(); });
    const bool isLost = connection() == Connection::Lost;
    if (!isLost) {
        m_station->refresh();
    }
    const bool otherSerial = std::exchange(m_serial, m_station->serial()) != m_station->serial();
    if (otherSerial) {
        m_drafts.clear();
        m_receipt.clear();
        m_wantsAim = true;
    }
    if (isLost) {
        return;
    }
    if (const qint64 revision = m_log->revision();
        otherSerial || revision != m_overviewRevision || m_pulse.others != m_overviewOthers) {
        m_overview = {waitingBoards(*m_log, m_station->job()), m_station->panelBoards(),
                      heldAside(*m_log, m_station->job()),
                      m_serial.isEmpty() ? std::vector<Author>() : m_station->othersHere()};
        m_overviewRevision = revision;
        m_overviewOthers = m_pulse.others;
    }
    if (const WorkedFault* inHand = fault(); inHand != nullptr && !m_drafts.contains(inHand->key)) {
        m_drafts.emplace(inHand->key, draftFrom(*m_log, *inHand));
    }
}

void RepairSession::search() {
    const QByteArray key = searchKeyOf(*m_station);
    if (std::exchange(m_searched, key) == key) {
        return;
    }
    m_diagnosis = {};
    m_suspect = 0;
    m_suspectChosen = false;
    m_wantsAim = true;
    if (fault() == nullptr) {
        return;
    }
    SearchOptions options{.state = m_station->settings().state};
    try {
        options = connection() == Connection::Lost ? options : m_station->searchOptions();
    } catch (const Error& error) {
        showMessage(Severity::Error, error.message());
    }
    m_slowSearch.start(slowSearchMilliseconds);
    m_task.start([job = m_bench.document.job(), inHand = *fault(),
                  options](const Progress&) { return diagnose(*job, inHand, options); },
                 [this](Diagnosis diagnosis) {
                     m_diagnosis = std::move(diagnosis);
                     runSteps();
                 });
}

void RepairSession::publish() {
    m_slowSearch.stop();
    emit changed();
    if (std::exchange(m_wantsAim, false)) {
        emit focusChanged();
    }
}

void RepairSession::chooseSuspect(std::ptrdiff_t index) {
    if (const auto count = static_cast<std::ptrdiff_t>(m_diagnosis.suspectCount()); count > 0) {
        m_suspect = static_cast<std::size_t>((index % count + count) % count);
        m_suspectChosen = true;
        draft().placeChoice = PlaceChoice::Suspect;
        aimAgain();
    }
}

void RepairSession::stepSuspect(int step) {
    const bool shown = !isMeasuring() && draft().placeChoice != PlaceChoice::Marked;
    chooseSuspect(static_cast<std::ptrdiff_t>(m_suspect) + (shown ? step : 0));
}

std::optional<ConfirmedPlace> RepairSession::draftPlace() {
    if (draft().placeChoice == PlaceChoice::Marked) {
        return draft().marked;
    }
    // A suspect that was never shown cannot have been confirmed.
    return draft().placeChoice == PlaceChoice::Suspect && !isMeasuring() ? m_diagnosis.placeOf(m_suspect)
                                                                         : std::nullopt;
}

Author RepairSession::author() const {
    Author author = Author::local();
    author.name = settings::value("repair/operator", author.name).toString();
    author.station = m_stationName.isEmpty() ? author.station : m_stationName;
    return author;
}

void RepairSession::setOperator(const QString& name) {
    settings::setValue("repair/operator", name.trimmed());
    run([this](Station& station) { station.log().setAuthor(author()); });
}

void RepairSession::showMessage(Severity severity, const QString& text, const QString& button,
                                std::function<void()> onButton) {
    m_told = text;
    m_bench.banner.showMessage(severity, text, button, std::move(onButton));
}

void RepairSession::takeBackMessage() {
    if (m_bench.banner.text() == m_told) {
        m_bench.banner.hide();
    }
}

void RepairSession::present(QDialog* dialog) {
    dialog->setParent(&m_bench.window, dialog->windowFlags());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(this, &RepairSession::aboutToStop, dialog, &QDialog::reject);
    dialog->open();
}

void RepairSession::answer(bool reaches) {
    record([this, reaches](Station& station) {
        if (m_diagnosis.opens && m_diagnosis.opens->nextProbe) {
            station.answer(m_diagnosis.opens->nextProbe->point, reaches);
            m_receipt = reaches ? Tr::tr("Saved: continuity.") : Tr::tr("Saved: no continuity.");
        }
    });
}

void RepairSession::decide(Outcome outcome) {
    record([this, outcome](Station& station) {
        if (fault() == nullptr) {
            return;
        }
        const bool found = outcome == Outcome::Repaired || outcome == Outcome::Scrap;
        const Decision decision{outcome, found ? draftPlace() : std::nullopt, draft().cause, draft().note.trimmed(),
                                draft().photo};
        const QStringList warnings = station.warningsFor(decision);
        if (warnings.isEmpty()) {
            commit(decision);
            return;
        }
        m_steps.clear();
        auto* question =
            new QMessageBox(QMessageBox::Warning, Tr::tr("Repair Limit"), warnings.join(u'\n'), QMessageBox::Cancel);
        question->setTextFormat(Qt::PlainText);
        question->setDefaultButton(QMessageBox::Cancel); // a scanner's Enter must decide nothing
        // No mnemonics either: in a message box a scanner's letters would press them.
        for (const auto& [text, chosen, shortcut] :
             {std::tuple(Tr::tr("Scrap the Board"), Outcome::Scrap, QKeySequence(Qt::Key_F7)),
              std::tuple(Tr::tr("Repair Anyway"), Outcome::Repaired, QKeySequence(Qt::SHIFT | Qt::Key_F5))}) {
            Decision answered = decision;
            answered.outcome = chosen;
            QPushButton* button =
                question->addButton(text + "  " + shortcut.toString(QKeySequence::NativeText), QMessageBox::AcceptRole);
            button->setShortcut(shortcut);
            connect(button, &QPushButton::clicked, this, [this, answered, key = fault()->key] {
                record([this, answered, key](Station&) {
                    if (fault() == nullptr || fault()->key != key) {
                        throw Error(Tr::tr("The board has been tested again in the meantime."));
                    }
                    commit(answered);
                });
            });
        }
        present(question);
    });
}

void RepairSession::commit(const Decision& decision) {
    const FaultKey key = fault()->key;
    const QString subject = subjectOf(*m_station->job().job, fault()->report, fault()->placed);
    m_station->decide(decision);
    m_drafts.erase(key);
    m_receipt = Tr::tr("Saved: %1, %2.").arg(titleOf(decision.outcome), subject);
}

void RepairSession::undo() {
    record([this](Station& station) {
        if (station.canUndo()) {
            station.undo();
            m_receipt = Tr::tr("The last step was taken back.");
        }
    });
}

void RepairSession::undoVerdict() {
    record([this](Station& station) {
        if (fault() != nullptr && fault()->verdict) {
            station.undoVerdict();
            m_receipt = Tr::tr("The verdict was taken back.");
        }
    });
}

} // namespace coppertrace
