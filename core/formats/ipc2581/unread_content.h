#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Whether an element that we do not know has a place or a shape, so that passing over it may lose copper.
[[nodiscard]] bool holdsGeometry(Node element);

// Reports what a step has that can change copper, holes or connectivity and is not read. The first looks at the
// layers, and must run before their content is read and discarded. The second looks for Specs that found no use.
void reportUnreadLayers(StepDraft& step);
void reportUnusedSpecs(StepDraft& step);

} // namespace coppertrace::ipc2581
