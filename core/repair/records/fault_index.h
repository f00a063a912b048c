#pragma once

#include "core/repair/faults/placed_fault.h"
#include "core/store/database.h"
#include "core/store/logged_job.h"

namespace coppertrace {

// What the log notes about where a fault lies, so that it can be found again and counted without the board's file.
struct FaultIndex {
    JobKey design; // none where the job does not have its board
    QString anchors;
    QString kind;
    QString subject;                 // equal for the faults of one job that concern the same nets or part
    std::map<QString, QString> nets; // from each net's key to its name
    bool placed = false;

    [[nodiscard]] static FaultIndex of(const LoggedJob& job, const ReportedFault& report, const PlacedFault& placed);
    [[nodiscard]] QString subjectKey() const;
    // For the table fault_nets.
    [[nodiscard]] std::vector<SqlRow> netRows(FaultKey fault, JobKey job, qint64 testedAt) const;
};

// Replaces all of it but the anchors. Call it inside changeSerials.
void rewriteFaultIndex(Database& database, FaultKey fault, const FaultIndex& index);

} // namespace coppertrace
