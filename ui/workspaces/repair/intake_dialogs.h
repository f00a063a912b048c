#pragma once

#include "core/repair/intake/import.h"

#include <functional>

namespace coppertrace {

class RepairSession;

// Each shows its dialog and returns. The function that it is given is not called where the user cancels.

struct WatchChoice {
    QString folder;  // empty for none
    QString profile; // empty where the columns are to be detected
};

void askForWatchedFolder(RepairSession& session, const WatchChoice& current,
                         const std::function<void(const WatchChoice&)>& onChosen);

// An edited list, or a retest?
void askHowToRead(RepairSession& session, const ListQuestion& question,
                  const std::function<void(ListReading)>& onAnswer);

// In the banner, with the first of the details. Where there are more, its button shows them all.
void showMessageWithDetails(RepairSession& session, Severity severity, const QString& text, const QStringList& details);

} // namespace coppertrace
