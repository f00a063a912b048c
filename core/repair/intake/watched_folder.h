#pragma once

#include "core/repair/intake/folder_scanner.h"
#include "core/repair/intake/import.h"

#include <QObject>

namespace coppertrace {

struct WatchOptions {
    QString folder;
    ListOptions lists;
    std::chrono::milliseconds interval{1000};
    FolderScanner::Timing timing;
};

// Imports a folder's lists into a job as they arrive, on a thread and a connection of its own, for as long as it
// lives. Make a new one when the job, the log or the profiles change. Its signals come on the thread that made it.
class WatchedFolder : public QObject {
    Q_OBJECT

public:
    WatchedFolder(WatchOptions options, LogLocation log, Author author, std::shared_ptr<const Job> job,
                  QObject* parent = nullptr);
    ~WatchedFolder() override;

    // Lists that name no product go by their folder, which is bound to a job like any product.
    [[nodiscard]] static Product productOf(const QString& folder);

signals:
    // Only where something was recorded or held aside.
    void imported(const coppertrace::ImportResult& result);
    // The list was read as `question.assumed`. Importing it again with an answer corrects that.
    void questionRaised(const QString& path, const coppertrace::ListQuestion& question);
    // Before `imported`, where new faults name fixture pins that nothing ties to the board.
    void pinMapNeeded(int faults);
    // Once for each state of a file, and once for each spell of trouble with the folder or the log.
    void failed(const QString& path, const QString& message, bool needsMapping);

private:
    class Worker;
    std::unique_ptr<Worker> m_worker;
};

} // namespace coppertrace
