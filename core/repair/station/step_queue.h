#pragma once

#include "core/model/diagnostic.h"
#include "core/repair/station/log_connection.h"

#include <deque>
#include <functional>

namespace coppertrace {

// Runs a technician's steps on a repair log in the order in which they were given, and always tells whether one that
// writes was saved. Steps use the log on this thread, so a server is first checked from another one.
class StepQueue : public QObject {
    Q_OBJECT

public:
    using Step = std::function<void()>;

    explicit StepQueue(LogConnection& connection);

    // Steps wait until there is a log. Null drops those that wait, and forgets what became of earlier ones.
    void setLog(RepairLog* log);
    // While it is paused, steps wait.
    void pause() { m_paused = true; }
    void resume();

    // A step is dropped when one before it fails. `ifDropped` is then added to the message.
    void addRead(Step step, const QString& ifDropped = {});
    // Refused while the outcome of an earlier write is not known.
    void addWrite(Step step);
    // Drops the steps that wait, and gives this message where there is anything to say.
    void dropSteps(Severity severity, const QString& message = {});
    [[nodiscard]] bool isEmpty() const { return m_steps.empty(); }

    // Whether the server went away between a commit and its answer.
    [[nodiscard]] bool hasUnconfirmedWrite() const { return m_unconfirmed.has_value(); }
    // Asks the server what became of that commit, and says so in a message.
    void resolveUnconfirmedWrite();

    // Runs after every step, failed or not, as a part of it.
    void setFollowUp(Step followUp) { m_followUp = std::move(followUp); }

signals:
    // A step that writes is about to run, or was refused.
    void writeAttempted();
    // No further step can run for now, and the queue is not paused.
    void settled();
    void messageRaised(coppertrace::Severity severity, const QString& text);
    void messageOutdated();

private:
    struct QueuedStep {
        Step run;
        bool writes = false;
        QString ifDropped;
        bool serverChecked = false;
    };

    [[nodiscard]] bool hasWrites() const;
    void runSteps();
    void runOne(const Step& step);
    void refuseWrites(const QString& cause);
    void onChecked(const QString& error, bool forWriting);
    void reportConnection(bool hadError);

    LogConnection& m_connection;
    // For a server that falls silent in the very middle of a step.
    ScopedQueryTimeout m_timeout{std::chrono::seconds(2)};
    RepairLog* m_log = nullptr;
    std::deque<QueuedStep> m_steps;
    Step m_followUp;
    bool m_paused = false;
    bool m_running = false;
    bool m_lastWriteWasRefused = false;
    std::optional<CommitToken> m_unconfirmed;
};

} // namespace coppertrace
