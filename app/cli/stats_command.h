#pragma once

#include "app/cli/command.h"
#include "core/statistics/fault_query.h"

namespace coppertrace::cli {

// From --since and --until.
[[nodiscard]] DateRange datesAskedFor(const Invocation& call);
// To standard error.
void showWarningsOf(const Invocation& call, const RepairLog& log);
// From --store. A mistyped path must not read as a lot without faults.
[[nodiscard]] LogLocation existingLog(const Invocation& call);

} // namespace coppertrace::cli
