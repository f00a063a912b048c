#include "core/repair/station/job_log.h"

namespace coppertrace {

std::optional<LoggedJob> JobLog::find(RepairLog& log, SampleHistory history) const {
    if (!addSamples) {
        return findJob(log, *job);
    }
    LoggedJob logged = recogniseJob(log, *job);
    addSamples(log, logged, history);
    return logged;
}

LoggedJob JobLog::enter(RepairLog& log) const {
    LoggedJob logged = recogniseJob(log, *job);
    if (addSamples) {
        addSamples(log, logged, SampleHistory::CurrentPanels);
    }
    try {
        rememberFiles(log, logged, options);
    } catch (const LogError&) {
        return logged; // A read-only log can still be viewed.
    }
    return logged;
}

} // namespace coppertrace
