#include "core/repair/station/repair_controller.h"

#include "core/analysis/meter/reading_text.h"
#include "core/base/readable_name.h"
#include "core/base/tr.h"

#include <QScopeGuard>

namespace coppertrace {
namespace {

// A quicker search shows nothing until it is done, so that the panes do not flicker.
constexpr int slowSearchMilliseconds = 200;

QByteArray faultKeyOf(const WorkedFault* fault) {
    return fault == nullptr ? QByteArray()
                            : fingerprintOf(fault->report) + ' ' + QByteArray::number(fault->key.value) + ' ' +
                                  QByteArray::number(fault->placed.image);
}

// It leaves out the places confirmed on other boards: another bench's verdict must not reorder the suspects under the
// user's hand.
QByteArray searchKeyOf(const Station& station, const MeterChoice& meter) {
    const WorkedFault* fault = station.current();
    if (fault == nullptr) {
        return {};
    }
    std::vector<qint64> numbers{static_cast<qint64>(station.settings().state),
                                fault->answers.empty() ? qint64() : fault->answers.back().key.value,
                                meter.inUse ? 1 : 0, static_cast<qint64>(meter.mode),
                                meter.copperThickness.nanometres()};
    for (const LoggedStep& step : fault->steps) {
        numbers.push_back(step.key.value);
    }
    QByteArray key = faultKeyOf(fault) + ' ' + QByteArray::number(meter.resolution.value_or(0));
    for (const qint64 number : numbers) {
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

void RepairController::scan(const Scan& scan, Step otherwise) {
    const auto open = [this, codes = scan.longerCodes + QStringList(scan.code), otherwise = std::move(otherwise)] {
        emit messageOutdated();
        requestFocus();
        // Whatever goes wrong, the last board's faults must not pass for this one's.
        auto closeLastBoard = qScopeGuard([this] { m_station->closeSerial(); });
        m_station->refresh();
        if (std::ranges::any_of(codes, [this](const QString& code) { return m_station->openSerial(code); })) {
            closeLastBoard.dismiss();
        } else {
            otherwise(*m_station);
        }
    };
    if (ensureStarted()) {
        m_queue.addRead(open, Tr::tr("%1 was not opened. Scan it again.").arg(scan.code));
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
    m_focus = {};
    m_searchKey.clear();
    m_faultKey.clear();
    for (QString* text : {&m_serial, &m_problem, &m_lastSaved}) {
        text->clear();
    }
    m_focusIsNew = false;
    m_job.reset();
    m_connection.close();
    publish();
}

void RepairController::fail(const QString& message) {
    m_diagnosis = {};
    m_focus = {};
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
        m_overview = {waitingBoards(*m_log, m_station->job()), boardsAwaitingRetest(*m_log, m_station->job()),
                      m_station->panelBoards(), heldAside(*m_log, m_station->job()),
                      m_serial.isEmpty() ? std::vector<Author>() : m_station->othersHere()};
        m_overviewRevision = revision;
        m_overviewOthers = m_connection.lastPoll().others;
    }
    if (fault() != nullptr) {
        m_drafts.prepare(*m_log, *fault());
    }
}

void RepairController::search() {
    m_meter.copperThickness = m_station->settings().copperThickness;
    const QByteArray key = searchKeyOf(*m_station, m_meter);
    const std::optional<FaultFocus::Kind> tickedOff = std::exchange(m_tickedOff, std::nullopt);
    if (std::exchange(m_searchKey, key) == key) {
        return;
    }
    // The same fault stays on the screen while it is searched again.
    if (const QByteArray faultKey = faultKeyOf(fault()); std::exchange(m_faultKey, faultKey) != faultKey) {
        m_diagnosis = {};
        m_focus = {};
    }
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
    m_task.start([job = m_job, current = *fault(), options,
                  meter = m_meter](const Progress&) { return diagnose(*job, current, options, meter); },
                 [this, tickedOff](Diagnosis diagnosis) {
                     m_diagnosis = std::move(diagnosis);
                     m_focus = tickedOff ? m_diagnosis.firstOf(*tickedOff) : m_diagnosis.firstFocus();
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

void RepairController::setFocus(FaultFocus focus) {
    if (m_diagnosis.has(focus)) {
        m_focus = focus;
        draft().placeChoice = PlaceChoice::Suspect;
        requestFocus();
    }
}

void RepairController::stepFocus(int step) {
    // A marked place hides the focus, so the first step only brings that back.
    setFocus(draft().placeChoice == PlaceChoice::Marked ? m_focus : m_diagnosis.stepped(m_focus, step));
}

std::optional<ConfirmedPlace> RepairController::draftPlace() {
    if (draft().placeChoice == PlaceChoice::Marked) {
        return draft().marked;
    }
    return draft().placeChoice == PlaceChoice::Suspect ? m_diagnosis.placeToRecord(m_focus) : std::nullopt;
}

void RepairController::setAuthor(const Author& author) {
    m_author = author;
    run([this](Station& station) { station.log().setAuthor(m_author); });
}

void RepairController::answer(bool yes) {
    record([this, yes](Station& station) {
        if (fault() == nullptr || !fault()->isOpen() || draft().placeChoice == PlaceChoice::Marked) {
            return;
        }
        if (isMeasuring()) {
            const ProbeAnswer given = m_diagnosis.opens->answerFor(yes);
            station.answer(given.point, given.reaches);
            m_lastSaved = yes ? Tr::tr("Saved: continuity.") : Tr::tr("Saved: no continuity.");
        } else if (m_focus.isPlace() && yes) {
            m_focus.found = !m_focus.found || draft().placeChoice == PlaceChoice::Unknown;
            draft().placeChoice = PlaceChoice::Suspect;
        } else if (m_focus.isPlace()) {
            ruleOutFocus(station);
        }
    });
}

// One suspect cannot be ticked off alone, since a look takes in its neighbours too. That only goes on to the next.
void RepairController::ruleOutFocus(Station& station) {
    if (m_focus.kind == FaultFocus::Kind::Look) {
        const Look& look = m_diagnosis.looks()[m_focus.index];
        station.addStep({.kind = StepKind::LookRuledOut, .place = ConfirmedPlace{look.layer, look.centre}});
    } else if (m_focus.kind == FaultFocus::Kind::Part && !m_diagnosis.parts()[m_focus.index].cleared) {
        station.addStep({.kind = StepKind::PartRuledOut, .part = m_diagnosis.parts()[m_focus.index].part});
    } else {
        stepFocus(1);
        return;
    }
    m_tickedOff = m_focus.kind;
    m_lastSaved = Tr::tr("Saved: not here.");
}

void RepairController::addReading(FaultKey measured, const MeterReading& reading) {
    record([this, measured, reading](Station& station) {
        if (fault() == nullptr || fault()->key != measured) {
            throw Error(Tr::tr("The reading was for another fault."));
        }
        station.addStep(stepOf(reading));
        m_lastSaved = Tr::tr("Saved: %1.").arg(readingText(reading.value, reading.kind));
    });
}

void RepairController::undoReading() {
    record([this](Station& station) {
        const std::vector<LoggedStep> steps = fault() != nullptr ? fault()->steps : std::vector<LoggedStep>();
        const auto last =
            std::find_if(steps.rbegin(), steps.rend(), [](const LoggedStep& step) { return bool(step.a); });
        if (last != steps.rend()) {
            station.removeStep(last->key);
            m_lastSaved = Tr::tr("The last reading was taken back.");
        }
    });
}

void RepairController::setPartCleared(PartId part, bool cleared) {
    record([this, part, cleared](Station& station) {
        if (fault() == nullptr) {
            return;
        }
        const auto tick = std::ranges::find(fault()->steps, part, &LoggedStep::part);
        if (cleared && tick == fault()->steps.end()) {
            station.addStep({.kind = StepKind::PartRuledOut, .part = part});
        } else if (!cleared && tick != fault()->steps.end()) {
            station.removeStep(tick->key);
        }
        m_tickedOff = FaultFocus::Kind::Part;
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
                draft().placeChoice == PlaceChoice::Marked || m_focus.found || m_diagnosis.suspectCount() == 0;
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
    const QString subject = readableName(subjectOf(*m_station->job().job, fault()->report, fault()->placed));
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
