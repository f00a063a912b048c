#include "core/base/tr.h"
#include "ui/workspaces/repair/repair_session.h"

#include <QApplication>

namespace coppertrace {

void RepairSession::watch(const LogLocation& location) {
    if (!m_monitor) {
        m_onServer = location.isServer();
        m_monitor = std::make_unique<LogMonitor>(location, author());
        connect(m_monitor.get(), &LogMonitor::looked, this, &RepairSession::onLooked);
        connect(m_monitor.get(), &LogMonitor::checked, this, &RepairSession::onChecked);
    }
}

RepairSession::Connection RepairSession::connection() const {
    if (!m_onServer) {
        return Connection::Local;
    }
    if (!m_pulse.trouble.isEmpty()) {
        return Connection::Lost;
    }
    return !m_station || (m_checking && !m_slowCheck.isActive()) ? Connection::Waiting : Connection::Connected;
}

// A step uses the log on the GUI thread, so another thread first makes sure that the server will not keep it waiting.
void RepairSession::check() {
    constexpr int slowCheckMilliseconds = 400;
    m_checking = true;
    m_checkIsForWriting = std::ranges::any_of(m_steps, &QueuedStep::writes);
    m_slowCheck.start(slowCheckMilliseconds);
    m_monitor->check(m_checkIsForWriting);
}

void RepairSession::onChecked(const QString& trouble) {
    m_checking = false;
    m_slowCheck.stop();
    if (!trouble.isEmpty() && std::ranges::any_of(m_steps, &QueuedStep::writes)) {
        m_steps.clear();
        refuse(trouble);
        publish();
        return;
    }
    for (QueuedStep& step : m_steps) {
        step.cleared = m_checkIsForWriting || !step.writes;
    }
    runSteps();
}

void RepairSession::refuse(const QString& cause) {
    m_receipt.clear();
    if (!m_unconfirmed) {
        m_lastWasRefused = true;
        showMessage(Severity::Error, Tr::tr("Not saved. %1").arg(cause));
    }
}

void RepairSession::onLooked(const PollResult& poll) {
    const bool wasLost = !m_pulse.trouble.isEmpty();
    const bool isLost = !poll.trouble.isEmpty();
    m_pulse = poll;
    if (isLost && !wasLost && !m_lastWasRefused && !m_unconfirmed) {
        showMessage(Severity::Error, poll.trouble);
    } else if (wasLost && !isLost && m_lastWasRefused) {
        showMessage(Severity::Warning, Tr::tr("The connection is back. Your last step was not saved, so do it again."));
    } else if (wasLost && !isLost && !m_unconfirmed) {
        takeBackMessage();
    }
    if (wasLost != isLost) {
        m_overviewRevision = -1;
        emit changed();
    }
    if (isLost || isBusy() || QApplication::activeModalWidget() != nullptr ||
        QApplication::activePopupWidget() != nullptr) {
        return;
    }
    if (m_unconfirmed) {
        enqueue({[this](Station& station) { resolveCommit(station); }, true});
    } else if (m_station ? poll.revision != m_overviewRevision || poll.others != m_overviewOthers : wasLost) {
        run();
    }
}

void RepairSession::resolveCommit(const Station& station) {
    const bool saved = station.log().wasSaved(*m_unconfirmed);
    m_unconfirmed.reset();
    m_steps.clear(); // they were given without knowing this
    showMessage(saved ? Severity::Note : Severity::Warning,
                saved ? Tr::tr("The connection is back, and your last step was saved.")
                      : Tr::tr("The connection is back. Your last step was not saved, so do it again."));
}

} // namespace coppertrace
