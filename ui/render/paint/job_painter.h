#pragma once

#include "core/base/progress.h"
#include "core/model/job.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

class QPainter;

namespace coppertrace {

// Paints what lies in the frame, background included. Safe on any thread; throws Cancelled.
void paintJob(QPainter& painter, const Job& job, const Appearance& appearance, const Frame& frame,
              const Progress& progress = {});

} // namespace coppertrace
