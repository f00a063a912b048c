#include "core/repair/intake/watched_folder.h"

#include "core/base/tr.h"
#include "core/repair/intake/list_import.h"
#include "core/testers/pin_list.h"

#include <QDir>
#include <QLoggingCategory>
#include <QSemaphore>
#include <QThread>

#include <set>

namespace coppertrace {

namespace {

Q_LOGGING_CATEGORY(watchLog, "coppertrace.watch", QtWarningMsg)

} // namespace

class WatchedFolder::Worker : public QThread {
public:
    Worker(WatchedFolder& owner, WatchOptions options, LogLocation log, Author author, std::shared_ptr<const Job> job)
        : m_owner(owner),
          m_options(std::move(options)),
          m_location(std::move(log)),
          m_author(std::move(author)),
          m_job(std::move(job)),
          m_scanner(m_options.folder, m_options.timing) {}

    void stop() {
        requestInterruption();
        m_wake.release();
        wait();
    }

private:
    void run() override {
        qCInfo(watchLog) << "Watching" << m_options.folder;
        do {
            try {
                poll();
                m_trouble.clear();
            } catch (const Error& error) {
                report(m_options.folder, error.message(), false);
            } catch (const Cancelled&) {
                break;
            }
        } while (!m_wake.tryAcquire(1, static_cast<int>(m_options.interval.count())));
        m_log.reset();
    }

    void poll() {
        for (const FolderScanner::SettledFile& file : m_scanner.scan(FolderScanner::Clock::now())) {
            if (isInterruptionRequested()) {
                return;
            }
            qCDebug(watchLog) << file.path << "has stopped changing";
            if (const std::optional<FaultList> list = read(file)) {
                openLog();
                tryToRecord(file, *list);
            }
        }
    }

    // The log may refuse one list and take the next, so only a lost connection stops the round. A refusal may also
    // pass, as a lock does, so the list is tried again later.
    void tryToRecord(const FolderScanner::SettledFile& file, const FaultList& list) {
        try {
            record(list);
            m_scanner.markDone(file);
            m_refusals.erase(file.path);
        } catch (const ConnectionLost&) {
            throw;
        } catch (const Error& error) {
            m_scanner.postpone(file, FolderScanner::Clock::now());
            if (std::exchange(m_refusals[file.path], error.message()) != error.message()) {
                report(file.path, Tr::tr("%1 was not imported. %2").arg(list.name, error.message()), false);
            }
        }
    }

    std::optional<FaultList> read(const FolderScanner::SettledFile& file) {
        bool opened = false;
        try {
            const std::optional<FaultFile> loaded = m_scanner.load(file);
            opened = true;
            // A tester may keep its fixture's file beside its logs.
            if (loaded && loaded->name.endsWith(".adr", Qt::CaseInsensitive) && looksLikePinList(*loaded)) {
                m_scanner.markDone(file);
                return std::nullopt;
            }
            return loaded ? std::optional(readFaultList(*loaded, m_options.lists)) : std::nullopt;
        } catch (const Error& error) {
            // A file that its writer holds locked is tried again, but one that makes no sense is not.
            if (opened) {
                m_scanner.markDone(file);
            }
            if (opened || (file.isFinal && m_unreadable.insert(file.path).second)) {
                m_trouble.clear();
                report(file.path, error.message(), dynamic_cast<const MappingNeeded*>(&error) != nullptr);
            }
            return std::nullopt;
        }
    }

    void openLog() {
        if (!m_log) {
            m_log.emplace(m_location, m_author);
        }
        if (!m_logged) {
            m_logged = recogniseJob(*m_log, *m_job);
        }
    }

    void record(const FaultList& list) {
        const ImportedList outcome = importIntoJob(
            *m_log, *m_logged, list, {ProductBinding::Never, {.unnamedProduct = productOf(m_options.folder)}},
            Progress([this](double) { return !isInterruptionRequested(); }));
        const ImportResult& result = outcome.result;
        qCInfo(watchLog) << list.name << "read as" << (list.importer.isEmpty() ? "a delimited list" : list.importer)
                         << "-" << result.summary();
        for (const QString& remark : describeDiagnostics(list.name, list.diagnostics)) {
            qCInfo(watchLog) << remark;
        }
        QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, outcome, path = list.path] {
            const ImportResult& added = outcome.result;
            if (added.newFaults > 0 && outcome.faultsNeedingPinMap > 0) {
                emit owner.pinMapNeeded(outcome.faultsNeedingPinMap);
            }
            if (added.newTests + added.newFaults + added.heldTests > 0) {
                emit owner.imported(added);
            }
            if (added.question) {
                emit owner.questionRaised(path, *added.question);
            }
        });
    }

    void report(const QString& path, const QString& message, bool needsMapping) {
        if (std::exchange(m_trouble, message) != message) {
            qCInfo(watchLog) << "Trouble with" << path << "-" << message;
            QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, path, message, needsMapping] {
                emit owner.failed(path, message, needsMapping);
            });
        }
    }

    WatchedFolder& m_owner;
    WatchOptions m_options;
    LogLocation m_location;
    Author m_author;
    std::shared_ptr<const Job> m_job;
    FolderScanner m_scanner;
    std::optional<RepairLog> m_log;
    std::optional<LoggedJob> m_logged;
    std::set<QString> m_unreadable;
    std::map<QString, QString> m_refusals; // by path: why the log did not take the list
    QString m_trouble;
    QSemaphore m_wake;
};

WatchedFolder::WatchedFolder(WatchOptions options, LogLocation log, Author author, std::shared_ptr<const Job> job,
                             QObject* parent)
    : QObject(parent),
      m_worker(std::make_unique<Worker>(*this, std::move(options), std::move(log), std::move(author), std::move(job))) {
    m_worker->start();
}

WatchedFolder::~WatchedFolder() {
    m_worker->stop();
}

Product WatchedFolder::productOf(const QString& folder) {
    return {QDir::toNativeSeparators(QDir::cleanPath(QDir(folder).absolutePath())), {}};
}

} // namespace coppertrace
