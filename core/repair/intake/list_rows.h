#pragma once

#include "core/repair/intake/list_history.h"

namespace coppertrace {

// One fault, or one pass. It points into its list.
struct ListRow {
    const TestedBoard* board = nullptr;
    const ReportedFault* fault = nullptr;
    QString digest; // of this row and all before it. Released logs know their lists by it, so it must not change

    [[nodiscard]] int line() const { return fault != nullptr ? fault->line : board->line; }
};

// In the order of the file.
[[nodiscard]] std::vector<ListRow> rowsOf(const FaultList& list, JobKey job);

struct ListedTest {
    IncomingTest test;
    std::size_t lastRow = 0;
};

// Gathers the rows into tests, each with a serial and a time. The last stage must end with the last row.
[[nodiscard]] std::vector<ListedTest> testsOf(const FaultList& list, const std::vector<ListRow>& rows,
                                              const std::vector<ListStage>& stages);

} // namespace coppertrace
