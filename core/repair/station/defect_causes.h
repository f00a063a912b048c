#pragma once

#include "core/analysis/probing/search_options.h"
#include "core/testers/fault.h"

namespace coppertrace {

// The keys of the causes to offer for a fault, the commonest first.
[[nodiscard]] QStringList defectCauses(FaultKind kind, BoardState state);
// A cause in the user's own words is its own title.
[[nodiscard]] QString titleOfCause(const QString& cause);

} // namespace coppertrace
