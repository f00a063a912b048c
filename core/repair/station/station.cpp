#include "core/repair/station/station.h"

#include "core/repair/intake/import.h"
#include "core/repair/records/recording.h"
#include "core/repair/records/serials.h"
#include "core/store/database.h"

namespace coppertrace {

namespace {

// Puts what was done on a hand entry that is not saved yet after everything in the log.
constexpr qint64 unsavedRevision = qint64(1) << 60;

// The field that PlacedFault::names has at this index.
QString& nameAt(ReportedFault& fault, std::size_t index) {
    for (FaultEnd& end : fault.ends) {
        for (QString* name : {&end.net, &end.point}) {
            if (!name->isEmpty() && index-- == 0) {
                return *name;
            }
        }
    }
    return fault.part;
}

} // namespace

struct Station::Action {
    qint64 revision = 0;
    FaultKey fault;
    VerdictKey verdict;
    AnswerKey answer;
    StepKey step;
};

Station::Station(RepairLog& log, LoggedJob job) : m_log(log), m_job(std::move(job)) {
    releaseHeld(m_log, m_job);
    load({});
}

bool Station::openSerial(const QString& serial) {
    const bool hasHandEntry = !m_unsaved.empty() && serialKey(serial) == serialKey(m_serial);
    if (!hasHandEntry && attemptsOf(m_log, m_job, serial).empty()) {
        return false;
    }
    load(serial);
    const auto first = std::ranges::find_if(m_faults, [this](const WorkedFault& fault) { return needsWork(fault); });
    select(first == m_faults.end() ? 0 : static_cast<std::size_t>(first - m_faults.begin()));
    return true;
}

void Station::closeSerial() {
    // Without the log, so that no board stays on show because the connection is lost.
    m_serial.clear();
    m_boards.clear();
    m_faults.clear();
    m_unsaved.clear();
    select(0);
}

bool Station::resume() {
    const std::optional<Bookmark> bookmark = lastBookmark(m_log);
    if (!bookmark || bookmark->job != m_job.key() || !openSerial(bookmark->serial)) {
        return false;
    }
    selectKey(bookmark->fault);
    return true;
}

bool Station::refresh() {
    if (m_placeIsUnsent) {
        markPlace();
    }
    if (m_log.revision() == m_revision) {
        return false;
    }
    releaseHeld(m_log, m_job);
    reload();
    return true;
}

std::vector<BoardRecord> Station::panelBoards() const {
    return m_serial.isEmpty()
               ? std::vector<BoardRecord>()
               : boardRecords(m_log, m_job, attemptsOnPanelOf(m_log, m_job, m_serial), m_settings.images);
}

bool Station::isFinished() const {
    return std::ranges::none_of(m_faults, [this](const WorkedFault& fault) { return needsWork(fault); });
}

std::vector<Author> Station::othersHere() const {
    std::vector<Author> others;
    for (const Bookmark& bookmark : otherStations(m_log)) {
        if (bookmark.job == m_job.key() && serialKey(bookmark.serial) == serialKey(m_serial)) {
            others.push_back(bookmark.stamp.author);
        }
    }
    return others;
}

const WorkedFault* Station::current() const {
    return m_current < m_faults.size() ? &m_faults[m_current] : nullptr;
}

void Station::select(std::size_t index) {
    m_current = index < m_faults.size() ? index : 0;
    m_selectedAt = QDateTime::currentDateTimeUtc();
    markPlace();
}

void Station::selectNext() {
    select(m_current + 1);
}

void Station::selectPrevious() {
    select((m_current == 0 ? m_faults.size() : m_current) - 1);
}

SearchOptions Station::searchOptions() const {
    SearchOptions options{.state = m_settings.state};
    if (const WorkedFault* fault = current(); fault != nullptr && fault->placed.isPlaced()) {
        options.confirmed =
            confirmedPlaces(m_log, frameOf(*fault), fault->report.kind, fault->placed.nets, fault->attempt.board);
    }
    return options;
}

void Station::answer(PointId point, bool reaches) {
    if (WorkedFault* unsaved = currentUnsaved()) {
        --m_unsavedKeys;
        unsaved->answers.push_back({{m_unsavedKeys}, point, reaches, stampNow(), unsavedRevision - m_unsavedKeys});
        m_faults[m_current] = *unsaved;
    } else if (const WorkedFault* fault = current()) {
        recordAnswer(m_log, frameOf(*fault), fault->key, point, reaches);
        showSaved();
    }
}

void Station::addStep(const SearchStep& step) {
    if (WorkedFault* unsaved = currentUnsaved()) {
        --m_unsavedKeys;
        unsaved->steps.push_back({step, {m_unsavedKeys}, stampNow(), unsavedRevision - m_unsavedKeys});
        m_faults[m_current] = *unsaved;
    } else if (const WorkedFault* fault = current()) {
        Change change(m_log);
        recordStep(change, frameOf(*fault), fault->key, step);
        change.commit();
        showSaved();
    }
}

void Station::removeStep(StepKey step) {
    if (step.value > 0) {
        undoStep(m_log, step);
        showSaved();
    } else if (WorkedFault* unsaved = currentUnsaved()) {
        std::erase_if(unsaved->steps, [step](const LoggedStep& each) { return each.key == step; });
        m_faults[m_current] = *unsaved;
    }
}

QStringList Station::warningsFor(const Decision& decision) const {
    const WorkedFault* fault = current();
    return fault == nullptr
               ? QStringList()
               : limitWarnings(m_settings.limits, boardOf(*fault), *fault, decision, m_job.job->layerCount());
}

void Station::decide(Decision decision) {
    const WorkedFault* fault = current();
    if (fault == nullptr) {
        return;
    }
    decision.startedAt = decision.startedAt.isValid() ? decision.startedAt : m_selectedAt;
    try {
        if (fault->isSaved()) {
            recordVerdict(m_log, frameOf(*fault), fault->key, decision,
                          fault->verdict ? fault->verdict->key : VerdictKey());
        } else {
            const FaultKey saved = saveHandEntry(m_log, m_job, frameOf(*fault), *fault, decision);
            std::erase_if(m_unsaved, [fault](const WorkedFault& each) { return each.key == fault->key; });
            m_faults[m_current].key = saved;
        }
    } catch (const LogError&) {
        throw;
    } catch (const Error&) {
        reload();
        throw;
    }
    if (!showSaved()) {
        return;
    }
    for (std::size_t step = 1; step < m_faults.size(); ++step) {
        const std::size_t index = (m_current + step) % m_faults.size();
        if (!m_faults[index].verdict && needsWork(m_faults[index])) {
            select(index);
            return;
        }
    }
    select(m_current);
}

void Station::correctName(std::size_t name, const QString& replacement) {
    const WorkedFault* fault = current();
    if (fault == nullptr || !fault->isSaved() || fault->image.shown == nullptr || name >= fault->placed.names.size() ||
        replacement.trimmed().isEmpty()) {
        return;
    }
    const Image& image = *fault->image.shown;
    ReportedFault report = fault->report;
    nameAt(report, name) = replacement.trimmed();
    report.doubt.clear();
    std::vector<NameMatch> names = fault->placed.names;
    names[name] = matchNames(*m_job.job, image, report, m_settings.pins)[name];
    correctFault(m_log, m_job, fault->key, report, placeFault(*m_job.job, image, report, std::move(names)));
    showSaved();
}

bool Station::canUndo() const {
    return latestAction().has_value();
}

void Station::undo() {
    const std::optional<Action> action = latestAction();
    if (!action) {
        return;
    }
    if (action->fault.value < 0) {
        selectKey(action->fault);
        std::erase_if(currentUnsaved()->answers, [&](const LoggedAnswer& each) { return each.key == action->answer; });
        removeStep(action->step);
        return;
    }
    if (action->verdict) {
        coppertrace::undoVerdict(m_log, action->verdict);
    } else if (action->step) {
        undoStep(m_log, action->step);
    } else {
        undoAnswer(m_log, action->answer);
    }
    showSaved();
    selectKey(action->fault);
}

void Station::undoVerdict() {
    if (const WorkedFault* fault = current(); fault != nullptr && fault->verdict) {
        coppertrace::undoVerdict(m_log, fault->verdict->key);
        showSaved();
    }
}

void Station::addFault(const QString& serial, const Image& image, FaultKind kind, const std::vector<PickedEnd>& ends) {
    WorkedFault fault = makeHandEntry(m_job, serial, image, kind, ends);
    fault.key = {--m_unsavedKeys};
    const QString named = fault.attempt.serial;
    m_unsaved.push_back(std::move(fault));
    try {
        load(named);
    } catch (const Error&) {
        m_unsaved.pop_back();
        throw;
    }
    selectKey({m_unsavedKeys});
}

bool Station::canWithdraw() const {
    return current() != nullptr && current()->byHand;
}

void Station::withdraw() {
    if (!canWithdraw()) {
        return;
    }
    const FaultKey fault = current()->key;
    if (current()->isSaved()) {
        withdrawFault(m_log, fault);
    }
    std::erase_if(m_unsaved, [fault](const WorkedFault& each) { return each.key == fault; });
    m_faults.erase(m_faults.begin() + static_cast<std::ptrdiff_t>(m_current));
    showSaved();
    select(0);
}

void Station::load(const QString& serial) {
    // The revision first, so that a change made meanwhile is noticed next time.
    const qint64 revision = m_log.revision();
    JobSettings settings = settingsOf(m_log, m_job);
    std::vector<BoardRecord> boards = boardRecords(m_log, m_job, attemptsOf(m_log, m_job, serial), settings.images);
    std::vector<WorkedFault> faults;
    for (const BoardRecord& board : boards) {
        std::ranges::move(workListOf(m_log, m_job, board, settings.images), std::back_inserter(faults));
    }
    m_revision = revision;
    m_settings = std::move(settings);
    m_serial = boards.empty() ? QString() : boards.front().latest().serial;
    m_boards = std::move(boards);
    m_faults = std::move(faults);
    showUnsaved(serial);
}

void Station::showUnsaved(const QString& serial) {
    std::erase_if(m_unsaved,
                  [&](const WorkedFault& fault) { return serialKey(fault.attempt.serial) != serialKey(serial); });
    for (WorkedFault& fault : m_unsaved) {
        auto board =
            std::ranges::find(m_boards, fault.image.shown, [](const BoardRecord& each) { return each.image.shown; });
        if (board == m_boards.end()) {
            fault.attempt.board = {fault.key.value};
            board = m_boards.insert(board, {{fault.attempt}, fault.image, BoardStatus::Failed});
        }
        fault.attempt.board = board->latest().board;
        m_serial = m_serial.isEmpty() ? fault.attempt.serial : m_serial;
        m_faults.push_back(fault);
    }
}

WorkedFault* Station::currentUnsaved() {
    const auto found =
        std::ranges::find(m_unsaved, current() != nullptr ? current()->key : FaultKey(), &WorkedFault::key);
    return found == m_unsaved.end() ? nullptr : &*found;
}

Stamp Station::stampNow() const {
    return {m_log.author(), QDateTime::currentDateTimeUtc()};
}

void Station::reload() {
    const FaultKey inHand = current() != nullptr ? current()->key : FaultKey();
    load(m_serial);
    const auto found = std::ranges::find(m_faults, inHand, &WorkedFault::key);
    m_current = found == m_faults.end() ? 0 : static_cast<std::size_t>(found - m_faults.begin());
}

// A connection lost just after a change must not make it look unsaved. The next refresh() shows it.
bool Station::showSaved() {
    try {
        reload();
        return true;
    } catch (const ConnectionLost&) {
        return false;
    }
}

void Station::selectKey(FaultKey fault) {
    const auto found = std::ranges::find(m_faults, fault, &WorkedFault::key);
    if (found != m_faults.end()) {
        select(static_cast<std::size_t>(found - m_faults.begin()));
    }
}

void Station::markPlace() {
    m_placeIsUnsent = false;
    if (current() != nullptr && !current()->isSaved()) {
        return;
    }
    try {
        saveBookmark(m_log, {m_job.key(), m_serial, current() != nullptr ? current()->key : FaultKey()});
    } catch (const ConnectionLost&) {
        m_placeIsUnsent = true;
    } catch (const LogError&) {
        // A log that cannot be written can still be looked through.
        return;
    }
}

const BoardRecord& Station::boardOf(const WorkedFault& fault) const {
    return *std::ranges::find(m_boards, fault.attempt.board,
                              [](const BoardRecord& board) { return board.latest().board; });
}

const BoardFrame& Station::frameOf(const WorkedFault& fault) const {
    const BoardFrame* frame = m_job.frameOf(*m_job.job->image(fault.placed.image));
    return frame != nullptr ? *frame : *m_job.frameOf(m_job.job->primaryImage());
}

bool Station::needsWork(const WorkedFault& fault) const {
    return fault.isOpen() && boardOf(fault).status != BoardStatus::Scrapped;
}

std::optional<Station::Action> Station::latestAction() const {
    std::optional<Action> latest;
    const auto consider = [&](const Stamp& stamp, const Action& action) {
        if (stamp.author.station == m_log.author().station && (!latest || action.revision > latest->revision)) {
            latest = action;
        }
    };
    for (const WorkedFault& fault : m_faults) {
        if (fault.verdict) {
            consider(fault.verdict->stamp, {fault.verdict->revision, fault.key, fault.verdict->key, {}});
        }
        for (const LoggedAnswer& answer : fault.answers) {
            consider(answer.stamp, {answer.revision, fault.key, {}, answer.key});
        }
        for (const LoggedStep& step : fault.steps) {
            consider(step.stamp, {step.revision, fault.key, {}, {}, step.key});
        }
    }
    return latest;
}

} // namespace coppertrace
