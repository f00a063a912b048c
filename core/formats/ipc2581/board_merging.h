#pragma once

#include "core/model/board.h"

namespace coppertrace::ipc2581 {

// Copies one board into another with the same layers. Nets of one name become one.
void mergeBoardInto(Board& into, const Board& from, const Placement& placement);

} // namespace coppertrace::ipc2581
