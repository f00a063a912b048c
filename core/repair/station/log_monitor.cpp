#include "core/repair/station/log_monitor.h"

#include "core/base/tr.h"
#include "core/repair/records/serials.h"
#include "core/store/sql_connection.h"

#include <QDeadlineTimer>
#include <QSemaphore>
#include <QThread>

namespace coppertrace {

class LogMonitor::Worker : public QThread {
public:
    enum class Check : std::uint8_t { None, Reading, Writing };

    Worker(LogMonitor& owner, LogLocation log, Author author)
        : m_owner(owner), m_location(std::move(log)), m_author(std::move(author)) {}

    void ask(Check check) {
        m_asked = check;
        m_wake.release();
    }

    void stop() {
        requestInterruption();
        m_wake.release();
        wait();
    }

private:
    static constexpr int intervalMilliseconds = 500;
    static constexpr std::chrono::seconds longestSilence{2};
    static constexpr std::chrono::seconds renewalInterval{15};

    void run() override {
        const ScopedQueryTimeout timeout(longestSilence);
        while (!isInterruptionRequested()) {
            const Check check = m_asked.exchange(Check::None);
            PollResult poll;
            bool free = true;
            try {
                poll = readLog();
                free = check != Check::Writing || awaitTurn();
            } catch (const Error& failure) {
                poll.error = failure.message();
            }
            QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, poll] { emit owner.polled(poll); });
            if (check != Check::None) {
                const QString error = free ? poll.error : Tr::tr("Another station keeps the repair log locked.");
                QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, error] { emit owner.checked(error); });
            }
            m_wake.tryAcquire(1, intervalMilliseconds);
        }
        m_log.reset();
    }

    PollResult readLog() {
        if (!m_log) {
            m_log.emplace(m_location, m_author);
        }
        PollResult poll{.revision = m_log->revision()};
        for (const Bookmark& other : otherStations(*m_log)) {
            poll.others << other.stamp.author.station << other.stamp.author.name << other.serial
                        << QString::number(other.job.value);
        }
        if (m_renewal.hasExpired()) {
            m_renewal.setRemainingTime(renewalInterval);
            try {
                renewBookmark(*m_log);
            } catch (const LogError&) {
                return poll; // a log that cannot be written can still be watched
            }
        }
        return poll;
    }

    bool awaitTurn() {
        const QDeadlineTimer deadline(longestTurnWait);
        while (m_log->database().isBusy()) {
            if (deadline.hasExpired() || isInterruptionRequested()) {
                return false;
            }
            msleep(20);
        }
        return true;
    }

    LogMonitor& m_owner;
    LogLocation m_location;
    Author m_author;
    std::optional<RepairLog> m_log;
    QDeadlineTimer m_renewal{renewalInterval};
    std::atomic<Check> m_asked = Check::None;
    QSemaphore m_wake;
};

LogMonitor::LogMonitor(LogLocation log, Author author, QObject* parent)
    : QObject(parent), m_worker(std::make_unique<Worker>(*this, std::move(log), std::move(author))) {
    m_worker->start();
}

LogMonitor::~LogMonitor() {
    m_worker->stop();
}

void LogMonitor::check(bool forWriting) {
    m_worker->ask(forWriting ? Worker::Check::Writing : Worker::Check::Reading);
}

} // namespace coppertrace
