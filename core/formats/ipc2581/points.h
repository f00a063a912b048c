#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Makes a point of each hole with its pads, and of each pad that has no hole.
void gatherPoints(StepDraft& step);

} // namespace coppertrace::ipc2581
