#pragma once

#include "core/store/repair_log.h"

#include <QObject>

namespace coppertrace {

// What one poll of the log found.
struct PollResult {
    QString error; // why it could not be read; empty where it could
    qint64 revision = 0;
    QStringList others; // differs whenever another station opens or leaves a serial
};

// Polls a log twice a second, on a thread and a connection of its own, and keeps this station's bookmark alive.
class LogMonitor : public QObject {
    Q_OBJECT

public:
    LogMonitor(LogLocation log, Author author, QObject* parent = nullptr);
    ~LogMonitor() override;

    // Polls at once, and ends in checked(). For writing, it also waits until no other station is writing.
    void check(bool forWriting);

signals:
    void polled(const coppertrace::PollResult& poll);
    // With no error, the log can now be used without a wait.
    void checked(const QString& error);

private:
    class Worker;

    std::unique_ptr<Worker> m_worker;
};

} // namespace coppertrace
