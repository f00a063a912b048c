#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// The log of Keysight's i3070 in-circuit tester. See Importer for both functions.
[[nodiscard]] bool isI3070Log(const QByteArray& sample);
void readI3070Log(const QByteArray& bytes, const ListOptions& options, FaultList& list);

} // namespace coppertrace
