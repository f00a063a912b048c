#pragma once

#include "core/store/logged_job.h"

#include <functional>

namespace coppertrace {

// How much of its made-up history a sample log must hold. The long one takes seconds to write.
enum class SampleHistory : std::uint8_t { CurrentPanels, SeveralWeeks };

// An open job with the repair log that goes with it. It can be copied to another thread, which connects with
// RepairLog(location).
struct JobLog {
    std::shared_ptr<const Job> job;
    OpenOptions options;
    LogLocation location;
    // Set only for a sample log, such as the demo's. It must add nothing when it is called again.
    std::function<void(RepairLog&, const LoggedJob&, SampleHistory)> addSamples;
    // The board to show where the station has none to go back to.
    QString firstSerial;

    // For looking: nothing where the log has never seen the job. It writes only to a sample log.
    [[nodiscard]] std::optional<LoggedJob> find(RepairLog& log, SampleHistory history) const;
    // For repairing: adds the job to the log, and notes where its files are.
    [[nodiscard]] LoggedJob enter(RepairLog& log) const;
    // False where connecting would only create an empty file.
    [[nodiscard]] bool mayHaveRecords() const { return addSamples != nullptr || location.mayExist(); }
};

} // namespace coppertrace
