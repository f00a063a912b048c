#pragma once

#include "core/base/tr.h"
#include "core/formats/format_table.h"

namespace coppertrace {

// For a dialog that opens a job's files.
[[nodiscard]] inline QString netlistNameFilters() {
    return Tr::tr("Netlists and archives (%1)").arg(filePatterns().join(' ')) + ";;" + Tr::tr("All files (*)");
}

} // namespace coppertrace
