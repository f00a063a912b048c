#pragma once

#include "core/store/logged_job.h"

#include <QJsonValue>

namespace coppertrace {

// Settings that belong to a job and are shared by all stations. Each feature defines its own in its own files, under
// a name that it never changes once released. Earlier values stay in the log, with who set them.

// Null where it was never set, or was cleared.
[[nodiscard]] QJsonValue jobSetting(const RepairLog& log, JobKey job, const QString& name);
// A null clears it. Writes nothing where the value is already set.
void setJobSetting(RepairLog& log, JobKey job, const QString& name, const QJsonValue& value);

// Tells this panel from other panels of the same board, by each image's number, design and place. Add it to the name
// of a setting that holds for one panel only.
[[nodiscard]] QString panelLayoutKey(const LoggedJob& job);

} // namespace coppertrace
