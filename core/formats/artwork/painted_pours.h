#pragma once

#include "core/formats/artwork/drawing.h"

namespace coppertrace::artwork {

// Turns strokes that are no tracks into areas: those that run along a pour's edge, and those that paint a pour or a pad
// line by line. The copper stays the same. Throws Cancelled.
void mergePaintedPours(Drawing& drawing, const Progress& progress);

} // namespace coppertrace::artwork
