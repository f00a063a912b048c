#pragma once

#include "core/testers/delimited/list_layout.h"
#include "core/testers/fault_list.h"

namespace coppertrace {

// The rows below the headings, without any that repeat them.
[[nodiscard]] std::vector<DelimitedRow> dataRows(QStringView text, const ListLayout& layout,
                                                 std::size_t limit = SIZE_MAX);

// Adds the boards and diagnostics to `list`. Throws an Error where the mapping cannot give a fault, or where the
// dates can be read in two ways.
void readDelimitedList(const std::vector<DelimitedRow>& rows, const ListLayout& layout, const ColumnMapping& mapping,
                       FaultList& list);

} // namespace coppertrace
