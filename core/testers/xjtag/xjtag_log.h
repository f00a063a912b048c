#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// One "Run N.xml" of an XJTAG boundary-scan log, which is a zip of them. See Importer for both functions.
[[nodiscard]] bool isXjtagRun(const QByteArray& sample);
void readXjtagRun(const QByteArray& bytes, const ListOptions& options, FaultList& list);

} // namespace coppertrace
