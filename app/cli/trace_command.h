#pragma once

#include "core/analysis/net_trace.h"
#include "core/model/job.h"

#include <QStringList>

namespace coppertrace::cli {

// What `trace` prints without --json.
[[nodiscard]] QStringList traceLines(const Job& job, const Image& image, NetId net, const NetTrace& trace);

} // namespace coppertrace::cli
