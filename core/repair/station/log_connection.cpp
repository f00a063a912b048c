#include "core/repair/station/log_connection.h"

#include <utility>

namespace coppertrace {

LogConnection::LogConnection() {
    // A quicker check is not shown as a wait, so that the state does not flicker at every step.
    constexpr int slowCheckMilliseconds = 400;
    m_slowCheck.setSingleShot(true);
    m_slowCheck.setInterval(slowCheckMilliseconds);
    connect(&m_slowCheck, &QTimer::timeout, this, &LogConnection::updateState);
}

void LogConnection::watch(const LogLocation& location, const Author& author) {
    if (m_monitor) {
        return;
    }
    m_onServer = location.isServer();
    m_monitor = std::make_unique<LogMonitor>(location, author);
    connect(m_monitor.get(), &LogMonitor::polled, this, [this](const PollResult& poll) {
        const bool hadError = !std::exchange(m_lastPoll, poll).error.isEmpty();
        updateState();
        emit polled(hadError);
    });
    connect(m_monitor.get(), &LogMonitor::checked, this, [this](const QString& error) {
        m_checking = false;
        m_slowCheck.stop();
        updateState();
        emit checked(error, m_checkIsForWriting);
    });
    updateState();
}

void LogConnection::setEstablished() {
    m_established = true;
    updateState();
}

void LogConnection::close() {
    m_monitor.reset();
    m_slowCheck.stop();
    m_lastPoll = {};
    m_onServer = m_established = m_checking = false;
    updateState();
}

void LogConnection::check(bool forWriting) {
    m_checking = true;
    m_checkIsForWriting = forWriting;
    m_slowCheck.start();
    m_monitor->check(forWriting);
}

void LogConnection::updateState() {
    ConnectionState state = ConnectionState::Connected;
    if (!m_onServer) {
        state = ConnectionState::Local;
    } else if (!m_lastPoll.error.isEmpty()) {
        state = ConnectionState::Lost;
    } else if (!m_established || (m_checking && !m_slowCheck.isActive())) {
        state = ConnectionState::Waiting;
    }
    if (std::exchange(m_state, state) != state) {
        emit stateChanged();
    }
}

} // namespace coppertrace
