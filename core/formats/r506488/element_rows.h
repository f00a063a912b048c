#pragma once

#include "core/base/progress.h"
#include "core/formats/common/record_problems.h"
#include "core/formats/r506488/exchange_file.h"

namespace coppertrace::r506488 {

// The board of an element-wise description: appendices 2 and 6. It is empty where no row can be read. Throws an
// Error, which does not name the file, for a passport that leaves the scale in doubt.
[[nodiscard]] Board boardOfElements(const ExchangeFile& file, RecordProblems& problems, const Progress& progress);

} // namespace coppertrace::r506488
