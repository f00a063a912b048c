#include "core/review/review_marks.h"

#include "core/base/enum_keys.h"
#include "core/base/tr.h"
#include "core/store/database.h"

namespace coppertrace {

namespace {

constexpr EnumKeys<ReviewKind, 2> reviewKindKeys{{"adjacency", "check"}};
constexpr EnumKeys<ReviewState, 4> reviewStateKeys{{"unmarked", "accepted", "flagged", "waived"}};

} // namespace

void addReviewMarks(RepairLog& log, JobKey job, ReviewKind kind, const std::vector<ReviewMark>& marks) {
    Change change(log);
    for (const ReviewMark& mark : marks) {
        if (mark.state == ReviewState::Waived && mark.note.trimmed().isEmpty()) {
            throw Error(Tr::tr("A finding can be waived only with a reason."));
        }
        change.appendStamped("review_marks", {{"job_id", job.value},
                                              {"kind", reviewKindKeys[kind]},
                                              {"subject", mark.key},
                                              {"state", keyOf(mark.state)},
                                              {"note", mark.note}});
    }
    change.commit();
}

std::map<QString, ReviewMark> reviewMarks(const RepairLog& log, JobKey job, ReviewKind kind) {
    std::map<QString, ReviewMark> latest;
    for (const ReviewMark& mark : reviewHistory(log, job, kind)) {
        latest[mark.key] = mark;
    }
    std::erase_if(latest, [](const auto& entry) { return entry.second.state == ReviewState::Unmarked; });
    return latest;
}

std::vector<ReviewMark> reviewHistory(const RepairLog& log, JobKey job, ReviewKind kind) {
    std::vector<ReviewMark> marks;
    for (const SqlRow& row : log.database().rows(QString("SELECT subject, state, note, ") + stampColumns +
                                                     " FROM review_marks WHERE job_id = ? AND kind = ? ORDER BY id",
                                                 {job.value, reviewKindKeys[kind]})) {
        marks.push_back({row[0].toString(), reviewStateKeys.find(row[1].toString()).value_or(ReviewState::Flagged),
                         row[2].toString(), stampAt(row, 3)});
    }
    return marks;
}

QString keyOf(ReviewState state) {
    return reviewStateKeys[state];
}

} // namespace coppertrace
