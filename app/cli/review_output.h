#pragma once

#include "app/cli/command.h"
#include "core/review/review_mark_store.h"

namespace coppertrace::cli {

// Those of the log that --store names. With no --store there are none.
[[nodiscard]] Marks marksAskedFor(const Invocation& call, const std::shared_ptr<const Job>& job, ReviewKind kind);
// Its state, note, reviewer and time, or null.
[[nodiscard]] QJsonValue markJson(const ReviewMark* mark);

} // namespace coppertrace::cli
