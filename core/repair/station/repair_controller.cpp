#include "core/repair/station/repair_controller.h"

#include "core/base/tr.h"

#include <QScopeGuard>

namespace coppertrace {
namespace {

// A quicker search shows nothing until it is done, so that the panes do not flicker.
constexpr int slowSearchMilliseconds = 200;

// It leaves out the places confirmed on other boards: another bench's verdict must not reorder the suspects under the user's hand.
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

} // namespace

RepairController::RepairController(JobSource source, Author author)
    : m_source(std::move(source)), m_author(std::move(author)) {
    m_queue.setFollowUp([this] { refresh(); });
    connect(&m_queue, &StepQueue::settled, this, &RepairController::publish);
    connect(&m_queue, &StepQueue::writeAttempted, this, [this] { m_lastSaved.clear(); });
    connect(&m_queue, &StepQueue::messageRaised, this, &RepairController::messageRaised);
    connect(&m_queue, &StepQueue::messageOutdated, this, &RepairController::messageOutdated);
    connect(&m_connection, &LogConnection::stateChanged, this, &RepairController::changed);
    connect(&m_connection, &LogConnection::polled, this, &RepairController::onPolled);
    connect(&m_task, &BackgroundTask::failed, this, &RepairController::fail);
    m_slowSearch.setSingleShot(true);
    connect(&m_slowSearch, &QTimer::timeout, this, [this] {
        emit changed();
        emit focusChanged();
    });
}

RepairController::~RepairController() = default;

void RepairController::run(Step step) {
    if (ensureStarted()) {
        m_queue.addRead([this, step = std::move(step)] {
            if (step) {
                step(*m_station);
            }
        });
    }
}

void RepairController::record(Step step) {
    if (ensureStarted()) {
        m_queue.addWrite([this, step = std::move(step)] { step(*m_station); });
    }
}

bool RepairController::ensureStarted() {
    if (m_station || m_task.isRunning()) {
        return true;
    }
    std::optional<JobLog> source;
    try {
        source = m_source();
    } catch (const Error& error) {
        fail(error.message());
    }
    if (!source) {
        return false;
    }
    m_job = source->job;
    m_problem.clear();
    if (source->location.isServer()) {
        m_connection.watch(source->location, m_author);
    }
    m_task.start(
        [source = *source, author = m_author](const Progress&) {
            RepairLog log(source.location, author);
            return source.enter(log);
        },
        [this, source = *source](LoggedJob logged) { openStation(source, std::move(logged)); });
    emit changed();
    return true;
}

void RepairController::openStation(const JobLog& source, LoggedJob logged) {
    try {
        m_log = std::make_unique<RepairLog>(source.location, m_author);
        m_station = std::make_unique<Station>(*m_log, std::move(logged));
        if (!m_station->resume() && !source.firstSerial.isEmpty()) {
            m_station->openSerial(source.firstSerial);
        }
    } catch (const Error& error) {
        m_station.reset();
        fail(error.message());
        return;
    }
    m_connection.watch(source.location, m_author);
    m_connection.setEstablished();
    m_queue.setLog(m_log.get());
    emit started();
    run();
}

void RepairController::stop() {
    emit aboutToStop();
    m_task.cancel();
    m_queue.setLog(nullptr);
    m_station.reset();
    m_log.reset();
    m_overview = {};
    m_overviewRevision = -1;
    m_diagnosis = {};
    m_searchKey.clear();
    m_drafts.clear();
    for (QString* text : {&m_serial, &m_problem, &m_lastSaved}) {
        text->clear();
    }
    m_focusIsNew = false;
    m_job.reset();
    m_connection.close();
    publish();
}

void RepairController::fail(const QString& message) {
    (m_station ? m_diagnosis.notes.emplace_back() : m_problem) = message;
    emit messageRaised(Severity::Error, message);
    m_queue.clear();
    m_queue.resume();
    publish();
}

void RepairController::onPolled(bool hadError) {
    const PollResult& poll = m_connection.lastPoll();
    if (hadError || !poll.error.isEmpty()) {
        m_overviewRevision = -1;
    }
    if (!poll.error.isEmpty() || isBusy() || defersRefresh()) {
        return;
    }
    if (m_queue.hasUnconfirmedWrite()) {
        m_queue.resolveUnconfirmedWrite();
    } else if (m_station ? poll.revision != m_overviewRevision || poll.others != m_overviewOthers : hadError) {
        run();
    }
}

void RepairController::refresh() {
    // Whatever the log does next, the diagnosis must be that of the current fault.
    const auto searchAtTheEnd = qScopeGuard([this] { search(); });
    const bool isLost = m_connection.isLost();
    if (!isLost) {
        m_station->refresh();
    }
    const bool otherSerial = std::exchange(m_serial, m_station->serial()) != m_station->serial();
    if (otherSerial) {
        m_drafts.clear();
        m_lastSaved.clear();
        m_focusIsNew = true;
    }
    if (isLost) {
        return;
    }
    if (const qint64 revision = m_log->revision();
        otherSerial || revision != m_overviewRevision || m_connection.lastPoll().others != m_overviewOthers) {
        m_overview = {waitingBoards(*m_log, m_station->job()), m_station->panelBoards(),
                      heldAside(*m_log, m_station->job()),
                      m_serial.isEmpty() ? std::vector<Author>() : m_station->othersHere()};
        m_overviewRevision = revision;
        m_overviewOthers = m_connection.lastPoll().others;
    }
    if (const WorkedFault* current = fault(); current != nullptr && !m_drafts.contains(current->key)) {
        m_drafts.emplace(current->key, draftFrom(*m_log, *current));
    }
}

void RepairController::search() {
    const QByteArray key = searchKeyOf(*m_station);
    if (std::exchange(m_searchKey, key) == key) {
        return;
    }
    m_diagnosis = {};
    m_suspect = 0;
    m_suspectChosen = false;
    m_focusIsNew = true;
    if (fault() == nullptr) {
        return;
    }
    SearchOptions options{.state = m_station->settings().state};
    try {
        options = m_connection.isLost() ? options : m_station->searchOptions();
    } catch (const Error& error) {
        emit messageRaised(Severity::Error, error.message());
    }
    m_queue.pause();
    m_slowSearch.start(slowSearchMilliseconds);
    m_task.start([job = m_job, current = *fault(),
                  options](const Progress&) { return diagnose(*job, current, options); },
                 [this](Diagnosis diagnosis) {
                     m_diagnosis = std::move(diagnosis);
                     m_queue.resume();
                 });
}

void RepairController::publish() {
    m_slowSearch.stop();
    emit changed();
    if (std::exchange(m_focusIsNew, false)) {
        emit focusChanged();
    }
}

void RepairController::chooseSuspect(std::ptrdiff_t index) {
    if (const auto count = static_cast<std::ptrdiff_t>(m_diagnosis.suspectCount()); count > 0) {
        m_suspect = static_cast<std::size_t>((index % count + count) % count);
        m_suspectChosen = true;
        draft().placeChoice = PlaceChoice::Suspect;
        requestFocus();
    }
}

void RepairController::stepSuspect(int step) {
    const bool shown = !isMeasuring() && draft().placeChoice != PlaceChoice::Marked;
    chooseSuspect(static_cast<std::ptrdiff_t>(m_suspect) + (shown ? step : 0));
}

std::optional<ConfirmedPlace> RepairController::draftPlace() {
    if (draft().placeChoice == PlaceChoice::Marked) {
        return draft().marked;
    }
    // A suspect that was never shown cannot have been confirmed.
    return draft().placeChoice == PlaceChoice::Suspect && !isMeasuring() ? m_diagnosis.placeOf(m_suspect)
                                                                         : std::nullopt;
}

void RepairController::setAuthor(const Author& author) {
    m_author = author;
    run([this](Station& station) { station.log().setAuthor(m_author); });
}

void RepairController::answer(bool reaches) {
    record([this, reaches](Station& station) {
        if (m_diagnosis.opens && m_diagnosis.opens->nextProbe) {
            station.answer(m_diagnosis.opens->nextProbe->point, reaches);
            m_lastSaved = reaches ? Tr::tr("Saved: continuity.") : Tr::tr("Saved: no continuity.");
        }
    });
}

void RepairController::decide(Outcome outcome) {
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
        m_queue.clear();
        emit questionRaised({fault()->key, decision, warnings});
    });
}

void RepairController::confirm(const VerdictQuestion& question, Outcome outcome) {
    record([this, question, outcome](Station&) {
        if (fault() == nullptr || fault()->key != question.fault) {
            throw Error(Tr::tr("The board has been tested again in the meantime."));
        }
        Decision decision = question.decision;
        decision.outcome = outcome;
        commit(decision);
    });
}

void RepairController::commit(const Decision& decision) {
    const FaultKey key = fault()->key;
    const QString subject = subjectOf(*m_station->job().job, fault()->report, fault()->placed);
    m_station->decide(decision);
    m_drafts.erase(key);
    m_lastSaved = Tr::tr("Saved: %1, %2.").arg(titleOf(decision.outcome), subject);
}

void RepairController::undo() {
    record([this](Station& station) {
        if (station.canUndo()) {
            station.undo();
            m_lastSaved = Tr::tr("The last step was taken back.");
        }
    });
}

void RepairController::undoVerdict() {
    record([this](Station& station) {
        if (fault() != nullptr && fault()->verdict) {
            station.undoVerdict();
            m_lastSaved = Tr::tr("The verdict was taken back.");
        }
    });
}

} // namespace coppertrace
