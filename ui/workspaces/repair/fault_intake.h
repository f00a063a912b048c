#pragma once

#include "core/repair/intake/watched_folder.h"
#include "ui/widgets/background_task.h"

namespace coppertrace {

class RepairSession;
class Station;

// Brings testers' lists into the session's log: those that the user names, and those of a watched folder.
class FaultIntake : public QObject {
    Q_OBJECT

public:
    explicit FaultIntake(RepairSession& session);

    void askForLists();
    // For a list that is read wrongly, or not at all, without a mapping.
    void askForListToMap();
    void askForFolder();
    void import(const QStringList& paths, const std::optional<ColumnMapping>& mapping = {});

signals:
    // Empty where none is watched.
    void watching(const QString& folder);

private:
    struct Outcome;

    void chooseLists(const QString& title, bool several, const std::function<void(const QStringList&)>& then);
    void mapAndImport(const QStringList& paths);
    void showOutcome(const Outcome& outcome);
    void showMessageWithDetails(Severity severity, const QString& text, const QStringList& details);
    void watch(const QString& folder, const QString& profile);
    void startWatching();
    void reportHeldTests(const Station& station);
    void onWatchFailed(const QString& path, const QString& message, bool needsMapping);

    RepairSession& m_session;
    QString m_folder;
    QString m_profile;
    std::unique_ptr<WatchedFolder> m_watched;
    BackgroundTask m_task;
};

} // namespace coppertrace
