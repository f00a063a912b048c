#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Settles which outer pads the mask covers, on each side that has openings, over what the physical netlist said.
// A surface point whose pad is open only away from its centre moves into the opening.
void applySolderMask(StepDraft& step);

// The pads of a point that face one side. Several where shapes are stacked there.
void setMasked(const StepDraft& step, TestPoint& point, Side side, bool masked);

} // namespace coppertrace::ipc2581
