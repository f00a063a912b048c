#include "core/repair/station/step_queue.h"

#include "core/base/tr.h"

#include <algorithm>
#include <utility>

namespace coppertrace {

StepQueue::StepQueue(LogConnection& connection) : m_connection(connection) {
    connect(&connection, &LogConnection::checked, this, &StepQueue::onChecked);
    connect(&connection, &LogConnection::polled, this, &StepQueue::reportConnection);
}

void StepQueue::setLog(RepairLog* log) {
    m_log = log;
    if (log == nullptr) {
        m_steps.clear();
        m_paused = m_lastWriteWasRefused = false;
        m_unconfirmed.reset();
    }
}

void StepQueue::resume() {
    m_paused = false;
    runSteps();
}

void StepQueue::addRead(Step step, const QString& ifDropped) {
    m_steps.push_back({std::move(step), false, ifDropped});
    runSteps();
}

void StepQueue::addWrite(Step step) {
    // A key pressed again while nothing seems to happen must not decide the next fault.
    if (m_unconfirmed || (m_connection.state() == ConnectionState::Waiting && hasWrites())) {
        emit messageRaised(
            Severity::Warning,
            Tr::tr(
                "The server has not confirmed your last step yet, so this step was not done. Try again in a moment."));
        return;
    }
    const auto write = [this, step = std::move(step)] {
        m_lastWriteWasRefused = false;
        emit writeAttempted();
        emit messageOutdated();
        try {
            step();
        } catch (const UnconfirmedChange& error) {
            m_unconfirmed = error.commit();
            throw;
        } catch (const Error& error) {
            m_lastWriteWasRefused = dynamic_cast<const ConnectionLost*>(&error) != nullptr;
            throw Error(Tr::tr("Not saved. %1").arg(error.message()));
        }
    };
    m_steps.push_back({write, true});
    runSteps();
}

void StepQueue::resolveUnconfirmedWrite() {
    const auto resolve = [this] {
        const bool saved = m_log->wasSaved(*m_unconfirmed);
        m_unconfirmed.reset();
        // The technician gave the later steps without knowing the outcome.
        dropSteps(saved ? Severity::Note : Severity::Warning,
                  saved ? Tr::tr("The connection is back, and your last step was saved.")
                        : Tr::tr("The connection is back. Your last step was not saved, so do it again."));
    };
    // Queued as a write, so that it waits for a commit that the server may still be finishing.
    m_steps.push_back({resolve, true});
    runSteps();
}

void StepQueue::dropSteps(Severity severity, const QString& message) {
    QStringList sentences{message};
    for (const QueuedStep& step : std::exchange(m_steps, {})) {
        sentences << step.ifDropped;
    }
    sentences.removeAll(QString());
    if (!sentences.isEmpty()) {
        emit messageRaised(severity, sentences.join(u' '));
    }
}

bool StepQueue::hasWrites() const {
    return std::ranges::any_of(m_steps, &QueuedStep::writes);
}

void StepQueue::runSteps() {
    if (m_log == nullptr || m_connection.isChecking() || std::exchange(m_running, true)) {
        return;
    }
    const bool isLost = m_connection.isLost();
    const bool needsCheck = !isLost && m_connection.state() != ConnectionState::Local;
    // Without a connection the open board can still be viewed, but no step waits for the server.
    const ScopedQueryTimeout timeout(isLost ? std::chrono::milliseconds(0) : ScopedQueryTimeout::current());
    while (!m_steps.empty() && !m_paused) {
        if (isLost && m_steps.front().writes) {
            refuseWrites(m_connection.lastPoll().error);
        } else if (needsCheck && !m_steps.front().serverChecked) {
            m_connection.check(hasWrites());
            break;
        } else {
            const Step step = std::move(m_steps.front().run);
            m_steps.pop_front();
            runOne(step);
        }
    }
    m_running = false;
    if (!m_paused) {
        emit settled();
    }
}

void StepQueue::runOne(const Step& step) {
    QString firstError;
    for (const Step& part : {step, m_followUp}) {
        try {
            if (part) {
                part();
            }
        } catch (const Error& error) {
            firstError = firstError.isEmpty() ? error.message() : firstError;
        }
    }
    if (!firstError.isEmpty()) {
        // The later steps were meant for the state that this one would have led to.
        dropSteps(Severity::Error, firstError);
    }
}

void StepQueue::refuseWrites(const QString& cause) {
    emit writeAttempted();
    m_lastWriteWasRefused = !m_unconfirmed;
    dropSteps(Severity::Error, m_unconfirmed ? QString() : Tr::tr("Not saved. %1").arg(cause));
}

void StepQueue::onChecked(const QString& error, bool forWriting) {
    if (!error.isEmpty() && hasWrites()) {
        refuseWrites(error);
    }
    for (QueuedStep& step : m_steps) {
        step.serverChecked = forWriting || !step.writes;
    }
    runSteps();
}

void StepQueue::reportConnection(bool hadError) {
    const QString& error = m_connection.lastPoll().error;
    const bool cameBack = hadError && error.isEmpty();
    if (!error.isEmpty() && !hadError && !m_lastWriteWasRefused && !m_unconfirmed) {
        emit messageRaised(Severity::Error, error);
    } else if (cameBack && m_lastWriteWasRefused) {
        emit messageRaised(Severity::Warning,
                           Tr::tr("The connection is back. Your last step was not saved, so do it again."));
    } else if (cameBack && !m_unconfirmed) {
        emit messageOutdated();
    }
}

} // namespace coppertrace
