#pragma once

#include "core/store/repair_log.h"

#include <QObject>

namespace coppertrace {

// What a look at the log found.
struct PollResult {
    QString trouble; // why it could not be read; empty where it could
    qint64 revision = 0;
    QStringList others; // differs whenever another station opens or leaves a serial
};

// Looks at a log twice a second, on a thread and a connection of its own, and keeps this station's bookmark alive.
class LogMonitor : public QObject {
    Q_OBJECT

public:
    LogMonitor(LogLocation log, Author author, QObject* parent = nullptr);
    ~LogMonitor() override;

    // Looks at once, and ends in checked(). For writing, it waits until no other station is.
    void check(bool forWriting);

signals:
    void looked(const coppertrace::PollResult& poll);
    // With no trouble, the log can now be used without a wait.
    void checked(const QString& trouble);

private:
    class Worker;

    std::unique_ptr<Worker> m_worker;
};

} // namespace coppertrace
