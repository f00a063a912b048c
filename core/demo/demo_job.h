#pragma once

#include "core/model/job.h"

namespace coppertrace {

// A routed four-layer data logger in a panel of six. It is the same on every call and every platform.
[[nodiscard]] Job makeDemoJob();

// A good net to show first: it has several pins and vias, on both sides.
[[nodiscard]] QString demoNetName();

} // namespace coppertrace
