#pragma once

#include "core/base/background_task.h"
#include "core/repair/intake/import.h"
#include "core/repair/records/serials.h"
#include "core/repair/station/diagnosis.h"
#include "core/repair/station/job_log.h"
#include "core/repair/station/key_burst.h"
#include "core/repair/station/station.h"
#include "core/repair/station/step_queue.h"
#include "core/repair/station/verdict_draft.h"
#include "core/repair/station/verdict_question.h"

namespace coppertrace {

// What the log holds around the open serial.
struct StationOverview {
    std::vector<WaitingBoard> waiting;
    std::vector<WaitingBoard> awaitingRetest;
    std::vector<BoardRecord> panel;
    std::vector<HeldGroup> held;
    std::vector<Author> others;
};

// Drives a Station for a technician, with no window. It opens the log on first use, searches for the current fault on
// another thread, and keeps the technician's steps in order meanwhile.
class RepairController : public QObject {
    Q_OBJECT

public:
    using Step = std::function<void(Station&)>;
    // Gives nothing while no job is open. It may throw an Error.
    using JobSource = std::function<std::optional<JobLog>()>;

    RepairController(JobSource source, Author author);
    ~RepairController() override;

    // Runs the step once the log is open and no search is under way. What it throws becomes a message.
    void run(Step step = {});
    // The same for a step that writes: where it throws, the message says that nothing was saved.
    void record(Step step);
    // Opens the serial. Where this job has none, no board stays open and `otherwise` runs.
    void scan(const Scan& scan, Step otherwise);
    // Lets go of the job and its log. The next step opens whatever the source gives then.
    void stop();
    [[nodiscard]] bool isBusy() const { return m_task.isRunning() || !m_queue.isEmpty(); }
    [[nodiscard]] ConnectionState connection() const { return m_connection.state(); }

    // Null until the log is open.
    [[nodiscard]] const Station* station() const { return m_station.get(); }
    [[nodiscard]] const WorkedFault* fault() const { return m_station ? m_station->current() : nullptr; }
    [[nodiscard]] const Diagnosis& diagnosis() const { return m_diagnosis; }
    [[nodiscard]] const StationOverview& overview() const { return m_overview; }
    // Why the log did not open.
    [[nodiscard]] const QString& problem() const { return m_problem; }
    // The last thing that reached the disk, in words.
    [[nodiscard]] const QString& lastSaved() const { return m_lastSaved; }

    // While this is true, the diagnosis is empty, or is that of the same fault before the last step.
    [[nodiscard]] bool isSearching() const { return m_task.isRunning(); }
    [[nodiscard]] FaultFocus focus() const { return m_focus; }
    // Whether an open shows the next point to check for continuity.
    [[nodiscard]] bool isMeasuring() const {
        return m_diagnosis.opens && m_diagnosis.opens->nextProbe && !m_focus.isPlace();
    }
    // For use inside a step. These two ignore a place that the diagnosis does not have.
    void setFocus(FaultFocus focus);
    void stepFocus(int step);
    // Makes the step that is running end in focusChanged().
    void requestFocus() { m_focusIsNew = true; }
    void cancelFocusRequest() { m_focusIsNew = false; }

    [[nodiscard]] VerdictDraft& draft() { return m_drafts.of(fault() != nullptr ? fault()->key : FaultKey()); }
    // What the next verdict records: a place that the technician chose, or the one look that dominates.
    [[nodiscard]] std::optional<ConfirmedPlace> draftPlace();

    // Answers the question that is shown: whether there is continuity, or whether the defect is at this place.
    void answer(bool yes);
    // Refused unless that fault is still the current one.
    void addReading(FaultKey measured, const MeterReading& reading);
    void undoReading();
    void setPartCleared(PartId part, bool cleared);
    // It holds from the next step on. The copper's thickness is taken from the job.
    void setMeterChoice(const MeterChoice& meter) { m_meter = meter; }
    [[nodiscard]] const MeterChoice& meterChoice() const { return m_meter; }

    // Ends in questionRaised(), with nothing recorded, where it needs confirming: see questionBefore().
    void decide(Outcome outcome);
    void confirm(const VerdictQuestion& question, Outcome outcome);
    void undo();
    void undoVerdict();
    // Takes back a fault that was entered by hand, if it is still the current one.
    void withdraw(FaultKey entry);

    [[nodiscard]] const Author& author() const { return m_author; }
    void setAuthor(const Author& author);

signals:
    void started();
    void aboutToStop();
    void changed();
    // There is another place on the board to look at.
    void focusChanged();
    void questionRaised(const coppertrace::VerdictQuestion& question);
    void messageRaised(coppertrace::Severity severity, const QString& text);
    void messageOutdated();

protected:
    // While this is true, other stations' changes are not read, so that nothing moves under an open dialog.
    [[nodiscard]] virtual bool defersRefresh() const { return false; }

private:
    [[nodiscard]] bool ensureStarted();
    void openStation(const JobLog& source, LoggedJob logged);
    void fail(const QString& message);
    void onPolled(bool hadError);
    void refresh();
    void search();
    void ruleOutFocus(Station& station);
    void publish();
    void commit(const Decision& decision);

    JobSource m_source;
    Author m_author;
    std::shared_ptr<const Job> m_job;
    LogConnection m_connection;
    StepQueue m_queue{m_connection};
    std::unique_ptr<RepairLog> m_log;
    std::unique_ptr<Station> m_station;

    StationOverview m_overview;
    qint64 m_overviewRevision = -1;
    QStringList m_overviewOthers;
    QString m_serial;
    Diagnosis m_diagnosis;
    QByteArray m_searchKey; // what the diagnosis depends on
    QByteArray m_faultKey;  // the part of that which tells one fault from another
    MeterChoice m_meter;
    FaultFocus m_focus;
    std::optional<FaultFocus::Kind> m_tickedOff; // the next diagnosis goes on with the next of this kind
    bool m_focusIsNew = false;
    VerdictDrafts m_drafts;

    QString m_problem;
    QString m_lastSaved;
    QTimer m_slowSearch;
    BackgroundTask m_task;
};

} // namespace coppertrace
