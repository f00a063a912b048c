#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Reads all that a step draws on its layers: copper, negative planes, artwork, and the pads and holes that are
// yet to be made into points.
void readLayerContent(StepDraft& step, const Progress& progress);

} // namespace coppertrace::ipc2581
