#pragma once

#include "core/analysis/probing/meter_setup.h"
#include "core/model/job.h"

namespace coppertrace {

// The file's own figures where it gives any that copper can have, and otherwise the job's setting.
[[nodiscard]] CopperStack copperStackOf(const Job& job, Length setting = usualCopperThickness);

[[nodiscard]] Length thicknessOf(const CopperStack& stack, LayerNumber layer);
// From the middle of this layer to the middle of the next.
[[nodiscard]] Length spacingBelow(const CopperStack& stack, LayerNumber layer, int layerCount);

} // namespace coppertrace
