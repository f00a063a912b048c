#pragma once

#include "core/base/background_task.h"
#include "core/repair/intake/list_import.h"
#include "core/repair/intake/watched_folder.h"

#include <deque>

class QFileDialog;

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
    void askForPinMap();
    void removePinMap();
    void import(const QStringList& paths, const std::optional<ColumnMapping>& mapping = {},
                const ImportOptions& recording = {});

signals:
    // Empty where none is watched.
    void watching(const QString& folder);
    // Anywhere on the window, whichever workspace it shows.
    void listsDropped();

protected:
    bool eventFilter(QObject* window, QEvent* event) override;

private:
    struct OpenQuestion {
        QString path;
        ListQuestion question;
        std::optional<ColumnMapping> mapping;
    };

    // The dialog is not shown yet.
    [[nodiscard]] QFileDialog* chooseFiles(const QString& title, const std::function<void(const QStringList&)>& then);
    // `work(log, job, progress)` runs on another thread, with a connection of its own. `done` gets its result.
    template <typename Work, typename Done>
    void runWithLog(const QString& path, const Work& work, const Done& done);
    void mapAndImport(const QStringList& paths);
    void showOutcome(const ImportedFiles& outcome);
    void askWhatIsOpen(const ImportedFiles& outcome, const std::optional<ColumnMapping>& mapping);
    void offerPinMap(int faults, const QString& before = {});
    void loadPinMap(const QString& path);
    void watch(const QString& folder, const QString& profile);
    void startWatching();
    void reportHeldTests(const Station& station);
    void onWatchQuestion(const OpenQuestion& open);
    void onWatchFailed(const QString& path, const QString& message, bool needsMapping);

    RepairSession& m_session;
    QString m_folder;
    QString m_profile;
    std::deque<OpenQuestion> m_questions; // these two wait for their dialogs
    QStringList m_unmapped;
    std::unique_ptr<WatchedFolder> m_watched;
    BackgroundTask m_task;
};

} // namespace coppertrace
