#pragma once

#include "core/repair/intake/import.h"
#include "core/repair/records/recording.h"

namespace coppertrace {

// One state of a list, as the table `imports` has it.
struct ListStage {
    qint64 id = 0; // none for a state that is not in the log yet
    qint64 parent = 0;
    std::size_t end = 0; // the rows up to here were there when the file had this time
    QDateTime time;
    QString name;
    qint64 list = 0; // none for a new list, which goes by the id of its first state
    std::optional<ListReading> reading;
    qint64 otherList = 0; // for a retest, the list that it resembles; for an edit, the retest that it takes back
    bool finished = false;
    qint64 revision = 0;
};

// What to record of one list, given the lists that were imported before.
struct ListPlan {
    std::vector<ListStage> stages;   // from the first state of the list to this one
    std::vector<IncomingTest> tests; // those with a row that may not be in the log yet
    int knownTests = 0;
    std::optional<ListQuestion> question;
    QString firstDigest;
    QString digest;
    qint64 latestImport = 0; // with the same first row

    [[nodiscard]] bool hasWork() const;
    // The state to which withdrawMissing is still to be applied, if any.
    [[nodiscard]] const ListStage* unfinishedEdit() const;
};

// Only reads. A row with no time takes the time that the file had when the row was first seen, so a list that grows
// does not retest its old boards.
[[nodiscard]] ListPlan planImport(const RepairLog& log, const LoggedJob& job, const FaultList& list,
                                  std::optional<ListReading> reading);
// Notes the list as being imported, and gives its tests their list. False, with nothing written, where another
// station has begun the same list since the plan was made.
[[nodiscard]] bool beginImport(Change& change, const RepairLog& log, const FaultList& list, ListPlan& plan);
// Until this is committed, importing the list again goes through its new rows again.
void finishImport(const RepairLog& log, const ListPlan& plan);

} // namespace coppertrace
