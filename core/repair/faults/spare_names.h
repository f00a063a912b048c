#pragma once

#include "core/analysis/name_match.h"
#include "core/testers/fault.h"

namespace coppertrace {

// For a fault whose tester names one place in several ways, such as by part, nets and fixture pins. Where some of
// `names` are enough to place it, the ones that do not fit are marked as spare. Returns notes for the user.
[[nodiscard]] QStringList setSpareNamesAside(const Board& board, const ReportedFault& fault,
                                             std::vector<NameMatch>& names);

} // namespace coppertrace
