#pragma once

#include "core/model/job.h"

namespace coppertrace {

// Looks for signs that a file was misread or is damaged, whatever its format: copper or points far outside the
// board, an absurd size, a part that spans the board, and shorts by the hundred. Each gives one warning with the
// first line to blame. Where something strays, it sets the extent that views should fit. Call it before anything asks
// for the job's bounds.
void checkPlausibility(Job& job);

} // namespace coppertrace
