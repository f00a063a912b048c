#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Makes the board's parts, once it has its points. Where the file has no silkscreen or assembly layer, the
// packages' own drawings stand in.
void readComponents(StepDraft& step);

} // namespace coppertrace::ipc2581
