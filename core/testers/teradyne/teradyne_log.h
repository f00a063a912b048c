#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// The log of Teradyne's (GenRad's) GR228X in-circuit testers. See Importer for both functions.
[[nodiscard]] bool isTeradyneLog(const QByteArray& sample);
void readTeradyneLog(const QByteArray& bytes, const ListOptions& options, FaultList& list);

} // namespace coppertrace
