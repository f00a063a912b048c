#include "core/repair/station/repair_controller.h"

#include "core/base/tr.h"

#include <QScopeGuard>

namespace coppertrace {
namespace {

// A quicker search shows nothing until it is done, so that the panes do not flicker.
constexpr int slowSearchMilliseconds = 200;

// It leaves out the places confirmed on other boards: another bench's verdict must not reorder the suspects under the
// user's hand.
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

// Below this, a place that the technician did not choose would be wrong too often to be worth recording.
constexpr double dominantLikelihood = 0.8;

double likelihoodOfSuspect(const Diagnosis& diagnosis, std::size_t suspect) {
    if (suspect >= diagnosis.suspectCount()) {
        return 1; // The tester named the part or the point.
    }
    return diagnosis.shorts ? diagnosis.shorts->suspects[suspect].likelihood
                            : diagnosis.opens->suspects[suspect].likelihood;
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

void RepairController::scan(const QString& serial, Step otherwise) {
    const auto open = [this, serial, otherwise = std::move(otherwise)] {
        emit messageOutdated();
        requestFocus();
        // Whatever goes wrong, the last board's faults must not pass for this one's.
        auto closeLastBoard = qScopeGuard([this] { m_station->closeSerial(); });
        m_station->refresh();
        if (m_station->openSerial(serial)) {
            closeLastBoard.dismiss();
        } else {
            otherwise(*m_station);
        }
    };
    if (ensureStarted()) {
        m_queue.addRead(open, Tr::tr("%1 was not opened. Scan it again.").arg(serial));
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
    m_drafts.useLog(source->location);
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
    m_queue.dropSteps(Severity::Error, message);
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
        m_drafts.eraseUnedited();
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
    if (fault() != nullptr) {
        m_drafts.prepare(*m_log, *fault());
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
    m_task.start(
        [job = m_job, current = *fault(), options](const Progress&) { return diagnose(*job, current, options); },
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
    const bool isCertainEnough = m_suspectChosen || likelihoodOfSuspect(m_diagnosis, m_suspect) >= dominantLikelihood;
    return draft().placeChoice == PlaceChoice::Suspect && !isMeasuring() && isCertainEnough
               ? m_diagnosis.placeOf(m_suspect)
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
        Decision decision{
            .outcome = outcome, .cause = draft().cause, .note = draft().note.trimmed(), .photo = draft().photo};
        if (outcome == Outcome::Repaired || outcome == Outcome::Scrap) {
            decision.place = draftPlace();
            decision.placeChosen =
                draft().placeChoice == PlaceChoice::Marked || m_suspectChosen || m_diagnosis.suspectCount() == 0;
        }
        const bool addsPlace = decision.place && decision.placeChosen && draft().placeChoice == PlaceChoice::Suspect;
        if (!fault()->isOpen() && fault()->verdict->decision.outcome == outcome && !addsPlace &&
            !m_drafts.isEdited(fault()->key)) {
            m_lastSaved = Tr::tr("This verdict is already saved.");
        } else if (const std::optional<VerdictQuestion> question = questionBefore(station, decision)) {
            m_queue.dropSteps(Severity::Warning);
            emit questionRaised(*question);
        } else {
            commit(decision);
        }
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

void RepairController::withdraw(FaultKey entry) {
    record([this, entry](Station& station) {
        if (station.canWithdraw() && fault()->key == entry) {
            station.withdraw();
            emit messageRaised(Severity::Note, Tr::tr("The fault that was entered by hand is withdrawn."));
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
