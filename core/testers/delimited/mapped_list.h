#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// Reads a delimited list with the mapping of `options`, or else with the profile or own columns that fit its headings.
// False where none fits.
[[nodiscard]] bool readAsDelimited(const FaultFile& file, const ListOptions& options, FaultList& list);

// Whether the user has made a mapping for this very file's headings.
[[nodiscard]] bool hasMappingByHeadings(const FaultFile& file, const ListOptions& options);

// A sentence for a list that the mapping does not fit.
[[nodiscard]] QString missingHeadings(const ColumnMapping& mapping);

} // namespace coppertrace
