#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Makes a point of each stretch of plated edge, which joins the layers that it spans as a plated slot would.
void addEdgePlating(StepDraft& step);

} // namespace coppertrace::ipc2581
