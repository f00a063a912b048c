#pragma once

#include "core/repair/station/diagnosis.h"
#include "ui/render/reports/reports.h"

namespace coppertrace {

// One fault's section of a repair ticket, below its heading.
void addFaultSheet(Report& report, const ReportRequest& request, const WorkedFault& fault, const Diagnosis& diagnosis,
                   const SearchOptions& options);

} // namespace coppertrace
