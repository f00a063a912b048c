#pragma once

#include "core/repair/intake/list_history.h"

namespace coppertrace {

// An earlier list that a new one may be an edit of.
struct SimilarList {
    qint64 list = 0;
    ListQuestion question;
};

// For a list that did not grow from another. Takes all of its tests.
[[nodiscard]] std::optional<SimilarList> findSimilarList(const RepairLog& log, const LoggedJob& job,
                                                         const QString& name, const std::vector<IncomingTest>& tests);
// Whether a board of this list has had a verdict, or a test in another list.
[[nodiscard]] bool wasWorkedOnSince(const RepairLog& log, qint64 list);
// Removes the tests that this list was given at or after the revision, and returns how many those were.
int dropTestsRecordedSince(const RepairLog& log, qint64 list, qint64 revision, std::vector<IncomingTest>& tests);

// Withdraws the results and faults that the edited list no longer has, within the times that it covers. What has a
// verdict, or was entered by hand, stays. Commits in batches.
void withdrawMissing(RepairLog& log, const ListStage& edit, const std::vector<IncomingTest>& tests);

} // namespace coppertrace
