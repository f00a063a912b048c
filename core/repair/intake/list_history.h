#pragma once

#include "core/repair/records/attempts.h"
#include "core/testers/fault_list.h"

namespace coppertrace {

struct NewRows {
    std::vector<IncomingTest> tests; // those with a row that the log has not seen
    int knownTests = 0;
    bool hasNewRows = false;
};

// Compares the list's rows with the lists imported before, and notes it as imported. A row with no time takes the
// time that the file had when the row was first seen, so a list that grows does not retest its old boards.
[[nodiscard]] NewRows takeNews(Change& change, const RepairLog& log, JobKey job, const FaultList& list);

} // namespace coppertrace
