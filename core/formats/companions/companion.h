#pragma once

#include "core/model/job.h"

namespace coppertrace {

// Adds an NTD's tracks, or what a second report holds, to an IPC-D-356 job whose derived data is not yet built.
// Throws an Error, and leaves the job as it was, where the companion is another board or cannot be one.
void addCompanion(Job& job, Job companion);

} // namespace coppertrace
