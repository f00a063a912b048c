#pragma once

#include "core/formats/ipc2581/step_draft.h"

// The nets come from the copper. These hold the file's two other netlists against it, and report where they differ.
namespace coppertrace::ipc2581 {

// Where the copper names no nets at all, the pins take theirs from this list.
void reconcileLogicalNets(StepDraft& step);

// Also takes each point's exposure.
void reconcilePhysicalNets(StepDraft& step);

} // namespace coppertrace::ipc2581
