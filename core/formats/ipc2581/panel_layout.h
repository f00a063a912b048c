#pragma once

#include "core/formats/ipc2581/step_tree.h"

namespace coppertrace::ipc2581 {

// Gives the job its boards and images. Each placed board or coupon is an image. What panels at any depth draw
// themselves goes to image 0, and a repeated step that is only tooling goes to the step that repeats it.
void layOutImages(XmlDocument& document, StepTree tree, RepeatCounts reading, Job& job);

} // namespace coppertrace::ipc2581
