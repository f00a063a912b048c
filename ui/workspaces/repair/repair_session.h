#pragma once

#include "core/repair/intake/import.h"
#include "core/repair/records/serials.h"
#include "core/repair/station/diagnosis.h"
#include "core/repair/station/log_monitor.h"
#include "core/repair/station/station.h"
#include "ui/widgets/background_task.h"
#include "ui/workbench/workspace.h"

#include <QTimer>

#include <deque>

class QDialog;

namespace coppertrace {

enum class PlaceChoice : std::uint8_t { Suspect, Marked, Unknown };

// What the next verdict on one fault will say, besides its outcome.
struct VerdictDraft {
    QString cause;
    QString note;
    QByteArray photo;
    PlaceChoice placeChoice = PlaceChoice::Suspect;
    ConfirmedPlace marked;
};

// What the log holds around the open serial.
struct StationOverview {
    std::vector<WaitingBoard> waiting;
    std::vector<BoardRecord> panel;
    std::vector<HeldGroup> held;
    std::vector<Author> others;
};

// The window's hold on a Station. It opens the log on first use, searches off the GUI thread, and keeps the
// user's steps in order meanwhile.
class RepairSession : public QObject {
    Q_OBJECT

public:
    using Step = std::function<void(Station&)>;
    enum class Connection : std::uint8_t { Local, Connected, Waiting, Lost };

    explicit RepairSession(const Workbench& bench);
    ~RepairSession() override;

    [[nodiscard]] const Workbench& bench() const { return m_bench; }

    // Runs the step once the log is open and no search is under way, and shows what it changed or what it threw.
    void run(Step step = {});
    // The same for a step that writes: where it throws, the user is told that nothing was saved.
    void record(Step step);
    [[nodiscard]] bool isBusy() const { return m_task.isRunning() || !m_steps.empty(); }
    [[nodiscard]] Connection connection() const;

    // Null until the log is open.
    [[nodiscard]] const Station* station() const { return m_station.get(); }
    [[nodiscard]] const WorkedFault* fault() const { return m_station ? m_station->current() : nullptr; }
    [[nodiscard]] const Diagnosis& diagnosis() const { return m_diagnosis; }
    [[nodiscard]] const StationOverview& overview() const { return m_overview; }
    // Why the log did not open.
    [[nodiscard]] const QString& problem() const { return m_problem; }
    // The last thing that reached the disk, in words.
    [[nodiscard]] const QString& receipt() const { return m_receipt; }

    [[nodiscard]] std::size_t suspect() const { return m_suspect; }
    // Whether an open shows the next point to measure, and no one suspect.
    [[nodiscard]] bool isMeasuring() const {
        return m_diagnosis.opens && m_diagnosis.opens->nextProbe && !m_suspectChosen;
    }
    // Goes round.
    void chooseSuspect(std::ptrdiff_t index);
    // While an open shows where to measure, the first step goes to the first suspect.
    void stepSuspect(int step);
    // Has the step that is running end in focusChanged().
    void aimAgain() { m_wantsAim = true; }

    [[nodiscard]] VerdictDraft& draft() { return m_drafts[fault() != nullptr ? fault()->key : FaultKey()]; }
    [[nodiscard]] std::optional<ConfirmedPlace> draftPlace();

    void answer(bool reaches);
    // Asks first where it would pass one of the job's limits.
    void decide(Outcome outcome);
    void undo();
    void undoVerdict();

    [[nodiscard]] Author author() const;
    void setOperator(const QString& name);

    // In the banner, until the user's next step.
    void showMessage(Severity severity, const QString& text, const QString& button = {},
                     std::function<void()> onButton = {});
    void takeBackMessage();
    // Takes it over and shows it. It closes when the job changes, and the log is not read again under it.
    void present(QDialog* dialog);

signals:
    void started();
    void aboutToStop();
    void changed();
    // There is another place to look at.
    void focusChanged();

private:
    struct QueuedStep {
        Step run;
        bool writes = false;
        bool cleared = false; // the server has just answered
    };

    void enqueue(QueuedStep step);
    void start();
    void stop();
    void fail(const QString& message);
    void runSteps();
    void catchUp();
    void search();
    void publish();
    void commit(const Decision& decision);

    void watch(const LogLocation& location);
    void check();
    void onChecked(const QString& trouble);
    void onLooked(const PollResult& poll);
    void refuse(const QString& cause);
    void resolveCommit(const Station& station);

    Workbench m_bench;
    QString m_stationName;
    // For a server that falls silent in the very middle of a step.
    ScopedQueryTimeout m_patience{std::chrono::seconds(2)};
    std::unique_ptr<RepairLog> m_log;
    std::unique_ptr<Station> m_station;
    std::deque<QueuedStep> m_steps;
    bool m_stepping = false;

    std::unique_ptr<LogMonitor> m_monitor;
    PollResult m_pulse;
    bool m_onServer = false;
    bool m_checking = false;
    bool m_checkIsForWriting = false;
    bool m_lastWasRefused = false;
    std::optional<CommitToken> m_unconfirmed;
    QTimer m_slowCheck;

    StationOverview m_overview;
    qint64 m_overviewRevision = -1;
    QStringList m_overviewOthers;
    QString m_serial;
    Diagnosis m_diagnosis;
    QByteArray m_searched; // what the diagnosis depends on
    std::size_t m_suspect = 0;
    bool m_suspectChosen = false;
    bool m_wantsAim = false;
    std::map<FaultKey, VerdictDraft> m_drafts;

    QString m_problem;
    QString m_receipt;
    QString m_told;
    QTimer m_slowSearch;
    BackgroundTask m_task;
};

} // namespace coppertrace
