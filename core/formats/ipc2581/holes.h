#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Of a Hole or LayerHole, without its span or net.
[[nodiscard]] DrawnHole readHole(Design& design, Node hole);

// A slot becomes a hole like `pattern`. So does a plated cavity, down to its depth. An unplated one becomes an outline.
void readSlot(StepDraft& step, Node slot, const FileLayer& layer, DrawnHole pattern);

// For an export without drill data: the holes that the pads' own pad stack definitions describe.
void addHolesFromPadStackDefinitions(StepDraft& step);

} // namespace coppertrace::ipc2581
