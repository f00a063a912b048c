#pragma once

#include "core/testers/fault_list.h"

#include <functional>

namespace coppertrace {

// Adds the boards and diagnostics to `list`. The log counts its texts in bytes, so each field is decoded alone.
void readI3070Log(const QByteArray& bytes, const std::function<QString(const QByteArray&)>& decode, FaultList& list);

} // namespace coppertrace
