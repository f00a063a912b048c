#include "app/cli/review_output.h"

#include "app/cli/stats_command.h"

namespace coppertrace::cli {

Marks marksAskedFor(const Invocation& call, const std::shared_ptr<const Job>& job, ReviewKind kind) {
    if (!call.has("store")) {
        return {job};
    }
    RepairLog log(existingLog(call));
    showWarningsOf(call, log);
    return readMarks(log, job, kind);
}

QJsonValue markJson(const ReviewMark* mark) {
    if (mark == nullptr) {
        return {};
    }
    return QJsonObject{{"state", keyOf(mark->state)},
                       {"note", mark->note},
                       {"reviewer", mark->stamp.author.name},
                       {"time", mark->stamp.time.toUTC().toString(Qt::ISODate)}};
}

} // namespace coppertrace::cli
