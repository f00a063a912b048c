#pragma once

#include "core/repair/station/log_monitor.h"

#include <QTimer>

namespace coppertrace {

enum class ConnectionState : std::uint8_t {
    Local,     // the log is a file, or none is open
    Connected, // the server answers
    Waiting,   // the server has not answered yet, or is slow
    Lost,      // the server cannot be reached; it is tried again twice a second
};

// Keeps track of whether a repair log can be reached, without ever blocking its own thread.
class LogConnection : public QObject {
    Q_OBJECT

public:
    LogConnection();

    // Does nothing where a log is already being watched.
    void watch(const LogLocation& location, const Author& author);
    // Ends the first wait, once the caller's own connection is open.
    void setEstablished();
    void close();

    [[nodiscard]] ConnectionState state() const { return m_state; }
    [[nodiscard]] bool isLost() const { return m_state == ConnectionState::Lost; }
    [[nodiscard]] const PollResult& lastPoll() const { return m_lastPoll; }

    // Asks another thread whether the server answers now, and ends in checked().
    void check(bool forWriting);
    [[nodiscard]] bool isChecking() const { return m_checking; }

signals:
    void stateChanged();
    // lastPoll() is new. `hadError` tells whether the poll before it had failed.
    void polled(bool hadError);
    // The error is empty where the server answered.
    void checked(const QString& error, bool forWriting);

private:
    void updateState();

    std::unique_ptr<LogMonitor> m_monitor;
    ConnectionState m_state = ConnectionState::Local;
    PollResult m_lastPoll;
    bool m_onServer = false;
    bool m_established = false;
    bool m_checking = false;
    bool m_checkIsForWriting = false;
    QTimer m_slowCheck;
};

} // namespace coppertrace
