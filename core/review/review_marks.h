#pragma once

#include "core/store/repair_log.h"

#include <map>
#include <vector>

namespace coppertrace {

enum class ReviewKind : std::uint8_t { AdjacencyPair, CheckFinding };
enum class ReviewState : std::uint8_t { Unmarked, Accepted, Flagged, Waived };

struct ReviewMark {
    QString key; // must be the same in every export: build it from BoardFrame::netKey and BoardFrame::stored
    ReviewState state = ReviewState::Unmarked;
    QString note;
    Stamp stamp; // filled in by the log
};

// All of them or none. Unmarked takes a mark back. Throws an Error for a waiver with no reason.
void addReviewMarks(RepairLog& log, JobKey job, ReviewKind kind, const std::vector<ReviewMark>& marks);
// The latest mark of each key, without those taken back.
[[nodiscard]] std::map<QString, ReviewMark> reviewMarks(const RepairLog& log, JobKey job, ReviewKind kind);
// Every mark ever made, the oldest first.
[[nodiscard]] std::vector<ReviewMark> reviewHistory(const RepairLog& log, JobKey job, ReviewKind kind);

// As scripts and the log see it, such as "waived".
[[nodiscard]] QString keyOf(ReviewState state);

} // namespace coppertrace
