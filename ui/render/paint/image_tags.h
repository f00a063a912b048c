#pragma once

#include "core/model/job.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

class QPainter;

namespace coppertrace {

class LabelSpace;

// The number of each image of a panel, in its corner, and how it is turned. Reserves the room that they take.
// `bounds` has the box of each of the job's images on the panel.
void paintImageTags(QPainter& painter, const Job& job, const std::vector<Box>& bounds, const Inks& inks,
                    const Frame& frame, LabelSpace& space);
[[nodiscard]] std::vector<Box> boundsOfImages(const Job& job);

} // namespace coppertrace
