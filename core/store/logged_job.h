#pragma once

#include "core/formats/format.h"
#include "core/store/board_frame.h"

#include <map>

namespace coppertrace {

// An open job, tied to its history in one log. Each design on a panel is a job of the log; the settings are those
// of the first image's. It refers to the Job, which must outlive it, and can be shared between threads.
struct LoggedJob {
    const Job* job = nullptr;
    std::map<BoardId, BoardFrame> frames; // the panel's own features have none, unless they hold nets

    [[nodiscard]] JobKey key() const { return frameOf(job->primaryImage())->job(); }
    [[nodiscard]] std::vector<JobKey> keys() const;
    [[nodiscard]] const BoardFrame* frameOf(const Image& image) const;
    // The first image of this design, if the job has one.
    [[nodiscard]] const Image* firstImageOf(JobKey design) const;
};

// By points and connectivity. Adds the designs that the log has not seen.
[[nodiscard]] LoggedJob recogniseJob(RepairLog& log, const Job& job);
// The same without writing: nothing where the log has not seen the first image's design.
[[nodiscard]] std::optional<LoggedJob> findJob(const RepairLog& log, const Job& job);

// What openJob needs to open a job again.
struct JobFiles {
    QString name;
    QStringList paths; // empty where the job was never opened from disk
    OpenOptions options;
};

// Notes where the job's files are, so that a scanned serial can open them.
void rememberFiles(RepairLog& log, const LoggedJob& job, const OpenOptions& options = {});
// The latest that still exist, this station's before another's; failing those, the latest.
[[nodiscard]] JobFiles filesOf(const RepairLog& log, JobKey job);

} // namespace coppertrace
