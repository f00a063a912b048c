#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// The log of SPEA's 3030 in-circuit tester. See Importer for both functions.
[[nodiscard]] bool isSpeaLog(const QByteArray& sample);
void readSpeaLog(const QByteArray& bytes, const ListOptions& options, FaultList& list);

} // namespace coppertrace
