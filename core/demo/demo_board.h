#pragma once

#include "core/model/job.h"

namespace coppertrace::demo {

// Placed, routed and poured, with its special tests.
[[nodiscard]] Board makeLoggerBoard();

} // namespace coppertrace::demo
