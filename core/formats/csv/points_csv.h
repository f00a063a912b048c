#pragma once

#include "core/model/job.h"

namespace coppertrace {

// One row for each point of each image, in millimetres, as placed on the panel.
[[nodiscard]] QByteArray writePointsCsv(const Job& job);

} // namespace coppertrace
